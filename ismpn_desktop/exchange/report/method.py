"""What the model assumes, and how each result was obtained."""

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.figures import Finding, Table
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import METHODS, SETTINGS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

_ALWAYS = (
    _(
        "The elements of an assembly are in series: it fails when any of them fails. Parts fail "
        "independently of one another."
    ),
    _(
        "A run starts with everything new and lasts for the horizon, in operating hours. Nothing "
        "ages while the object is down."
    ),
    _(
        "After a failure, the element with the least replacement time on the path from the "
        "failing one to the top is replaced. Everything inside it becomes new."
    ),
    _(
        "A failure costs the price of the new element, the work of replacing it, and the "
        "downtime. Replacement times and costs are fixed, not random."
    ),
)

_WHERE_USED = {
    "redundancy": _(
        "A redundant group runs until too few of its units work and is then replaced whole, "
        "unless it is repaired on line. Cold units do not age while they wait, and switching to "
        "a reserve never fails."
    ),
    "online_repair": _(
        "In a group repaired on line, one repairer replaces failed units while the object runs."
    ),
    "factors": _("Factors of operating conditions multiply down the tree and divide mean lives."),
    "replace_age": _(
        "Replacement by age renews the element and stops the object, but is not a failure."
    ),
    "service_interval": _(
        "A scheduled service replaces its elements in one stop, whatever their age."
    ),
    "inspection_interval": _(
        "An inspection sees the wear of DN parts without error, and replaces the element if the "
        "wear has reached the threshold."
    ),
    "spares": _(
        "Each spare taken from a stock is reordered at once. With none on hand the object waits, "
        "and the wait is downtime. Elements without a stock have unlimited spares."
    ),
}

_METHODS = {
    "article": _(
        "The method “Article” rolls the laws of an assembly's parts up into one law. That is an "
        "approximation, which can be far from the exact life."
    ),
    "exact": _(
        "The method “Exact” draws an assembly's life from its exact law, which is the same as "
        "simulating every part."
    ),
}


def assumptions(project: Project) -> Finding:
    overridden = {n for v in project.variants for values in v.overrides.values() for n in values}
    used = [
        name
        for name in _WHERE_USED
        if name in overridden
        or any(getattr(element, name) != FIELDS[name].default for element in project.structure)
    ]
    sentences = [*_ALWAYS, *(_WHERE_USED[name] for name in used)]
    if "spares" not in used:
        sentences.append(_("A spare is always at hand."))
    return Finding(tr("Assumptions"), tuple(map(tr, sentences)))


def method(project: Project) -> Finding:
    rows: list[tuple[str | float | None, ...]] = []
    methods = set()
    for scenario in map(project.scenario, project.variant_names):
        for key, label in METHODS.items():
            if result := project.result(scenario.name, key):
                fresh = result.fingerprint == scenario.overridden(method=key).fingerprint
                state = tr("up to date") if fresh else tr("stale: the inputs have changed since")
                # As text, since a seed may have more digits than a number is shown with.
                run = (result.settings.horizon, result.runs, str(result.settings.seed))
                rows.append((scenario.name, tr(label), *run, result.version, state))
            elif key == scenario.settings.method:
                rows.append((scenario.name, tr(label), None, None, None, None, tr("not run")))
            else:
                continue
            methods.add(key)
    sentences = (
        tr(
            "The figures come from Monte Carlo simulation. T₀ is operating hours per failure, T_r "
            "is downtime per failure, c_e is all costs per operating hour, and availability is "
            "the share of time in operation. |E₀| counts the elements whose failures are drawn."
        ),
        tr(
            "Intervals are 95% confidence intervals. They show the noise of the simulation, not "
            "the uncertainty of the inputs. One seed and version give the same figures again."
        ),
        *(tr(text) for key, text in _METHODS.items() if key in methods),
    )
    settings = (SETTINGS[name].title for name in ("method", "horizon", "runs", "seed"))
    headings = (tr("Variant"), *settings, tr("Version"), tr("Result"))
    return Finding(tr("Method"), sentences, (Table(tr("Simulations"), headings, rows),))
