"""The shapes of the tables that make up an edition."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .naming.parts import Naming
    from .products import Product

Row = dict[str, Any]


@dataclass(frozen=True)
class Field:
    name: str
    kind: str = "text"  # text, date, real or int
    width: int = 0
    required: bool = False
    help: str = ""
    aliases: tuple[str, ...] = ()
    domain: tuple[str, ...] = ()
    default: str | None = None
    short: str = ""  # the shapefile name, where the first ten letters will not do
    public: bool = False  # may appear in a public product

    @property
    def shapefile_name(self) -> str:
        return self.short or self.name[:10]


@dataclass(frozen=True)
class Layer:
    name: str
    geometry: str  # point, line or polygon
    fields: tuple[Field, ...]
    code: str = ""  # the data type in file names
    event: bool = True  # False for Fireline's own drawing layers

    @cached_property
    def by_name(self) -> dict[str, Field]:
        return {f.name: f for f in self.fields}

    @property
    def categories(self) -> tuple[str, ...]:
        return self.by_name["FeatureCategory"].domain

    @property
    def time_field(self) -> str:
        """When the feature was seen on the ground."""
        return self.geometry.capitalize() + "DateTime"


@dataclass(frozen=True)
class Table:
    """A table without shapes."""

    name: str
    fields: tuple[Field, ...]


@dataclass(frozen=True, eq=False)
class Edition:
    key: str
    title: str
    folders: dict[str, str]  # role -> path; {day} is a dated folder
    core_folders: tuple[str, ...]
    layers: tuple[Layer, ...]
    naming: Naming
    products: dict[str, Product]
    standard_products: tuple[str, ...]
    uncontrolled: str
    controlled: str
    control_lines: tuple[str, ...]  # count as controlled where they lie on the edge
    hot_spot: str
    # Another edition's values that have one clear counterpart here: field -> theirs -> ours.
    counterparts: dict[str, dict[str, str]] = field(default_factory=dict)
    # (field, value) rewrites that need more than one column: if all of the first hold, set the second.
    rewrites: tuple[tuple[Row, Row], ...] = ()
    # What a row must also have to be public, and what hides it.
    public_needs: Row = field(default_factory=dict)
    hidden_by: Row = field(default_factory=dict)
    source_statement: bool = False
    always_graticule: bool = False

    @property
    def event_layers(self) -> list[Layer]:
        return [layer for layer in self.layers if layer.event]

    def layer(self, name: str) -> Layer:
        return next(layer for layer in self.layers if layer.name == name)

    def layer_for(self, geometry: str, category: str | None = None) -> Layer:
        """The Event layer that lists the category, else the main one for the geometry."""
        fitting = [layer for layer in self.event_layers if layer.geometry == geometry]
        return next((layer for layer in fitting if category in layer.categories), fitting[0])

    def all_of(self, geometry: str) -> Layer:
        """The main layer with every category of its kind of shape, for data that is not split as ours is."""
        main = self.layer_for(geometry)
        domain = tuple(self.categories(geometry))
        return replace(
            main, fields=tuple(replace(f, domain=domain) if f.name == "FeatureCategory" else f for f in main.fields)
        )

    def categories(self, geometry: str) -> list[str]:
        found = (c for layer in self.event_layers if layer.geometry == geometry for c in layer.categories)
        return list(dict.fromkeys(found))


def listed(text: str) -> tuple[str, ...]:
    """A value list written with semicolons, as the standards print them."""
    return tuple(" ".join(item.split()) for item in text.split(";"))
