"""The conditions that every saved project satisfies.

They are checked on saving as well as on opening, so that any project which can be saved can be
opened. They are weaker than validation, because an unfinished design can be saved.

A variant overrides inputs of the base design or of an earlier variant. A resource is a stock,
service, crew or common cause, and its key is its kind and its name.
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
"""The inputs of an element that a variant can override: all but `id` and `parent`."""


def check_column(field: Field, values: Sequence[Any], ids: Sequence[Any]) -> None:
    """Raise `InputError` if any value of one input is invalid.

    `ids` name the elements that have the values.
    """
    # Try to pass the whole column quickly. Only if that fails is each value checked, to name the
    # elements. A value may be `None`, for empty, only if the field's default is.
    types = set(map(type, values))
    if field.kind == "text" and types <= {str}:
        return
    if field.kind == "number" and types <= {float, type(None)} and field.default is None:
        if field.in_range(np.array([value for value in values if value is not None])).all():
            return
    elif not any(map(field.error_for, dict(zip(map(id, values), values, strict=True)).values())):
        return  # Each distinct object was checked only once, since most columns repeat a few.
    _raise_if_any(
        _in_element(element_id, problem)
        for element_id, value in zip(ids, values, strict=True)
        if (problem := field.error_for(value))
    )


def check_project(project: Project) -> None:
    """Raise `InputError` if anything is invalid but the elements' own inputs.

    `check_column` covers those.
    """
    _raise_if_any(_project_problems(project))


def check_resource(key: ResourceKey, values: Mapping[str, Any]) -> None:
    """Raise `InputError` if a resource's kind, name or values are invalid."""
    _raise_if_any(_resource_problems(key, values))


def _raise_if_any(problems: Iterable[Diagnostic]) -> None:
    """Raise `InputError` with the first problems, if there are any.

    Their messages are cut short, because they may quote a damaged file.
    """
    if first := list(islice(problems, _MAX_MESSAGES)):
        raise InputError(
            *(problem.with_message(problem.message[:_MAX_MESSAGE_LENGTH]) for problem in first)
        )


def _in_element(element_id: str, problem: Diagnostic) -> Diagnostic:
    """Return the problem with its element named by id alone, since the name may be damaged too."""
    return problem.at(element_id).with_message(
        tr("Element {id}: {fault}", id=element_id, fault=problem)
    )


def _project_problems(project: Project) -> Iterator[Diagnostic]:
    """Yield each problem in the currency, settings, resources, variants, studies and results.

    If there are too many variants, nothing else is checked. A study's inputs that are nested too
    deeply raise `InputError` at once.
    """
    if len(project.variants) > MAX_VARIANTS:
        yield project_files.TOO_MANY_VARIANTS(limit=MAX_VARIANTS)
        return
    yield from filter(None, [CURRENCY.error_for(project.currency)])
    yield from _input_problems(vars(project.settings), SETTINGS)
    for key, resource in project.structure.resources.items():
        yield from _resource_problems(key, resource.values)
    names: set[str] = set()
    # The base goes first, as a variant with no overrides, so that its name is checked too.
    for variant in (Variant(project.base_name), *project.variants):
        for problem in _variant_problems(variant, names, project):
            yield problem.with_message(
                tr("Variant “{name}”: {fault}", name=variant.name, fault=problem)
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


def _variant_problems(
    variant: Variant, earlier: set[str], project: Project
) -> Iterator[Diagnostic]:
    """Yield each problem in a variant. `earlier` names the base and the variants before it."""
    if not variant.name.strip():
        yield editing_checks.VARIANT_NAME_REQUIRED()
    if variant.name in earlier:
        yield project_files.REPEATED_VARIANT_NAME()
    if variant.parent is not None and variant.parent not in earlier:
        yield project_files.UNKNOWN_PARENT_VARIANT(name=variant.parent)
    yield from _input_problems(variant.settings, SETTINGS)
    for key, values in variant.resources.items():
        yield from _resource_problems(key, values)
    for element_id, values in variant.overrides.items():
        if element_id not in project.structure:
            yield project_files.OVERRIDE_OF_UNKNOWN_ELEMENT(id=element_id)
        for problem in _input_problems(values, _OVERRIDABLE):
            yield _in_element(element_id, problem)


def _resource_problems(key: ResourceKey, values: Mapping[str, Any]) -> Iterator[Diagnostic]:
    """Yield each problem in a resource's kind, name and values."""
    kind, name = key
    if kind not in RESOURCE_FIELDS:
        yield project_files.UNKNOWN_RESOURCE_KIND(name=kind)
        return
    if not name:
        yield editing_checks.RESOURCE_NAME_REQUIRED()
    for problem in _input_problems(values, RESOURCE_FIELDS[kind]):
        yield problem.at(resource=key).within(blank_resource(key).label)


def _input_problems(values: Mapping[str, Any], fields: Mapping[str, Field]) -> Iterator[Diagnostic]:
    """Yield a problem for each value that is invalid, or whose name is not in `fields`."""
    for name, value in values.items():
        if name not in fields:
            yield project_files.INPUT_NOT_SETTABLE(name=name)
        elif problem := fields[name].error_for(value):
            yield problem


def _is_consistent(result: Result) -> bool:
    """Return whether a saved result's counts, series and settings make sense."""
    return (
        result.runs >= 1
        and min(result.failures, result.failing_count) >= 0
        and result.causes.keys() <= CAUSES.keys()
        and len(result.failure_flow) == len(result.cumulative_cost)
        and not any(_input_problems(vars(result.settings), SETTINGS))
    )
