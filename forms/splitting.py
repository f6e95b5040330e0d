"""What the new half of a split feature gets in each field.

QGIS 3.30 and later ask the field's split policy. A field with a domain in the GeoPackage starts with the policy
"default value", so the new half would lose its category and its access. "Duplicate" is no remedy, because QGIS 3.44
leaves that one out when it saves a project. "Geometry ratio" is saved, and copies any value that is not a number.
"""

from __future__ import annotations

from qgis.core import Qgis, QgsVectorLayer

from ..standards.model import Field


def copying_policy(field: Field) -> str:
    """Names the policy that gives both halves the field's value."""
    return "GeometryRatio" if field.domain and field.kind == "text" else "Duplicate"


def mend_split_policies(layer: QgsVectorLayer) -> None:
    """Makes a split copy the fields that have a domain, in a project that was saved without saying so."""
    if not hasattr(layer, "setFieldSplitPolicy"):  # before QGIS 3.30 a split copies every field
        return
    policies = Qgis.FieldDomainSplitPolicy
    for index, field in enumerate(layer.fields()):
        if field.constraints().domainName() and field.splitPolicy() == policies.DefaultValue:
            layer.setFieldSplitPolicy(index, policies.Duplicate if field.isNumeric() else policies.GeometryRatio)
