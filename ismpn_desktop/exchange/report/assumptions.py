"""The report's list of the model's assumptions, limited to those that the project relies on.

Each assumption is printed or not according to keywords. A keyword is the name of an input, such as
"crew", or a chosen value of one of the inputs in `_BY_CHOICE`, such as "standby". The keyword
"planned_work_waits" stands for planned work together with a crew or a limited stock.

Each variant is judged on its own, and an assumption that holds for only some of them names those.
"""

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.summary.cautions import name_variants

_LOGIC = "parallel standby network noncritical same_as"
"""The keywords that make a structure more than a plain series."""

_SENTENCES = (
    (
        "",
        f"{_LOGIC} common_cause",
        _(
            "The elements of an assembly are in series: it fails when any of them fails. Parts "
            "fail independently of one another."
        ),
    ),
    (
        f"{_LOGIC} common_cause",
        "",
        _("An assembly is in series, and fails with any of its elements, unless stated otherwise."),
    ),
    ("parallel", "", _("A parallel assembly works while the needed number of its branches do.")),
    (
        "standby",
        "",
        _(
            "In a standby assembly the first branches run, and the next sound one takes over at "
            "once from one that is known to be down. A waiting branch ages only by its dormancy, "
            "and a start fails only with the stated chance."
        ),
    ),
    ("network", "", _("A network works while a path of working blocks leads through it.")),
    ("same_as", "", _("A reference works exactly when the element that it stands for does.")),
    (
        "noncritical",
        "",
        _("An assembly works without its noncritical elements, which still fail and cost."),
    ),
    (
        "common_cause",
        "",
        _(
            "A common cause sends shocks at a constant rate, and each fails all its parts that "
            "are ageing. Their own lives are lengthened so that the total rate stays as typed."
        ),
    ),
    (
        "",
        "calendar",
        _("A run starts with everything new and lasts for the horizon, in operating hours."),
    ),
    (
        "calendar",
        "",
        _("A run starts with everything new. A calendar horizon counts the downtime too."),
    ),
    ("", "always hidden", _("Nothing ages while the object is down.")),
    (
        "always hidden",
        "",
        _(
            "A part ages while every assembly above it is thought to work, and during stops too "
            "if it is set to age always."
        ),
    ),
    (
        "",
        "",
        _(
            "After a failure, the element with the least replacement time on the path from the "
            "failing one to the top is replaced. Everything inside it becomes new."
        ),
    ),
    (
        _LOGIC,
        "",
        _(
            "That path ends at the top of a branch, which is repaired while the rest runs on. An "
            "assembly whose branches have no replacement times runs until it fails, and is "
            "replaced whole. Planned work waits while it would stop an object that a repair has "
            "left without its reserve."
        ),
    ),
    (
        "",
        "",
        _(
            "A failure costs the price of the new element, the work of replacing it, and the "
            "downtime."
        ),
    ),
    ("", "replace_law replace_variation", _("Replacement times and costs are fixed, not random.")),
    (
        "replace_law replace_variation",
        "",
        _("Repair times follow their stated laws. Costs and the times of planned work are fixed."),
    ),
    (
        "restoration",
        "",
        _("An imperfect repair removes the stated share of the age, and uses no spare."),
    ),
    ("delay", "", _("The delay before a repair runs beside any wait for a spare.")),
    (
        "crew crew_size",
        "",
        _("Jobs take their crew in the order in which they are ready, and are not interrupted."),
    ),
    (
        "hidden",
        "",
        _(
            "A hidden failure counts as downtime at once, but nothing is switched or repaired "
            "until a proof test or a start reveals it. A test finds only the share of failures "
            "that it covers."
        ),
    ),
    (
        "capacity",
        "",
        _(
            "Output is the least of the capacities in series, their sum in parallel, and the "
            "greatest flow through a network. Downtime cost is charged on the demand not met."
        ),
    ),
    (
        "redundancy",
        "",
        _(
            "A redundant group runs until too few of its units work and is then replaced whole, "
            "unless it is repaired on line. Cold units do not age while they wait, and switching "
            "to a reserve never fails."
        ),
    ),
    (
        "online_repair",
        "",
        _("In a group repaired on line, one repairer replaces failed units while the object runs."),
    ),
    (
        "factors",
        "",
        _("Factors of operating conditions multiply down the tree and divide mean lives."),
    ),
    (
        "replace_age",
        "",
        _("Replacement by age renews the element and takes it down, but is not a failure."),
    ),
    (
        "service_interval",
        "",
        _("A scheduled service replaces its elements in one stop, whatever their age."),
    ),
    (
        "inspection_interval",
        "",
        _(
            "An inspection sees the wear of DN parts without error, and replaces the element if "
            "the wear has reached the threshold."
        ),
    ),
    (
        "planned_work_waits",
        "",
        _(
            "A sound element keeps running while its planned replacement waits for a spare or a "
            "crew, and is taken down when the work begins."
        ),
    ),
    (
        "spares",
        "",
        _(
            "Each spare taken from a stock is reordered at once. With none on hand the job waits "
            "for one. Elements without a stock have unlimited spares."
        ),
    ),
    ("", "spares", _("A spare is always at hand.")),
    ("site", "", _("Each site has its own stocks and crews.")),
    (
        "local_share depot_spares",
        "",
        _(
            "A used spare is mended at its site with the stated chance, and otherwise ordered "
            "from the depot, which serves all sites in turn."
        ),
    ),
)
"""Triples of the keywords wanted, the keywords unwanted, and an assumption.

The assumption is true of a variant that uses any wanted keyword (or if none is listed) and no
unwanted one.
"""

_BY_CHOICE = ("connection", "ageing")
"""The inputs for which the chosen value, and not the input's name, is the keyword."""


def assumptions_section(project: Project) -> Section:
    """Build the section that lists the assumptions behind the project's figures."""
    keywords = {name: _keywords_in_use(project.scenario(name)) for name in project.variant_names}
    sentences = []
    for wanted, unwanted, text in _SENTENCES:
        if names := [
            name
            for name, used in keywords.items()
            if (not wanted or used & set(wanted.split())) and not used & set(unwanted.split())
        ]:
            variants = name_variants(names, keywords)
            sentences.append(f"{variants}: {tr(text)}" if variants else tr(text))
    return Section(tr("Assumptions"), tuple(sentences))


def _keywords_in_use(scenario: Scenario) -> set[str]:
    """Return the keywords that apply to one variant.

    An input counts if it differs from its default on an element that is switched on, or on a
    resource (a named stock, crew or service) that such an element uses.
    """
    analysis = Analysis(scenario)
    arrays = analysis.arrays
    words = {
        word for wanted, unwanted, _text in _SENTENCES for word in f"{wanted} {unwanted}".split()
    }
    used = {
        name
        for name in words & ELEMENT_FIELDS.keys()
        if analysis.features.rows_with_input(name).any()
    }
    used |= {
        choice
        for name in _BY_CHOICE
        for choice in ELEMENT_FIELDS[name].choices
        if (arrays.is_active & arrays.has_choice(name, choice)).any()
    }
    if arrays.has_common_cause.any():  # A common cause need not have a name.
        used.add("common_cause")
    if arrays.is_maintained.any() and used & {"spares", "crew_size"}:
        used.add("planned_work_waits")
    return used | {scenario.settings.horizon_in}
