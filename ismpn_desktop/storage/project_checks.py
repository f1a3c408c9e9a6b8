"""The conditions that every saved project satisfies.

They are checked on saving as well as on opening, so that any project which can be saved can be
opened. They are weaker than validation, because an unfinished design can be saved.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

import numpy as np

from ismpn_desktop.core.diagnostics import editing_checks, project_files
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.currency import CURRENCY
from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.resources import RESOURCE_FIELDS, ResourceKey, blank_resource
from ismpn_desktop.model.results import CAUSES, Result
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.storage.strict_json import check_nesting

MAX_VARIANTS = 1000
_MAX_MESSAGES = 20
_MAX_MESSAGE_LENGTH = 300
_OVERRIDABLE = {name: ELEMENT_FIELDS[name] for name in OVERRIDABLE}


def check_column(field: Field, values: Sequence[Any], ids: Sequence[Any]) -> None:
    """Raise `InputError` if any value of one input is invalid.

    `ids` name the elements that have the values.
    """
    types = set(map(type, values))
    if field.kind == "text" and types <= {str}:
        return
    if field.kind == "number" and types <= {float, type(None)} and field.default is None:
        if field.in_range(np.array([value for value in values if value is not None])).all():
            return
    elif not any(map(field.error_for, dict(zip(map(id, values), values, strict=True)).values())):
        return  # Each distinct object was checked only once, since most columns repeat a few.
    _raise_if_any(
        _in_element(element_id, fault)
        for element_id, value in zip(ids, values, strict=True)
        if (fault := field.error_for(value))
    )


def check_project(project: Project) -> None:
    """Raise `InputError` if anything is invalid apart from the elements' own inputs, which
    `check_column` covers.
    """
    _raise_if_any(_project_faults(project))


def check_resource(key: ResourceKey, values: Mapping[str, Any]) -> None:
    """Raise `InputError` if a resource's kind, name or values are invalid."""
    _raise_if_any(_resource_faults(key, values))


def _raise_if_any(faults: Iterable[Diagnostic]) -> None:
    """Raise `InputError` with the first faults, cut short because they may quote a damaged file."""
    if first := list(islice(faults, _MAX_MESSAGES)):
        raise InputError(
            *(fault.with_message(fault.message[:_MAX_MESSAGE_LENGTH]) for fault in first)
        )


def _in_element(element_id: str, fault: Diagnostic) -> Diagnostic:
    """Return a fault that names its element by id, since the element's name may be damaged too."""
    return fault.at(element_id).with_message(
        tr("Element {id}: {fault}", id=element_id, fault=fault)
    )


def _project_faults(project: Project) -> Iterator[Diagnostic]:
    """Yield each fault in the currency, settings, resources, variants, studies and
    results.
    """
    if len(project.variants) > MAX_VARIANTS:
        yield project_files.TOO_MANY_VARIANTS(limit=MAX_VARIANTS)
        return
    yield from filter(None, [CURRENCY.error_for(project.currency)])
    yield from _input_faults(vars(project.settings), SETTINGS)
    for key, resource in project.structure.resources.items():
        yield from _resource_faults(key, resource.values)
    names: set[str] = set()
    for variant in (Variant(project.base_name), *project.variants):
        for fault in _variant_faults(variant, names, project):
            yield fault.with_message(
                tr("Variant “{name}”: {fault}", name=variant.name, fault=fault)
            )
        names.add(variant.name)
    if project.baseline is not None and project.baseline not in names:
        yield project_files.UNKNOWN_BASELINE(name=project.baseline)
    for name, inputs in project.studies.items():
        if not isinstance(inputs, Mapping):
            yield project_files.STUDY_INPUTS_WITHOUT_NAMES(name=name)
        check_nesting(inputs)
    result_keys = set()
    for result in project.results:
        result_key = (result.name, result.settings.method)
        if result.name not in names or result_key in result_keys or not _is_consistent(result):
            yield project_files.INCONSISTENT_RESULT(name=result.name)
        result_keys.add(result_key)


def _variant_faults(variant: Variant, earlier: set[str], project: Project) -> Iterator[Diagnostic]:
    """Yield each fault in a variant. `earlier` holds the names of those before it."""
    if not variant.name.strip():
        yield editing_checks.VARIANT_NAME_REQUIRED()
    if variant.name in earlier:
        yield project_files.REPEATED_VARIANT_NAME()
    if variant.parent is not None and variant.parent not in earlier:
        yield project_files.UNKNOWN_PARENT_VARIANT(name=variant.parent)
    yield from _input_faults(variant.settings, SETTINGS)
    for key, values in variant.resources.items():
        yield from _resource_faults(key, values)
    for element_id, values in variant.overrides.items():
        if element_id not in project.structure:
            yield project_files.OVERRIDE_OF_UNKNOWN_ELEMENT(id=element_id)
        for fault in _input_faults(values, _OVERRIDABLE):
            yield _in_element(element_id, fault)


def _resource_faults(key: ResourceKey, values: Mapping[str, Any]) -> Iterator[Diagnostic]:
    """Yield each fault in a resource's kind, name and values."""
    if key[0] not in RESOURCE_FIELDS:
        yield project_files.UNKNOWN_RESOURCE_KIND(name=key[0])
        return
    if not key[1]:
        yield editing_checks.RESOURCE_NAME_REQUIRED()
    for fault in _input_faults(values, RESOURCE_FIELDS[key[0]]):
        yield fault.at(resource=key).within(blank_resource(key).label)


def _input_faults(values: Mapping[str, Any], fields: Mapping[str, Field]) -> Iterator[Diagnostic]:
    for name, value in values.items():
        if name not in fields:
            yield project_files.INPUT_NOT_SETTABLE(name=name)
        elif fault := fields[name].error_for(value):
            yield fault


def _is_consistent(result: Result) -> bool:
    """Return whether a saved result's counts, series and settings make sense."""
    return (
        result.runs >= 1
        and min(result.failures, result.failing_count) >= 0
        and result.causes.keys() <= CAUSES.keys()
        and len(result.failure_flow) == len(result.cumulative_cost)
        and not any(_input_faults(vars(result.settings), SETTINGS))
    )
