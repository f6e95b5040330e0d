# QGIS and the development tools, for a computer that does not run Debian. See CONTRIBUTING.md.
name: fireline
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis=3.44
  - make
  - pip
  - pip:
      - -r scripts/requirements-test.txt
