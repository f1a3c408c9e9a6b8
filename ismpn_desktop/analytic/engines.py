"""The features that each engine and shortcut handles, and the choice among them.

An engine here is any way to an answer that is valid for some models only: a simulation kernel, an
exact method, or a shortcut inside one of those. Each lists the features that it does handle. A
feature that it does not list makes the model go to a more general engine, or be refused by name,
so a new feature is safe from the start, and becomes quick as it is added to these lists.

No list may be written as "all features but these".

`ASSEMBLY_DISTRIBUTION` and `GROUP_DISTRIBUTION` are more than shortcuts, because the article's
method approximates the distributions that they allow. Leaving a feature out would change that
method's figures, so a test demands that every feature is in one of their two lists.

A *feature* is something that a model may use, such as proof tests or limited spares. A *row* is an
element's position in the structure.
"""

from collections.abc import Set
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.feature_use import FeatureUse
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.diagnostics.diagnostic import (
    DiagnosticKind,
    Formatted,
)
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.features import Feature


@dataclass(frozen=True, eq=False)
class Engine:
    """What one engine or shortcut can be trusted with."""

    handles: Set[Feature]
    """The features that it allows for, or that provably do not affect its answer."""
    allows_elsewhere: Set[Feature] = frozenset()
    """For an engine that is applied to some rows only: the features that the other rows may use."""
    refusal: DiagnosticKind = engine_limits.FEATURE_NEEDS_SIMULATION
    """What the user is told of any other feature."""

    def unsupported(self, use: FeatureUse, rows: Mask | None = None) -> Feature | None:
        """Return the first feature that rules this engine out, or `None`.

        If the engine is to be applied only to `rows`, the other rows may use `allows_elsewhere`.
        """
        for feature in Feature:
            if feature not in self.handles and self._offending(use, feature, rows).any():
                return feature
        return None

    def supports(self, use: FeatureUse) -> bool:
        """Return whether it handles every feature that the scenario uses."""
        return self.unsupported(use) is None

    def require(self, use: FeatureUse, rows: Mask | None = None) -> None:
        """Raise an error that names the feature and its first element, if one is `unsupported`."""
        if feature := self.unsupported(use, rows):
            row = int(np.argmax(self._offending(use, feature, rows)))
            element = use.arrays.structure.elements[row]
            refusal = self.refusal(feature=Formatted(feature, tr(feature.value)))
            raise NotExact(refusal.about(element))

    def supported_rows(self, use: FeatureUse) -> Mask:
        """Return the rows that it may be applied to.

        There are none if any row uses a feature that is in neither of its lists.
        """
        rows = np.ones_like(use.arrays.is_active)
        for feature in Feature:
            if feature in self.allows_elsewhere:
                rows &= ~use.rows(feature)
            elif feature not in self.handles and use.uses(feature):
                return np.zeros_like(rows)
        return rows

    def _offending(self, use: FeatureUse, feature: Feature, rows: Mask | None) -> Mask:
        """Return the rows whose use of a feature that is not handled rules the engine out."""
        if rows is not None and feature in self.allows_elsewhere:
            return use.rows(feature) & rows
        return use.rows(feature)


def choose_engine(use: FeatureUse, *quickest_first: Engine) -> Engine:
    """Return the first engine that supports the scenario, or else the last.

    The caller must `require` that one before using it.
    """
    *shortcuts, most_general = quickest_first
    return next((engine for engine in shortcuts if engine.supports(use)), most_general)


# Groups of features, to keep the lists short. Adding to a group adds to every list that has it.

_ARTICLE = {
    Feature.STRUCTURE,
    Feature.LIFE_DISTRIBUTION,
    Feature.REPLACEMENT,
    Feature.COSTS,
    Feature.RUN_SETTINGS,
    Feature.MARKED_FAILING_SET,
    Feature.REDUNDANT_GROUP,
    Feature.SITES,  # They matter only through crews and stocks.
    Feature.NOT_SIMULATED,
}
"""The article's object: in series, and standing still during each replacement."""

_REPAIR_TIMING = {Feature.REPAIR_DELAY, Feature.RANDOM_REPAIR_TIME}
_SUPPLY = {Feature.CREW, Feature.LIMITED_SPARES}
_TESTS = {Feature.PROOF_TEST, Feature.IMPERFECT_TEST}
_PREVENTIVE = {
    Feature.AGE_REPLACEMENT,
    Feature.SEPARATE_AGE_REPLACEMENT,
    Feature.SERVICE,
    Feature.INSPECTION,
}
_SYSTEM_LOGIC = {
    Feature.REPAIRED_BRANCH,
    Feature.UNLIKE_SPARES,
    Feature.SHARED_ELEMENT,
    Feature.NONCRITICAL_ELEMENT,
    Feature.AGEING_DURING_STOPS,
}
_PART_HISTORY = {Feature.HIDDEN_FAILURE, Feature.COMMON_CAUSE, Feature.IMPERFECT_REPAIR}
"""These make more matter about a part than the time of its first failure."""
_UNIT_BY_UNIT = {Feature.ONLINE_REPAIR, Feature.CAPACITY}
"""These make the state of each unit of a redundant group matter."""
_NEUTRAL_TO_LIVES = {
    *_ARTICLE,
    *_REPAIR_TIMING,
    *_SUPPLY,
    Feature.REDUNDANT_ASSEMBLY,
    Feature.CALENDAR_HORIZON,
}
"""These leave an element's time to failure a random variable with a fixed distribution."""

