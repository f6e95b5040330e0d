"""Rebuilds every generated file: styles, forms, templates and the reference pages."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import headless

FOLDERS = ("styles/qml", "forms/qml", "layouts/templates")


def shipped() -> Iterator[tuple[str, str]]:
    from fireline.common.xml import document
    from fireline.forms.event import event_form
    from fireline.layouts.project.template import template
    from fireline.standards.editions import EDITIONS
    from fireline.styles import derived, event, library

    for edition in EDITIONS.values():
        for layer in edition.layers:
            name = f"{edition.key if layer.event else 'drawing'}_{layer.name.lower()}"
            yield f"forms/qml/{name}.qml", document(event_form(layer))
            for variant, pen in event.VARIANTS.items():
                if variant != "repair" or (layer.name in ("Event_Point", "Event_Line")):
                    style = event.EventStyle(edition, layer, pen, variant == "repair")
                    yield f"styles/qml/{name}_{variant}.qml", document(style.qml())
        yield f"styles/qml/{edition.key}_library.xml", document(library.library(edition))
    yield "styles/qml/incidents.qml", document(derived.incidents())
    for code, product in {
        code: p for edition in list(EDITIONS.values())[::-1] for code, p in edition.products.items()
    }.items():
        yield f"layouts/templates/{code}.qpt", document(template(product))


def everything() -> dict[Path, str]:
    import model
    import reference
    import translations

    files = {**dict(shipped()), "models/nightly_routine.model3": model.nightly()}
    files.update(
        {f"docs/{page.__name__}.md": page() for page in (reference.algorithms, reference.symbols, reference.tables)}
    )
    for path in (headless.ROOT / "i18n").glob("*.ts"):
        files[f"i18n/{path.name}"] = translations.catalogue(path.stem[-2:], translations.read(path))
    return {headless.ROOT / name: text for name, text in files.items()}


if __name__ == "__main__":
    headless.start()
    for stale in (path for folder in FOLDERS for path in (headless.ROOT / folder).glob("*")):
        stale.unlink()
    for path, text in everything().items():
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode())
    headless.leave(0)
