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
    """Everything that differs between editions of the standard: folders, layers, file names and map products."""

    key: str
    title: str
    folders: dict[str, str]  # role -> path; {day} is a dated folder
    core_folders: tuple[str, ...]
    layers: tuple[Layer, ...]
    naming: Naming
    products: dict[str, Product]
    standard_products: tuple[str, ...]
    uncontrolled: str  # the category of the fire's open edge
    controlled: str  # the category of its held edge
    control_lines: tuple[str, ...]  # count as controlled where they lie on the edge
    hot_spot: str  # the category of a hot spot
    completed: dict[str, str] = field(default_factory=dict)  # planned line -> what it is once built, if that is clear
    # Another edition's values that have one clear counterpart here: field -> theirs -> ours.
    counterparts: dict[str, dict[str, str]] = field(default_factory=dict)
    # (field, value) rewrites that need more than one column: if all of the first hold, set the second.
    rewrites: tuple[tuple[Row, Row], ...] = ()
    # What a row must also have to be public, and what hides it.
    public_needs: Row = field(default_factory=dict)
    hidden_by: Row = field(default_factory=dict)
    source_statement: bool = False  # whether every map states its sources
    always_graticule: bool = False  # whether every map shows latitude and longitude

    @property
    def event_layers(self) -> list[Layer]:
        return [layer for layer in self.layers if layer.event]

    def layer(self, name: str) -> Layer:
        return next(layer for layer in self.layers if layer.name == name)

    def layer_for(self, geometry: str, category: str | None = None) -> Layer:
        """Returns the Event layer that lists the category, or else the main one for the geometry."""
        fitting = [layer for layer in self.event_layers if layer.geometry == geometry]
        return next((layer for layer in fitting if category in layer.categories), fitting[0])

    def home_for(self, geometry: str, category: str) -> Layer:
        """Returns the layer that an imported feature goes to."""
        if category == SATELLITE_HEAT:
            for layer in self.layers:
                if category in layer.categories and layer.geometry == geometry:
                    return layer
        return self.layer_for(geometry, category)

    def importable(self, geometry: str) -> list[str]:
        """Lists the categories that an imported feature of that geometry may be given."""
        categories = self.categories(geometry)
        if geometry == "point":
            categories.append(SATELLITE_HEAT)
        return categories

    def all_of(self, geometry: str) -> Layer:
        """Returns the main layer with every category of its geometry, for data that is not split as ours is."""
        main = self.layer_for(geometry)
        fields = dict(main.by_name)
        fields["FeatureCategory"] = replace(fields["FeatureCategory"], domain=tuple(self.categories(geometry)))
        return replace(main, fields=tuple(fields.values()))

    def categories(self, geometry: str) -> list[str]:
        """Lists the categories of all the Event layers of that geometry, each once."""
        categories: list[str] = []
        for layer in self.event_layers:
            if layer.geometry == geometry:
                categories += layer.categories
        return list(dict.fromkeys(categories))

    @property
    def built_lines(self) -> list[str]:
        """The categories that a planned line may become."""
        return [category for category in self.categories("line") if "Completed" in category]

    def chosen_products(self, text: str | None, default: str = "standard") -> list[Product]:
        """Returns the products that are meant by codes with commas, `standard` or `all`."""
        codes: list[str] = []
        for word in (text or default).replace(",", " ").split():
            codes += self._product_codes(word)
        if not codes:
            raise FirelineError(tr("No product was named."), tr("Give codes with commas, standard or all."))
        return [self.products[code] for code in dict.fromkeys(codes)]

    def _product_codes(self, word: str) -> list[str]:
        key = fold(word)
        if key == "all":
            return list(self.products)
        if key == "standard":
            return list(self.standard_products)
        if key in GEOOPS_PRODUCTS and key not in self.products:
            raise FirelineError(
                tr("Only an incident in the geoops edition has the product {code}.").format(code=word),
                tr("Use one of: {choices}.").format(choices=", ".join(self.products)),
            )
        return [choose(word, self.products, tr("The product"))]


@cache
def as_of(edition: Edition, format_version: int) -> Edition:
    """Returns the edition with only the layers that an incident of that format version has."""
    layers = tuple(layer for layer in edition.layers if layer.since <= format_version)
    return edition if layers == edition.layers else replace(edition, layers=layers)
