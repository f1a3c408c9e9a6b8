"""Which rows of a scenario use each feature.

By default a row uses a feature if any of that feature's inputs differs from its default there. A
feature has a rule of its own where that would be misleading: an input can be inherited, or have no
effect where it stands, or a feature can arise from a combination of inputs.
"""

from functools import cached_property

import numpy as np

from ismpn_desktop.model.features import INPUTS, Feature
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.pools import crews, pool_numbers, stocks
from ismpn_desktop.model.resources import KIND_OF
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.validation.rows import typed
from ismpn_desktop.reliability.replacements import Replacements, find_replacements
from ismpn_desktop.reliability.standby import lawless


class FeatureUse:
    """The features that one scenario uses. Each is looked for when it is first asked about."""

    def __init__(self, arrays: Makeup, settings: Settings) -> None:
        self.arrays, self.settings = arrays, settings
        self._rows: dict[Feature, Mask] = {}

    @cached_property
    def replacements(self) -> Replacements:
        """What failures replace. A repair's inputs count only on a row that is ever replaced."""
        return find_replacements(self.arrays, self.settings.failing_by_hand)

    def uses(self, feature: Feature) -> bool:
        """Return whether any row, or any setting, uses the feature."""
        return bool(self.rows(feature).any())

    def rows(self, feature: Feature) -> Mask:
        """Return the rows that use the feature. A setting counts as used by the root."""
        if feature not in self._rows:
            self._rows[feature] = self._find_rows(feature)
        return self._rows[feature]

    def _find_rows(self, feature: Feature) -> Mask:
        arrays, tree = self.arrays, self.arrays.outline
        match feature:
            case Feature.FIXED_PROBABILITY:
                return arrays.part & arrays.chosen("law", "probability")
            case Feature.REDUNDANT_GROUP:
                return arrays.group
            case Feature.ONLINE_REPAIR:
                return arrays.online
            case Feature.REDUNDANT_ASSEMBLY:
                return arrays.redundant
            case Feature.REPAIRED_BRANCH:
                return arrays.active & tree.of_parent(self.replacements.repaired, False)
            case Feature.UNLIKE_SPARES:
                return arrays.active & tree.of_parent(lawless(arrays), False)
            case Feature.SHARED_ELEMENT:
                return arrays.active & (arrays.reference | arrays.referenced)
            case Feature.NONCRITICAL_ELEMENT:
                return arrays.noncritical
            case Feature.CAPACITY:
                return np.isfinite(arrays.capacity)
            case Feature.COMMON_CAUSE:
                return arrays.exposed
            case Feature.AGEING_DURING_STOPS:
                # The rows that age otherwise than their assembly.
                return arrays.active & (arrays.always != tree.of_parent(arrays.always, False))
            case Feature.REPAIR_DELAY:
                return self.replacements.replaced & (arrays.filled("delay", 0) > 0)
            case Feature.RANDOM_REPAIR_TIME:
                return self.replacements.replaced & (arrays.replace_variation > 0)
            case Feature.IMPERFECT_REPAIR:
                imperfect = self.replacements.replaced & arrays.imperfect
                return arrays.active & tree.inherit(np.logical_or, imperfect)
            case Feature.CREW:
                return pool_numbers(arrays, crews(arrays), inherited=True) >= 0
            case Feature.LIMITED_SPARES:
                return pool_numbers(arrays, stocks(arrays)) >= 0
            case Feature.HIDDEN_FAILURE:
                return arrays.part & arrays.hidden
            case Feature.PROOF_TEST:
                return arrays.given("test_interval")
            case Feature.IMPERFECT_TEST:
                slow = arrays.filled("test_time", 0) > 0
                partial = arrays.filled("test_coverage", 1) < 1
                return self.rows(Feature.PROOF_TEST) & (slow | partial)
            case Feature.AGE_REPLACEMENT:
                return arrays.given("replace_age") & ~arrays.reference
            case Feature.SEPARATE_AGE_REPLACEMENT:
                return self.rows(Feature.AGE_REPLACEMENT) & ~self.replacements.replaced
            case Feature.SERVICE:
                return arrays.serviced
            case Feature.INSPECTION:
                return (arrays.given("inspection_interval") & ~arrays.reference) | arrays.watched
        return np.logical_or.reduce([self._rows_with_input(name) for name in INPUTS[feature]])

    def _rows_with_input(self, name: str) -> Mask:
        """Return the rows where an input is not its default, on the row or on its resource."""
        arrays = self.arrays
        if name in SETTINGS:
            changed = getattr(self.settings, name) != SETTINGS[name].default
            return (arrays.outline.parent < 0) & changed
        rows = typed(arrays, name)
        if kind := KIND_OF.get(name):
            resources = arrays.structure.resources.values()
            names = [resource.name for resource in resources if name in resource.values]
            rows = rows | (arrays.active & np.isin(arrays.structure.column(kind.pointer), names))
        return rows
