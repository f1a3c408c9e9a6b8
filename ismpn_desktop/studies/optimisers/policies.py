"""The maintenance policies that can be set on some elements, as overrides."""

from itertools import count
from typing import Any

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import Pool, services
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.optimisers.answer import Candidate, Change
from ismpn_desktop.studies.optimisers.fields import rows_of

_CLEARED = {
    name: FIELDS[name].default
    for name in (
        "replace_age",
        "service",
        "service_interval",
        "service_time",
        "service_cost",
        "inspection_interval",
        "inspection_threshold",
    )
}


class Policies:
    """Each takes the place of whatever maintenance the elements have now."""

    def __init__(self, scenario: Scenario, values: Values) -> None:
        self._structure = scenario.structure
        m = Makeup(scenario.structure)
        pools = services(m)
        self.rows = _chosen_rows(m, pools, values)
        self.ids = [m.outline.ids[row] for row in self.rows]
        chosen = set(self.rows)
        self._stop: dict[str, Any] = {}
        names = (tr("Service {number}", number=number) for number in count(1))
        taken = {pool.name for pool in pools} | {name for _, name in self._structure.resources}
        self._service = next(name for name in names if name not in taken)
        for pool in pools:
            if set(pool.rows) == chosen:
                self._service = self._structure[self.ids[0]].service or self._service
                self._stop = dict(pool.values)
        self._stop |= _given(values, "service_time", "service_cost")
        self._work = _given(values, "preventive_time", "preventive_cost")
        self._look = _given(values, "inspection_time", "inspection_cost")

    @property
    def free_to_inspect(self) -> bool:
        return not any(
            self._look.get(name, getattr(self._structure[i], name))
            for i in self.ids
            for name in ("inspection_time", "inspection_cost")
        )

    def to_failure(self) -> Candidate:
        return Candidate("failure", 0.0, self._change({}))

    def policy(self, kind: str, hours: float, threshold: float = 1.0) -> Candidate:
        if kind == "age":
            change = self._change({**self._work, "replace_age": hours})
        elif kind == "service":
            stop = {**self._stop, "service_interval": hours}
            change = self._change({**self._work, "service": self._service}, stop)
        else:
            watch = {"inspection_interval": hours, "inspection_threshold": threshold}
            change = self._change({**self._work, **self._look, **watch})
        return Candidate(kind, hours, change)

    def _change(self, each: Values, first: Values | None = None) -> Change:
        wanted = {i: {**_CLEARED, **each} for i in self.ids}
        wanted[self.ids[0]] = {**wanted[self.ids[0]], **(first or {})}
        differing = {
            i: {
                name: value
                for name, value in values.items()
                if name in each
                or name in (first or ())
                or getattr(self._structure[i], name) != value
            }
            for i, values in wanted.items()
        }
        return Change({i: values for i, values in differing.items() if values})


def _given(values: Values, *names: str) -> dict[str, float]:
    return {name: values[name] for name in names if values[name] is not None}


def _chosen_rows(m: Makeup, pools: list[Pool], values: Values) -> list[int]:
    rows = set(rows_of(m, values["elements"]))
    if name := values["service"].strip():
        if not (named := [pool for pool in pools if pool.name == name]):
            message = tr(
                "There is no service “{name}”. This variant has: {names}.",
                name=name,
                names=listed([pool.name for pool in pools]) or "—",
            )
            raise InputError(Problem(message, field="service"))
        rows.update(named[0].rows)
    if not rows:
        message = tr("Choose the elements to maintain, or name a service.")
        raise InputError(Problem(message, field="elements"))
    return sorted(rows)
