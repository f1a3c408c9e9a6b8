"""A project: one structure, its variants, and what was found about them."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.ranges import moved_ends
from ismpn_desktop.model.resources import KIND_OF, Key, ResourceOverrides, with_values
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr

Overrides = Mapping[str, Mapping[str, Any]]
"""Element id → field name → value."""


@dataclass(frozen=True)
class Variant:
    """Named overrides on the base (`parent` is `None`) or on an earlier variant."""

    name: str
    parent: str | None = None
    overrides: Overrides = field(default_factory=dict)
    settings: Mapping[str, Any] = field(default_factory=dict)
    origin: str = field(default="", compare=False, repr=False)
    """Tells a merge which variants of two files are the same one. Empty: the name does."""
    resources: ResourceOverrides = field(default_factory=dict)


def routed(
    structure: Structure, overrides: Overrides, stored: ResourceOverrides | None = None
) -> tuple[Overrides, ResourceOverrides]:
    """Those that are the elements' own, and those that are for the resources that they name.

    With `stored`, both are a variant's. An empty value is then the element's own, and so is one
    that the variant contradicts, for validation to name.
    """
    own: dict[str, Mapping[str, Any]] = dict(overrides)
    shared: dict[Key, dict[str, Any]] = {}
    for element_id, values in overrides.items():
        element = structure[element_id]
        for name in values.keys() & KIND_OF.keys():
            kind, value = KIND_OF[name], values[name]
            key = kind.kind, values.get(kind.pointer, getattr(element, kind.pointer))
            if not key[1]:
                continue
            if stored is not None:
                others = {**shared.get(key, {}), **stored.get(key, {})}
                if value is None or others.get(name, value) != value:
                    continue
            if shared.setdefault(key, {}).get(name) is None:
                shared[key][name] = value
            own[element_id] = {**own[element_id], name: None}
    return own, shared


def _typed_in(element: Element, values: Mapping[str, Any]) -> Element:
    assumed = " ".join(name for name in element.assumed.split() if name not in values)
    changed = replace(element, **{"assumed": assumed, **values})
    moved: Mapping[str, Any] = moved_ends(element, changed, values)
    return replace(changed, **moved) if moved else changed


@dataclass(frozen=True)
class Scenario:
    """A variant with all overrides applied: everything that a calculation needs."""

    name: str
    structure: Structure
    settings: Settings

    def overridden(
        self,
        overrides: Overrides | None = None,
        resources: ResourceOverrides | None = None,
        **settings: Any,
    ) -> "Scenario":
        """A resource's input that is set on an element goes to the resource that this names."""
        return self._with(*routed(self.structure, overrides or {}), resources or {}, settings)

    def _with(
        self,
        own: Overrides,
        shared: ResourceOverrides,
        resources: ResourceOverrides,
        settings: Mapping[str, Any],
    ) -> "Scenario":
        named = with_values(with_values(self.structure.resources, shared), resources)
        changed = [_typed_in(self.structure[i], values) for i, values in own.items()]
        structure = self.structure.with_resources(named).updated(changed)
        return Scenario(self.name, structure, replace(self.settings, **settings))

    @property
    def fingerprint(self) -> str:
        """Equal for scenarios that give the same figures."""
        return fingerprint_of(self.structure.fingerprint, self.settings)


def fingerprint_of(structure: bytes, settings: Settings) -> str:
    digest = hashlib.sha256(structure)
    for name, setting in SETTINGS.items():
        value = getattr(settings, name)
        if setting.computed_from and value != setting.default:
            plain = float(value) if isinstance(value, int | float) else value
            digest.update(f"{name}={plain!r};".encode())
    return digest.hexdigest()


@dataclass(frozen=True, kw_only=True)
class Project:
    """Immutable: `editing` returns changed copies. The base is the first row of any comparison."""

    structure: Structure = field(default_factory=Structure)
    settings: Settings = field(default_factory=Settings)
    base_name: str = field(default_factory=lambda: tr("Base"))
    variants: tuple[Variant, ...] = ()
    baseline: str | None = None
    """The variant that changes are measured from; `None` for the base."""
    description: str = ""
    currency: str = ""
    """Only a label, which no figure depends on."""
    studies: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """Each study's inputs by its key, as JSON values."""
    results: tuple[Result, ...] = ()
    """At most one for each variant and method."""

    @property
    def variant_names(self) -> tuple[str, ...]:
        return (self.base_name, *(variant.name for variant in self.variants))

    def variant(self, name: str) -> Variant:
        for variant in self.variants:
            if variant.name == name:
                return variant
        raise InputError(
            tr(
                "There is no variant “{name}”. The project has: {names}.",
                name=name,
                names=listed(self.variant_names, 20),
            )
        )

    def lineage(self, name: str | None) -> list[Variant]:
        """The variants whose overrides make up this one, from the base outwards."""
        chain = []
        while name is not None and name != self.base_name:
            chain.append(self.variant(name))
            name = chain[-1].parent
        return chain[::-1]

    def overrides(self, name: str | None) -> Variant:
        """Everything in which a variant departs from the base, inherited overrides included."""
        elements: dict[str, dict[str, Any]] = {}
        resources: dict[Key, dict[str, Any]] = {}
        settings: dict[str, Any] = {}
        for variant in self.lineage(name):
            settings |= variant.settings
            for element_id, values in variant.overrides.items():
                elements.setdefault(element_id, {}).update(values)
            for key, values in variant.resources.items():
                resources.setdefault(key, {}).update(values)
        return Variant(name or self.base_name, None, elements, settings, resources=resources)

    def scenario(self, name: str | None = None) -> Scenario:
        merged = self.overrides(name)
        base = Scenario(merged.name, self.structure, self.settings)
        own, shared = routed(self.structure, merged.overrides, merged.resources)
        return base._with(own, shared, merged.resources, merged.settings)

    def result(self, name: str, method: str) -> Result | None:
        return next((r for r in self.results if _slot(r) == (name, method)), None)

    def with_results(self, results: Iterable[Result]) -> "Project":
        """With these results in place of any for the same variants and methods."""
        slots = {_slot(r): r for r in (*self.results, *results) if r.name in self.variant_names}
        return replace(self, results=tuple(slots.values()))


def _slot(result: Result) -> tuple[str, str]:
    return result.name, result.settings.method
