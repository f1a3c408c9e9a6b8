"""A project: one structure, its variants, and what was found about them."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ismpn_desktop.model.errors import InputError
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


@dataclass(frozen=True)
class Scenario:
    """A variant with all overrides applied: everything that a calculation needs."""

    name: str
    structure: Structure
    settings: Settings

    def overridden(self, overrides: Overrides | None = None, **settings: Any) -> "Scenario":
        changed = [
            replace(self.structure[element_id], **values)
            for element_id, values in (overrides or {}).items()
        ]
        return Scenario(
            self.name, self.structure.updated(changed), replace(self.settings, **settings)
        )

    @property
    def fingerprint(self) -> str:
        """Equal for scenarios that give the same figures."""
        digest = hashlib.sha256(self.structure.fingerprint)
        for name, setting in SETTINGS.items():
            value = getattr(self.settings, name)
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
        settings: dict[str, Any] = {}
        for variant in self.lineage(name):
            settings |= variant.settings
            for element_id, values in variant.overrides.items():
                elements.setdefault(element_id, {}).update(values)
        return Variant(name or self.base_name, None, elements, settings)

    def scenario(self, name: str | None = None) -> Scenario:
        merged = self.overrides(name)
        base = Scenario(merged.name, self.structure, self.settings)
        return base.overridden(merged.overrides, **merged.settings)

    def result(self, name: str, method: str) -> Result | None:
        return next((r for r in self.results if _slot(r) == (name, method)), None)

    def with_results(self, results: Iterable[Result]) -> "Project":
        """With these results in place of any for the same variants and methods."""
        slots = {_slot(r): r for r in (*self.results, *results) if r.name in self.variant_names}
        return replace(self, results=tuple(slots.values()))


def _slot(result: Result) -> tuple[str, str]:
    return result.name, result.settings.method
