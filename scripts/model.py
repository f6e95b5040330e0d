"""The Model Designer model of the nightly routine."""

from __future__ import annotations

from fireline.common.xml import document, options

_FROM_MODEL = 0  # QGIS's code for a value that comes from one of the model's inputs
_FOLDER = 1  # and for a file parameter that takes a folder
_INPUTS = {
    "INCIDENT": "Incident",
    "FIELD_DATA": "Folder with the night's infrared and GPS files",
    "DESTINATION": "Folder for the archive",
}
_STEPS = {
    "importdata": ("Import the night's data", {"INPUT": "FIELD_DATA"}),
    "updateperimeter": ("Adopt the infrared perimeter", {}),
    "measure": ("Measure", {}),
    "closeshift": ("Close shift", {"DESTINATION": "DESTINATION"}),
}


def _place(x: int, y: int, title: str) -> dict[str, object]:
    return {
        "component_pos_x": x,
        "component_pos_y": y,
        "component_description": title,
        "component_width": 230,
        "component_height": 30,
    }


def nightly() -> str:
    steps: dict[str, object] = {}
    for row, (name, (title, inputs)) in enumerate(_STEPS.items()):
        sources = {
            key: [{"source": _FROM_MODEL, "parameter_name": value}]
            for key, value in {"INCIDENT": "INCIDENT", **inputs}.items()
        }
        after = [{"child_id": earlier} for earlier in list(steps)[-1:]]
        steps[name] = {
            "id": name,
            "alg_id": f"fireline:{name}",
            "active": True,
            "params": sources,
            "dependencies": after,
            **_place(520, 70 + 110 * row, title),
        }
    model = {
        "model_name": "Nightly routine",
        "model_group": "Fireline",
        "children": steps,
        "parameters": {name: {"name": name, **_place(160, 70 + 150 * i, name)} for i, name in enumerate(_INPUTS)},
        "parameterDefinitions": {
            name: {"name": name, "description": title, "parameter_type": "file", "behavior": _FOLDER, "flags": 0}
            for name, title in _INPUTS.items()
        },
        "parameterOrder": list(_INPUTS),
    }
    return document(options(model))
