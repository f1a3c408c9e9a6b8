"""A project: one structure with its settings, its variants and their results.

The base is the design as it is entered. A variant is a named set of overrides on the base or on
another variant. A scenario is the base or a variant with all its overrides applied, ready to
calculate.

An override is a new value for one input. A resource is a stock, service, crew or common cause,
which an element uses by naming it. Its key is its kind and its name. A resource's inputs, such as
`spares`, can also be given on an element that uses it.
"""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    listing,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.corrections import corrections_for
from ismpn_desktop.model.design_change import DesignChange
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.resources import (
    RESOURCE_KIND_OF_FIELD,
    ResourceKey,
    ResourceOverrides,
    apply_resource_overrides,
)
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.uncertainty_ranges import rescaled_ranges

Overrides = Mapping[str, Mapping[str, Any]]
"""New values for inputs of elements, by element id and then by the input's name."""


@dataclass(frozen=True)
class Variant:
    """A named set of overrides on an earlier variant, or on the base if `parent` is `None`."""

    name: str
    parent: str | None = None
    overrides: Overrides = field(default_factory=dict)
    settings: Mapping[str, Any] = field(default_factory=dict)
    origin: str = field(default="", compare=False, repr=False)
    """The identity by which a merge recognises the same variant in two files.

    If empty, the name serves.
    """
    resources: ResourceOverrides = field(default_factory=dict)


def split_overrides(
    structure: Structure, overrides: Overrides, stored: ResourceOverrides | None = None
) -> tuple[Overrides, ResourceOverrides]:
    """Split overrides on elements into those that stay there and those that go to resources.

    A value for a resource's input goes to the resource that the element names, if it names one, and
    is overridden with `None` on the element. If several elements give a value, the first that is
    not empty counts.

    Pass a variant's resource overrides as `stored` when `overrides` are that variant's too. An
    empty value then stays on its element. So does a value that contradicts `stored` or an earlier
    element's, for validation to report.
    """
    for_elements: dict[str, Mapping[str, Any]] = dict(overrides)
    for_resources: dict[ResourceKey, dict[str, Any]] = {}
    for element_id, values in overrides.items():
        element = structure[element_id]
        for name in values.keys() & RESOURCE_KIND_OF_FIELD.keys():
            kind, value = RESOURCE_KIND_OF_FIELD[name], values[name]
            resource_name = values.get(kind.name_field, getattr(element, kind.name_field))
            if not resource_name:
                continue
            key = kind.kind, resource_name
            if stored is not None:
                others = {**for_resources.get(key, {}), **stored.get(key, {})}
                if value is None or others.get(name, value) != value:
                    continue
            if for_resources.setdefault(key, {}).get(name) is None:
                for_resources[key][name] = value
            for_elements[element_id] = {**for_elements[element_id], name: None}
    return for_elements, for_resources


def _with_typed_values(element: Element, values: Mapping[str, Any]) -> Element:
    """Return the element with new values, treated as if the user had typed them.

    Their names leave `assumed`, the list of starting values that nobody has confirmed, unless
    `values` sets that list itself. An uncertainty range with two ends is rescaled in proportion to
    its new value, unless `values` sets that range too.
    """
    assumed = " ".join(name for name in element.assumed.split() if name not in values)
    changed = replace(element, **{"assumed": assumed, **values})
    ranges: Mapping[str, Any] = rescaled_ranges(element, changed, values)
    return replace(changed, **ranges) if ranges else changed


