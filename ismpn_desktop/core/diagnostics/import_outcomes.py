"""Notices of what an import does to the project that receives it."""

from ismpn_desktop.core.diagnostics.diagnostic import note, warning
from ismpn_desktop.core.translation import deferred as _

# The elements.

NOTHING_ASSUMED = note(
    "nothing_assumed", _("Nothing was left out or assumed. Check the tree, then press Import.")
)
IMPORT_ADDS_ELEMENTS = note("import_adds_elements", _("Added: {count} ({ids})."))
IMPORT_CHANGES_ELEMENTS = note("import_changes_elements", _("Changed: {count} ({ids})."))
IMPORT_REMOVES_ELEMENTS = note("import_removes_elements", _("Removed: {count} ({ids})."))
IMPORT_CHANGES_NOTHING = note(
    "import_changes_nothing", _("No element is added, changed or removed.")
)
IMPORT_BREAKS_REFERENCES = warning(
    "import_breaks_references", _("These still link or refer to removed elements: {ids}.")
)

# Importing under an element.

IMPORTED_IDS_CHANGED = note("imported_ids_changed", _("Ids already in use are changed: {ids}."))
IMPORT_MAKES_ASSEMBLY = note(
    "import_makes_assembly", _("{id} becomes an assembly: its own mean life is no longer used.")
)
IMPORTED_ROWS_BECOME_BRANCHES = warning(
    "imported_rows_become_branches", _("The table's top rows become branches of {id}.")
)
IMPORTED_RESOURCE_VALUES_IGNORED = warning(
    "imported_resource_values_ignored", _("The project keeps its own values for: {names}.")
)

# Variants and the currency.

IMPORT_DROPS_VARIANT_CHANGES = note(
    "import_drops_variant_changes",
    _("The variant “{name}” loses its changes to removed elements: {ids}."),
)
IMPORT_MAY_MISPLACE_VARIANT_CHANGES = note(
    "import_may_misplace_variant_changes",
    _(
        "The variant “{name}” changes elements that were renamed or have new or lost namesakes: "
        "{ids}. Check that these are still the ones meant."
    ),
)
IMPORTED_PRICES_HAVE_CURRENCY = note(
    "imported_prices_have_currency",
    _("The table's prices are in {marked}. The project names no currency."),
)
