# Where the development tools live: outside the checkout, which may be a QGIS plugins folder.
CACHE=${FIRELINE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/fireline}
RELEASE=$( (. /etc/os-release && echo "${VERSION_CODENAME:-other}") 2>/dev/null || echo other)
if [ -x "${CONDA_PREFIX:-}/bin/qgis" ] && [ -x "${CONDA_PREFIX:-}/bin/pytest" ]; then # made from environment.yml
    FIRELINE_TEST_ENV=${FIRELINE_TEST_ENV:-$CONDA_PREFIX}
fi
TEST_ENV=${FIRELINE_TEST_ENV:-$CACHE/test-$RELEASE} # scripts/conda-qgis names its own
QGIS_PYTHON=${FIRELINE_TEST_ENV:-/usr}/bin/python3
PACKAGE_ENV=$CACHE/package-$RELEASE
SUDO=$([ "$(id -u)" = 0 ] || echo sudo)