@dataclass(frozen=True)
class Scenario:
    """The base or a variant with all overrides applied: everything that a calculation needs."""

    name: str
    structure: Structure
    settings: Settings
    design_change: DesignChange | None = field(default=None, compare=False, repr=False)
    """How it was made from the base design, which says what it pays for. `None` for the base."""

    def overridden(
        self,
        overrides: Overrides | None = None,
        resources: ResourceOverrides | None = None,
        **settings: Any,
    ) -> "Scenario":
        """Return the scenario with new values for inputs of elements, resources and settings.

        A resource's input that is set on an element goes to the resource that the element names.
        The values are taken as another guess at the same design, so a quicker replacement costs no
        redesign. See `redesigned`.
        """
        return self._with_split_overrides(
            *split_overrides(self.structure, overrides or {}), resources or {}, settings
        )

    def redesigned(self, overrides: Overrides, **settings: Any) -> "Scenario":
        """Return the scenario with new values that it pays for, as a variant built on it would."""
        changed = self.overridden(overrides, **settings)
        so_far = self.design_change or DesignChange(self.structure, self.structure)
        return replace(changed, design_change=so_far.followed_by(overrides, changed.structure))

    def restricted_to(self, part: Structure) -> "Scenario":
        """Return the scenario of only some of its branches, which pays only for their changes."""
        change = self.design_change and replace(self.design_change, structure=part)
        return replace(self, structure=part, design_change=change)

    def _with_split_overrides(
        self,
        for_elements: Overrides,
        for_resources: ResourceOverrides,
        resources: ResourceOverrides,
        settings: Mapping[str, Any],
    ) -> "Scenario":
        """Return the scenario with the two results of `split_overrides` and other changes applied.

        `resources` are overrides that were made on the resources directly. They win over
        `for_resources`.
        """
        new_resources = apply_resource_overrides(
            apply_resource_overrides(self.structure.resources, for_resources), resources
        )
        changed = [
            _with_typed_values(self.structure[element_id], values)
            for element_id, values in for_elements.items()
        ]
        structure = self.structure.with_resources(new_resources).updated(changed)
        return replace(self, structure=structure, settings=replace(self.settings, **settings))

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the inputs that simulated figures depend on.

        A saved result is stale if it was made with another fingerprint. What a variant pays for
        its changes counts too, since that depends on the base as well, and so do the corrections
        to the program that change its figures.
        """
        inputs = self.structure.fingerprint + ";".join(corrections_for(self.structure)).encode()
        if (change := self.design_change) and (change.redesign_cost or change.added_units_cost):
            inputs += f"{change.redesign_cost:.12g} {change.added_units_cost:.12g}".encode()
        return scenario_fingerprint(inputs, self.settings)


def scenario_fingerprint(structure: bytes, settings: Settings) -> str:
    """Return the hash of a structure's fingerprint and of the settings that figures depend on.

    A setting that has its default adds nothing.
    """
    digest = hashlib.sha256(structure)
    for name, setting in SETTINGS.items():
        value = getattr(settings, name)
        # `computed_from` marks the settings that figures depend on.
        if setting.computed_from and value != setting.default:
            normalised = float(value) if isinstance(value, int | float) else value
            digest.update(f"{name}={normalised!r};".encode())
    return digest.hexdigest()


@dataclass(frozen=True, kw_only=True)
class Project:
    """A structure with its settings, variants and results.

    It is immutable: the functions in `editing` return changed copies. Wherever a variant's name is
    asked for, the base's name is accepted too, except by `variant`.
    """

    structure: Structure = field(default_factory=Structure)
    settings: Settings = field(default_factory=Settings)
    base_name: str = field(default_factory=lambda: tr("Base"))
    variants: tuple[Variant, ...] = ()
    baseline: str | None = None
    """The name of the variant that changes are measured from, or `None` for the base."""
    description: str = ""
    currency: str = ""
    """The label for prices. No figure depends on it."""
    studies: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """The saved inputs of each study, as JSON values, by the study's key."""
    results: tuple[Result, ...] = ()
    """The saved results: at most one for each variant and method."""

    @property
    def variant_names(self) -> tuple[str, ...]:
        """The name of the base, followed by those of the variants."""
        return (self.base_name, *(variant.name for variant in self.variants))

    def variant(self, name: str) -> Variant:
        """Return the variant with this name, or raise `InputError`. The base is not a variant."""
        for variant in self.variants:
            if variant.name == name:
                return variant
        raise InputError(
            model_checks.UNKNOWN_VARIANT(
                name=name,
                names=listing(self.variant_names, 20),
            )
        )

    def lineage(self, name: str | None) -> list[Variant]:
        """Return the variants that a variant is built on, nearest the base first, and then itself.

        The base is never in the list, so its name or `None` gives an empty one.
        """
        chain = []
        while name is not None and name != self.base_name:
            chain.append(self.variant(name))
            name = chain[-1].parent
        return chain[::-1]

    def overrides(self, name: str | None) -> Variant:
        """Return a variant's own and inherited overrides together, as one variant on the base."""
        elements: dict[str, dict[str, Any]] = {}
        resources: dict[ResourceKey, dict[str, Any]] = {}
        settings: dict[str, Any] = {}
        for variant in self.lineage(name):
            settings |= variant.settings
            for element_id, values in variant.overrides.items():
                elements.setdefault(element_id, {}).update(values)
            for key, values in variant.resources.items():
                resources.setdefault(key, {}).update(values)
        return Variant(name or self.base_name, None, elements, settings, resources=resources)

    def scenario(self, name: str | None = None) -> Scenario:
        """Return a variant, or by default the base, with all its overrides applied."""
        scenario = self._unpriced_scenario(name)
        if not (lineage := self.lineage(name)):
            return scenario
        # A typed price covers what its element holds in the last variant that types it.
        priced_in: dict[str, Structure] = {}
        for variant in lineage:
            if repriced := [i for i, values in variant.overrides.items() if "cost" in values]:
                then = scenario if variant is lineage[-1] else self._unpriced_scenario(variant.name)
                for i in repriced:
                    is_base_price = then.structure[i].cost == self.structure[i].cost
                    priced_in[i] = self.structure if is_base_price else then.structure
        changed = frozenset().union(*(variant.overrides for variant in lineage))
        change = DesignChange(self.structure, scenario.structure, changed, priced_in)
        return replace(scenario, design_change=change)

    def _unpriced_scenario(self, name: str | None) -> Scenario:
        """Return a variant or the base with its overrides applied, but with no `design_change`."""
        merged = self.overrides(name)
        base = Scenario(merged.name, self.structure, self.settings)
        for_elements, for_resources = split_overrides(
            self.structure, merged.overrides, merged.resources
        )
        return base._with_split_overrides(
            for_elements, for_resources, merged.resources, merged.settings
        )

    def result(self, name: str, method: str) -> Result | None:
        """Return the saved result of a variant by a method, which may be stale, or `None`.

        `method` is a value of `Settings.method`, such as "exact".
        """
        return next(
            (result for result in self.results if _result_key(result) == (name, method)), None
        )

    def with_results(self, results: Iterable[Result]) -> "Project":
        """Return the project with these results in place of any for the same variants and methods.

        Results of variants that no longer exist are dropped.
        """
        by_key = {
            _result_key(result): result
            for result in (*self.results, *results)
            if result.name in self.variant_names
        }
        return replace(self, results=tuple(by_key.values()))


def _result_key(result: Result) -> tuple[str, str]:
    return result.name, result.settings.method
