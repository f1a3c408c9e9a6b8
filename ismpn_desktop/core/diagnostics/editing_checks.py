"""Edits that are refused, and the questions that the window asks before it makes an edit."""

from ismpn_desktop.core.diagnostics.diagnostic import error, note, warning
from ismpn_desktop.core.translation import deferred as _

# Designations and names.

DESIGNATION_REQUIRED = error("designation_required", _("An element needs a designation."))
DESIGNATION_IN_USE = error("designation_in_use", _("The designation {id} is already in use."))
VARIANT_NAME_REQUIRED = error("variant_name_required", _("A variant needs a name."))
VARIANT_NAME_IN_USE = error("variant_name_in_use", _("There is already a variant “{name}”."))
RESOURCE_NAME_REQUIRED = error("resource_name_required", _("A resource needs a name."))
RESOURCE_NAME_IN_USE = error("resource_name_in_use", _("The name “{name}” is already in use."))

# Inserting, moving and deleting elements.

INSERT_INTO_REFERENCE = error(
    "insert_into_reference", _("{id} stands for another element, and cannot hold any.")
)
MOVE_INTO_ITSELF = error("move_into_itself", _("An element cannot be moved into itself."))
DUPLICATE_WHOLE_OBJECT = error(
    "duplicate_whole_object",
    _("The whole object cannot be duplicated. Raise its quantity instead."),
)
DELETION_AFFECTS_ALL_VARIANTS = warning(
    "deletion_affects_all_variants",
    _(
        "All variants share one structure, so deleting takes the selection out of the base and of "
        "every variant. Switch it off in “{name}” instead?"
    ),
)
DELETION_REMOVES_REFERENCES = warning(
    "deletion_removes_references",
    _("The selection is shared. These rows stand for it, and will be deleted too: {ids}."),
)
DELETED_RESOURCE_HAS_USERS = warning(
    "deleted_resource_has_users",
    _(
        "“{name}” will be deleted from the base and every variant. These elements will do without "
        "it: {ids}."
    ),
)

# Pasting.

PASTE_SEVERAL_ROOTS = error(
    "paste_several_roots", _("Add the object first: only one element can have no parent.")
)
DAMAGED_CLIPBOARD = error(
    "damaged_clipboard", _("The elements on the clipboard cannot be read. Copy them again.")
)
PASTED_RESOURCES_CLASH = warning(
    "pasted_resources_clash",
    _("The pasted elements bring resources that this project has with other values: {names}."),
)

# Combining and sharing elements.

WRAP_WHOLE_OBJECT = error(
    "wrap_whole_object", _("The whole object cannot go inside anything. Select what it holds.")
)
SELECTION_NOT_SIBLINGS = error(
    "selection_not_siblings", _("Select elements of one assembly, or move them into one first.")
)
SELECTION_PARTLY_NONCRITICAL = error(
    "selection_partly_noncritical",
    _("Some of the selected elements are noncritical, and some are not."),
)
WRAP_BRANCHES_IN_VARIANT = error(
    "wrap_branches_in_variant",
    _(
        "All variants share one tree, and a new assembly around branches would change the others "
        "too. Do this in the base."
    ),
)
CANNOT_SHARE = error("cannot_share", _("{id} cannot be shared with {ids}."))
SHARING_NEEDS_TWO_ELEMENTS = error(
    "sharing_needs_two_elements",
    _("Select the element to share and, with Ctrl held, each element that needs it."),
)

# Questions about what a new redundancy is meant to be.

AMBIGUOUS_BRANCHES = note("ambiguous_branches", _("What are the branches to be?"))
COPIES_IN_SERIES = note("copies_in_series", _("These have several copies, now in series: {ids}."))
BRANCH_REPAIR_UNDECIDED = note(
    "branch_repair_undecided",
    _(
        "Is a failed branch repaired while the others run? If not, the branches lose their "
        "replacement times, and the assembly is replaced whole when it fails."
    ),
)
UNIT_REPAIR_UNDECIDED = note(
    "unit_repair_undecided",
    _(
        "Are failed units replaced while the object runs? If not, the group runs until it fails, "
        "and is then replaced whole."
    ),
)

# Turning a redundant group into branches.

UNGROUP_TOO_MANY_ROWS = error("ungroup_too_many_rows", _("That would add more than {limit} rows."))
UNGROUP_CHANGES_SPARES = error(
    "ungroup_changes_spares",
    _(
        "Replacing this group takes a spare for each unit, while an assembly takes one in all. "
        "Clear its spares first, and then give the assembly or its branches theirs."
    ),
)
UNGROUP_CHANGES_REPAIRERS = error(
    "ungroup_changes_repairers",
    _(
        "Each copy of this group has its own repairer while all share its spares, which branches "
        "cannot express. Give it a crew with a size first."
    ),
)
UNGROUP_MAY_CHANGE_FIGURES = warning(
    "ungroup_may_change_figures",
    _(
        "The exact method gives the same figures afterwards. The article's method may not: it has "
        "a roll-up for a group, and combines branches exactly."
    ),
)
