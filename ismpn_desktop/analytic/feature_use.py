"""Which rows of a scenario use each feature.

By default a row uses a feature if any of that feature's inputs differs from its default there. A
feature has a rule of its own where that would be misleading: an input can be inherited, or have no
effect where it stands, or a feature can arise from a combination of inputs.

A *row* is an element's position in the structure. A *resource* is a named crew, stock, service or
common cause, which holds inputs for all the rows that name it.
"""

from functools import cached_property

import numpy as np

from ismpn_desktop.analytic.block_diagrams.standby import unsolvable_standbys
from ismpn_desktop.analytic.replacements import Replacements, find_replacements
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.model.features import INPUTS, Feature
from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row, stock_pools
from ismpn_desktop.model.resources import RESOURCE_KIND_OF_FIELD
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import differs_from_default


class FeatureUse:
    """The features that one scenario uses. Each is looked for when it is first asked about."""

    def __init__(self, arrays: StructureArrays, settings: Settings) -> None:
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
        """Apply the feature's own rule or, if it has none, look for any of its inputs."""
        arrays, tree = self.arrays, self.arrays.tree
        match feature:
            case Feature.FIXED_PROBABILITY:
                return arrays.is_part & arrays.has_choice("law", "probability")
            case Feature.REDUNDANT_GROUP:
                return arrays.is_group
            case Feature.ONLINE_REPAIR:
                return arrays.is_repaired_online
            case Feature.REDUNDANT_ASSEMBLY:
                return arrays.is_redundant_assembly
            case Feature.REPAIRED_BRANCH:
                # The children of assemblies whose branches are repaired while the rest runs.
                return arrays.is_active & tree.parent_values(self.replacements.repaired, False)
            case Feature.UNLIKE_SPARES:
                # The children of standbys that may have no exact life as a block diagram.
                return arrays.is_active & tree.parent_values(unsolvable_standbys(arrays), False)
            case Feature.SHARED_ELEMENT:
                return arrays.is_active & (arrays.is_reference | arrays.is_referenced)
            case Feature.NONCRITICAL_ELEMENT:
                return arrays.is_noncritical
            case Feature.CAPACITY:
                # A capacity is infinite where it is empty, and everywhere if the root has none.
                return np.isfinite(arrays.capacity)
            case Feature.COMMON_CAUSE:
                return arrays.has_common_cause
            case Feature.AGEING_DURING_STOPS:
                # The rows that age otherwise than their assembly.
                return arrays.is_active & (
                    arrays.ages_always != tree.parent_values(arrays.ages_always, False)
                )
            case Feature.REPAIR_DELAY:
                return self.replacements.replaced & (arrays.values_or("delay", 0) > 0)
            case Feature.RANDOM_REPAIR_TIME:
                return self.replacements.replaced & (arrays.replace_variation > 0)
            case Feature.IMPERFECT_REPAIR:
                imperfect = self.replacements.replaced & arrays.has_imperfect_repair
                return arrays.is_active & tree.accumulate_down(np.logical_or, imperfect)
            case Feature.CREW:
                # The index is −1 for a row that has no crew or, in the next case, no limited stock.
                return pool_index_by_row(arrays, crew_pools(arrays), inherited=True) >= 0
            case Feature.LIMITED_SPARES:
                return pool_index_by_row(arrays, stock_pools(arrays)) >= 0
            case Feature.HIDDEN_FAILURE:
                return arrays.is_part & arrays.has_hidden_failures
            case Feature.PROOF_TEST:
                return arrays.has_value("test_interval")
            case Feature.IMPERFECT_TEST:
                slow = arrays.values_or("test_time", 0) > 0
                partial = arrays.values_or("test_coverage", 1) < 1
                return self.rows(Feature.PROOF_TEST) & (slow | partial)
            case Feature.AGE_REPLACEMENT:
                return arrays.has_value("replace_age") & ~arrays.is_reference
            case Feature.SEPARATE_AGE_REPLACEMENT:
                return self.rows(Feature.AGE_REPLACEMENT) & ~self.replacements.replaced
            case Feature.SERVICE:
                return arrays.is_serviced
            case Feature.INSPECTION:
                return (
                    arrays.has_value("inspection_interval") & ~arrays.is_reference
                ) | arrays.is_wear_inspected
        return np.logical_or.reduce([self.rows_with_input(name) for name in INPUTS[feature]])

    def rows_with_input(self, name: str) -> Mask:
        """Return the rows where an input is not its default, on the row or on its resource."""
        arrays = self.arrays
        if name in SETTINGS:
            changed = getattr(self.settings, name) != SETTINGS[name].default
            return (arrays.tree.parent < 0) & changed
        rows = differs_from_default(arrays, name)
        if kind := RESOURCE_KIND_OF_FIELD.get(name):
            resources = arrays.structure.resources.values()
            names = [resource.name for resource in resources if name in resource.values]
            rows = rows | (
                arrays.is_active & np.isin(arrays.structure.column(kind.name_field), names)
            )
        return rows
