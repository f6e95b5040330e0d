SHELL := bash
TOOLS = . scripts/paths.sh &&
DEMO ?= build/demo
GALLERY ?= build/gallery
NIGHTS ?= 10
ROUNDS ?= 500
export QT_QPA_PLATFORM = offscreen

.PHONY: demo selfcheck test test-all lint test-other test-conda test-koop rehearsal coverage stress package generate pictures gallery bench

## Close a shift on a fresh sample incident.
demo:
	@scripts/setup run
	@mkdir -p $(DEMO) && root=$$(mktemp -d $(DEMO)/run_XXXX) && \
	incident=$$(scripts/fireline createsample ROOT="$$root" | sed -n 's/^INCIDENT=//p') && [ -n "$$incident" ] && \
	results=$$(scripts/fireline closeshift INCIDENT="$$incident") && \
	echo "$$results" | sed -n 's/^FOLDER=/The maps are in /p; s/^REPORT=/The report is /p'

## Take the sample through a shift on whichever QGIS this computer has, and fail if a step does.
selfcheck:
	@results=$$($$(command -v python || command -v python3) scripts/fireline selfcheck) && echo "$$results" && \
	echo "$$results" | grep -q '^FAILED=0'

test: lint
	scripts/test -m "not long" $(TESTS)

## With the tests that are marked long.
test-all: lint
	scripts/test $(TESTS)

lint:
	@$(TOOLS) [ -n "$$FIRELINE_TEST_ENV" ] || scripts/setup test
	scripts/lint

## All tests on the other Debian release's QGIS.
test-other:
	scripts/other-qgis make test-all TESTS="$(TESTS)"

## An assignment in the real window: three nights of an invented fire and ten of Pika, in both editions.
rehearsal:
	@scripts/setup test
	scripts/test -rs tests/window/pika_rehearsal.py tests/window/test_rehearsal.py $(TESTS)

## The tests and the rehearsal on conda-forge's QGIS 3.44.
test-conda:
	@scripts/conda-qgis scripts/setup test
	scripts/conda-qgis scripts/test -m "not long" $(TESTS)
	scripts/conda-qgis make rehearsal

## The ArcGIS clients against Koop.
test-koop:
	@scripts/setup koop
	$(TOOLS) FIRELINE_KOOP=$$CACHE/koop/node_modules $$TEST_ENV/bin/pytest tests/basemap/test_koop.py tests/exchange/syncing/arcgis/test_service.py -k koop

## Line coverage by package, on QGIS 3.44, whose Python can follow Qt's threads.
coverage:
	@scripts/conda-qgis scripts/setup test
ifdef TESTS
	scripts/conda-qgis scripts/coverage scripts/test $(TESTS)
else
	scripts/conda-qgis scripts/coverage bash -c 'scripts/test -m "not long"; tests=$$?; make rehearsal && exit $$tests'
endif

## The long forms of the random tests.
stress:
	@scripts/setup test
	$(TOOLS) FIRELINE_NIGHTS=$(NIGHTS) FIRELINE_STEPS=30 FIRELINE_ROUNDS=$(ROUNDS) FIRELINE_EXAMPLES=300 \
	$$TEST_ENV/bin/pytest -n auto tests/gui/test_desktop.py tests/fire/test_nights.py tests/readers/test_shapes.py \
	tests/exchange/syncing/hubs/test_simulation.py

package:
	@scripts/setup package
	scripts/package dist

## Rebuild the styles, forms, templates, reference pages and the list of texts to translate.
generate:
	@scripts/setup run
	$(TOOLS) $$QGIS_PYTHON scripts/generate.py

## Redraw the pictures in the manual.
pictures:
	@scripts/setup test
	$(TOOLS) $$QGIS_PYTHON scripts/pictures.py

## Maps of six real fires; FIRES="pika jim" narrows it.
gallery:
	@scripts/setup test
	@mkdir -p $(GALLERY)
	$(TOOLS) $$QGIS_PYTHON scripts/gallery.py $(GALLERY) $(FIRES)

bench:
	@scripts/setup test
	$(TOOLS) FIRELINE_CACHE=$$CACHE $$QGIS_PYTHON scripts/bench.py $(CASES)