# Simulation.

QUEUE_FREE_KERNEL = Engine({*_ARTICLE, Feature.REDUNDANT_ASSEMBLY, Feature.AGE_REPLACEMENT})
"""The quick kernel, for replaced units that do not affect one another."""

EVENT_KERNEL = Engine(
    _NEUTRAL_TO_LIVES | _TESTS | _PREVENTIVE | _SYSTEM_LOGIC | _PART_HISTORY | _UNIT_BY_UNIT,
    refusal=engine_limits.FEATURE_NOT_SIMULATED,
)
"""The general discrete-event kernel."""

IMPORTANCE_SAMPLING = Engine(
    _NEUTRAL_TO_LIVES | _TESTS | _PREVENTIVE | _SYSTEM_LOGIC | _PART_HISTORY | _UNIT_BY_UNIT
)
"""The event kernel's method for rare failures, which must stay unbiased with each feature."""

# Shortcuts inside a simulation.

ASSEMBLY_DISTRIBUTION = Engine(
    {*_NEUTRAL_TO_LIVES, Feature.FIXED_PROBABILITY},
    allows_elsewhere=_TESTS | _PREVENTIVE | _SYSTEM_LOGIC | _PART_HISTORY | _UNIT_BY_UNIT,
)
"""Leaving a row inside the life distribution of an assembly above it, so that only the assembly's
life is sampled."""

GROUP_DISTRIBUTION = Engine(
    {*_NEUTRAL_TO_LIVES, *_TESTS, *_PREVENTIVE, *_SYSTEM_LOGIC, Feature.FIXED_PROBABILITY},
    allows_elsewhere=_PART_HISTORY | _UNIT_BY_UNIT,
)
"""Sampling one life for a whole redundant group, and not one for each unit."""

MERGED_COPIES = Engine(
    _NEUTRAL_TO_LIVES | _SYSTEM_LOGIC | _UNIT_BY_UNIT,
    allows_elsewhere=_TESTS | _PREVENTIVE | _PART_HISTORY,
)
"""Sampling only the first failure among copies in series that are always renewed together."""

SIMPLE_REPLACEMENT = Engine(
    {
        *_ARTICLE,
        *_TESTS,
        *_SYSTEM_LOGIC,
        *_UNIT_BY_UNIT,
        Feature.REDUNDANT_ASSEMBLY,
        Feature.CALENDAR_HORIZON,
        Feature.COMMON_CAUSE,
        Feature.RANDOM_REPAIR_TIME,
        Feature.CREW,
        Feature.SERVICE,
    },
    allows_elsewhere={
        Feature.REPAIR_DELAY,
        Feature.LIMITED_SPARES,
        Feature.AGE_REPLACEMENT,
        Feature.SEPARATE_AGE_REPLACEMENT,
        Feature.INSPECTION,
    },
)
"""The event kernel's short path for the failure and replacement of a part on its own."""

# Answers without simulation.

RELIABILITY_WITHOUT_REPAIR = Engine(
    {
        *_NEUTRAL_TO_LIVES,
        *_SYSTEM_LOGIC,
        *_PART_HISTORY,
        *_UNIT_BY_UNIT,
        *_TESTS,
        *_PREVENTIVE,
        Feature.FIXED_PROBABILITY,
    }
)
"""The survival function, cut sets and importance. By definition nothing is repaired, tested or
maintained, so those features do not affect them."""

RENEWAL_EQUATIONS = Engine({*_ARTICLE, Feature.REDUNDANT_ASSEMBLY})
"""The expected indicators of a series object over its horizon."""

STEADY_STATE = Engine(
    {
        *_ARTICLE,
        *_REPAIR_TIMING,
        *_SYSTEM_LOGIC,
        Feature.REDUNDANT_ASSEMBLY,
        Feature.CALENDAR_HORIZON,
        Feature.CAPACITY,
        Feature.CREW,
        Feature.HIDDEN_FAILURE,
        Feature.PROOF_TEST,
    },
    allows_elsewhere={Feature.COMMON_CAUSE, Feature.IMPERFECT_REPAIR},
)
"""The long-run availability, applied to the rows that can stop the object. It also checks that the
features leave the replaced units independent, for example that no job ever waits for its crew."""

SERIES_LONG_RUN = Engine(_NEUTRAL_TO_LIVES)
"""The long-run MTBF of an object that stands still during every repair, from its mean lives."""

# Shortcuts of the optimisers.

ADDITIVE_BRANCHES = Engine(_ARTICLE | _REPAIR_TIMING | _PREVENTIVE | {Feature.IMPERFECT_REPAIR})
"""Simulating parts of the object apart and adding their totals. Redundancy breaks that, and so does
whatever is shared or runs in calendar hours, which any downtime adds to."""

LOCAL_CHANGES = Engine(
    {
        *ADDITIVE_BRANCHES.handles,
        Feature.CALENDAR_HORIZON,
        Feature.ONLINE_REPAIR,
        Feature.LIMITED_SPARES,
    }
)
"""Assuming, for the interval of a difference between two candidates, that a change to one branch
cannot cause a rare long stop in another."""
