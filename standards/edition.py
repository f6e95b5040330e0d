"""What makes up an edition of the standard."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cache

from ..common.errors import FirelineError, choose
from ..common.text import fold, tr
from .categories import SATELLITE_HEAT
from .model import Layer, Row
from .naming.parts import Naming
from .products import GEOOPS_PRODUCTS, Product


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
    completed: dict[str, str] = field(default_factory=dict)  # planned line -> what it is once built, if that is clear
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

    def home_for(self, geometry: str, category: str) -> Layer:
        """Where an imported feature goes."""
        own = (layer for layer in self.layers if category == SATELLITE_HEAT and category in layer.categories)
        return next((layer for layer in own if layer.geometry == geometry), None) or self.layer_for(geometry, category)

    def importable(self, geometry: str) -> list[str]:
        return self.categories(geometry) + [SATELLITE_HEAT] * (geometry == "point")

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

    @property
    def built_lines(self) -> list[str]:
        """What a planned line may become."""
        return [one for one in self.categories("line") if "Completed" in one]

    def chosen_products(self, text: str | None, default: str = "standard") -> list[Product]:
        """The products meant by codes with commas, `standard` or `all`."""
        codes: list[str] = []
        for word in (text or default).replace(",", " ").split():
            if fold(word) == "all":
                codes += self.products
            elif fold(word) == "standard":
                codes += self.standard_products
            elif fold(word) in GEOOPS_PRODUCTS and fold(word) not in self.products:
                text = tr("Only an incident in the geoops edition has the product {code}.").format(code=word)
                raise FirelineError(text, tr("Use one of: {choices}.").format(choices=", ".join(self.products)))
            else:
                codes.append(choose(word, self.products, tr("The product")))
        if not codes:
            raise FirelineError(tr("No product was named."), tr("Give codes with commas, standard or all."))
        return [self.products[code] for code in dict.fromkeys(codes)]


@cache
def as_of(edition: Edition, format_version: int) -> Edition:
    """With only the layers that an incident of that format has."""
    layers = tuple(layer for layer in edition.layers if layer.since <= format_version)
    return edition if layers == edition.layers else replace(edition, layers=layers)
