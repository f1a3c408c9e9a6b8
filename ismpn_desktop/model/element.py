"""An element of the tree, with the one declaration of each of its inputs.

The object under study is a tree of elements. A part is a leaf, with a life distribution of its own.
An assembly has children, and its life follows from theirs. Each declaration's `help` says what the
input means.

A group is one element that stands for several identical redundant units. A resource is a stock of
spares, a scheduled service, a crew or a common cause, which elements share by naming it. A variant
is an alternative design, which overrides some inputs with values of its own.
"""

import secrets
from dataclasses import dataclass, field
from typing import Any

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.formatting.units import COUNT, HOURS, MONEY
from ismpn_desktop.model.fields import Factors, declare, declared_by, declared_fields
from ismpn_desktop.model.resources import (
    COMMON_CAUSE,
    CREW,
    DEPOT,
    SERVICE,
    SPARES,
    CommonCause,
    Crew,
    Service,
    Stock,
)

MAX_ELEMENTS = 2_000_000
"""The most elements that an object may have, with quantities and the units of groups counted."""

DISTRIBUTION_LABELS = {
    "dn": _("DN"),
    "exponential": _("Exponential"),
    "weibull": _("Weibull"),
    "lognormal": _("Lognormal"),
}
"""The untranslated label of each life distribution. DN is the inverse Gaussian distribution."""

VARIATION_PRESETS = (
    (_("Fatigue"), 0.40, 1.00),
    (_("Mechanical and chemical wear"), 0.20, 0.50),
    (_("Ageing"), 0.40, 1.00),
    (_("Electrical processes"), 0.70, 1.50),
)
"""The label of each degradation process, with its lowest and highest typical variation ν.

ν is the coefficient of variation of the life. A higher load means a lower ν.
"""

CONNECTION_LABELS = {
    "series": _("Series"),
    "parallel": _("Parallel"),
    "standby": _("Standby"),
    "network": _("Network"),
}
"""The untranslated label of each way in which an assembly's children can work together."""

UNIT_CONNECTIONS = {"parallel_units": "parallel", "standby_units": "standby"}
"""The names under which a plan counts an element's redundant units, with the connection that each
makes. They are no inputs: `editing.added_units` turns them into some."""

# The titles of the sections of an element's form.
GENERAL = _("General")
LIFE = _("Failure law")
REPLACEMENT = _("Replacement")
LOGIC = _("Connection and output")
REDUNDANCY = _("Redundancy")
PREVENTIVE = _("Preventive replacement")
INSPECTION = _("Inspection")
HIDDEN = _("Hidden failures and tests")
REDESIGN = _("Possible redesign")
UNCERTAINTY_RANGES = _("Ranges of doubt")
OTHER = _("Other")


_RANGE_HELP = _(
    "Where the true value lies, 9 times in 10: a factor such as x3, a share such as ±20%, or two "
    "ends such as 500..4000 or 1..5 years. Only the study of doubt reads it."
)
_SPREAD_RANGE_HELP = _(
    "Where the true value lies, 9 times in 10: a factor such as x3, a share such as ±20%, or two "
    "ends such as 0.8..2. Applying a fit sets it. Only the study of doubt reads it."
)


def _declare_range(unit: str, label: str, *headings: str) -> Any:
    """Declare the text input that holds the uncertainty range of an input with this base unit.

    `headings` are further column headings by which an import recognises the range. The inputs with
    no unit are the shape and the variation.
    """
    details = {
        "section": UNCERTAINTY_RANGES,
        "computed_from": False,
        "help": _RANGE_HELP if unit else _SPREAD_RANGE_HELP,
        "ends_in": unit,
    }
    return declare(label, "text", "", headings=headings, **details)


# fmt: off
@dataclass(frozen=True, slots=True, kw_only=True)
class Element:
    """A part or an assembly. Times are in hours, and `None` is an empty input.

    Some inputs, such as `spares`, are declared by a resource. On an element they describe a private
    resource with no name. If the element names a resource too, `Structure` moves these values to
    that resource.
    """

    id: str = declare(
        _("Designation"), "text", "", section=GENERAL,
        help=_("The element's unique id, such as 1.2 or A7."),
        headings=("element id", "item id", "node id", "child", "child id", "code", "ref",
                  "reference", "ref des",
                  "reference designator", "designator", "identifier", "tag", "позначення",
                  "ідентифікатор", "код", "шифр", "обозначение", "идентификатор"))
    parent: str = declare(
        _("Parent"), "text", "",
        help=_("The designation of the assembly that holds it. Empty for the whole object."),
        headings=("parent id", "parent item", "parent code", "parent no", "parent number",
                  "parent part", "parent part number", "parent assembly", "parent designation",
                  "part of", "belongs to", "next higher assembly", "nha", "входить до",
                  "входить у", "входить в", "куди входить", "батько", "батьківський елемент",
                  "батьківський вузол", "входит в", "куда входит", "родитель",
                  "родительский элемент", "родительский узел"))
    name: str = declare(
        _("Name"), "text", "", section=GENERAL, computed_from=False,
        help=_("What the element is called."),
        headings=("element name", "part name", "item name", "component name", "title",
                  "description", "part description", "item description", "element", "component",
                  "part", "nomenclature", "найменування", "назва", "елемент", "опис",
                  "наименование", "название", "элемент", "описание"))
    quantity: int = declare(
        _("Quantity"), "integer", 1, unit=COUNT, section=GENERAL, low=1, high=MAX_ELEMENTS,
        help=_("Identical copies, each replaced on its own: the same as that many rows."),
        headings=("qty", "qnty", "count", "qty per", "quantity per assembly", "qty per assembly",
                  "кількість", "к-сть", "кільк", "количество", "кол-во", "кол"))

    law: str = declare(
        _("Law"), "choice", "dn", section=LIFE,
        choices=DISTRIBUTION_LABELS | {"probability": _("Fixed probability")},
        help=_("The distribution of a part's life. An assembly's follows from its parts."),
        headings=("failure law", "distribution", "life distribution", "закон", "закон розподілу",
                  "закон відмов", "розподіл", "закон распределения", "закон отказов",
                  "распределение"))
    mean_life: float | None = declare(
        _("Mean life μ"), unit=HOURS, section=LIFE, low=1e-9,
        help=_("Mean operating time to failure of one part, or of one unit of a group."),
        headings=("mttf", "mtbf", "μ", "life", "mean", "mean lifetime", "mean time to failure",
                  "mean time between failures", "середнє напрацювання",
                  "середнє напрацювання до відмови", "середнє напрацювання на відмову",
                  "середній наробіток", "середній наробіток до відмови", "напрацювання",
                  "напрацювання до відмови", "напрацювання на відмову", "середній ресурс",
                  "средняя наработка", "средняя наработка до отказа",
                  "средняя наработка на отказ", "наработка", "наработка до отказа",
                  "наработка на отказ", "средний ресурс", "середній ресурс μ"))
    variation: float | None = declare(
        _("Variation ν"), section=LIFE, low=0.001, high=10,
        help=_("Standard deviation of the life over its mean. The exponential law's is always 1."),
        headings=("cv", "cov", "ν", "nu", "coefficient of variation", "variation coefficient",
                  "коефіцієнт варіації", "коеф варіації", "варіація", "коэффициент вариации",
                  "коэф вариации", "вариация"))
    shape: float | None = declare(
        _("Weibull shape"), section=LIFE, low=0.1, high=1000,
        help=_("For the Weibull law. When given, it is used instead of the variation."),
        headings=("beta", "β", "shape parameter", "параметр форми", "форма", "параметр формы",
                  "форма вейбулла"))
    scale: float | None = declare(
        _("Weibull scale η"), unit=HOURS, section=LIFE, low=1e-9,
        help=_("The age by which 63.2% have failed. When given, it is used instead of the mean "
               "life."),
        headings=("eta", "η", "characteristic life", "scale parameter", "масштаб вейбулла η"))
    probability: float | None = declare(
        _("Probability of failure"), section=LIFE, high=1,
        help=_("For a fixed probability: the chance, from 0 to 1, that it has failed, whatever "
               "the time. Such an object has a reliability, but cannot be simulated."),
        headings=("імовірність відмови", "вероятность отказа"))
    factors: Factors = declare(
        _("Operating conditions"), "factors", (), section=LIFE,
        help=_("Named factors, as in “heat = 1.5; dust = 1.2”. They multiply down the tree "
               "and divide the mean life of every part."),
        headings=("conditions", "environment factors", "умови експлуатації",
                  "условия эксплуатации"))

    replace_time: float | None = declare(
        _("Replacement time τ"), unit=HOURS, section=REPLACEMENT,
        help=_("Time to replace it after a failure. Empty: it cannot be replaced on its own."),
        headings=("replacement time", "mttr", "τ", "repair time", "time to replace",
                  "mean time to repair", "час заміни", "тривалість заміни", "час відновлення",
                  "середній час відновлення", "час ремонту", "время замены",
                  "время восстановления", "среднее время восстановления", "время ремонта",
                  "час заміни τ"))
    replace_cost: float | None = declare(
        _("Replacement cost"), unit=MONEY, section=REPLACEMENT,
        help=_("Cost of the work of replacing it, without the new element. Empty: 0."),
        headings=("repair cost", "labour cost", "labor cost", "вартість заміни", "вартість робіт",
                  "стоимость замены", "стоимость работ"))
    cost: float | None = declare(
        _("Price"), unit=MONEY, section=REPLACEMENT,
        help=_("Price of one new element, or of one unit of a group. Empty: the sum of its "
               "parts, or 0 for a part."),
        headings=("unit cost", "unit price", "part cost", "вартість", "ціна", "вартість елемента",
                  "стоимость", "цена", "стоимость элемента"))

    connection: str = declare(
        _("Connection"), "choice", "series", section=LOGIC, choices=CONNECTION_LABELS,
        help=_("How an assembly's children work together. Series: it needs all. Parallel: all "
               "run, and some are enough. Standby: the first run while the rest wait. Network: "
               "it needs a path along its links."),
        headings=("з’єднання", "соединение"))
    needed: int | None = declare(
        _("Branches needed"), "integer", unit=COUNT, section=LOGIC, low=1, high=MAX_ELEMENTS,
        help=_("How many branches of a parallel or standby assembly must work. Empty: 1."),
        headings=("потрібно гілок",))
    links: str = declare(
        _("Links"), "text", "", section=LOGIC,
        help=_("A network's paths through its children, as in “in > A; A <> B; B > out”."),
        headings=("зв’язки",))
    switch_failure: float | None = declare(
        _("Chance of failing to start"), section=LOGIC, high=1,
        help=_("The chance, from 0 to 1, that a waiting branch of this standby assembly fails "
               "when it is called. Empty: 0."),
        headings=("імовірність невдалого пуску",))
    dormancy: float | None = declare(
        _("Ageing while it waits"), section=LOGIC, high=1,
        help=_("How fast this standby branch ages while it waits: 0 is not at all, 1 is as fast "
               "as when it runs. Empty: 0."),
        headings=("старіння в очікуванні",))
    same_as: str = declare(
        _("Same as"), "text", "", section=LOGIC,
        help=_("The designation of an element that is shared. This row stands for it, works "
               "exactly when it does, and needs no other inputs."),
        headings=("те саме, що",))
    noncritical: bool = declare(
        _("Noncritical"), "flag", False, section=LOGIC,
        help=_("Its own assembly works without it. It still fails, costs, and takes crews and "
               "spares."),
        headings=("некритичний",))
    ageing: str = declare(
        _("Ages"), "choice", "", section=LOGIC,
        choices={"": _("As its assembly"), "in_use": _("In use"), "always": _("Always")},
        help=_("In use: only while every assembly above it works, which is the default. Always: "
               "during stops too, so that parts are independent, as textbooks assume."),
        headings=("aging", "старіє"))
    capacity: float | None = declare(
        _("Capacity"), section=LOGIC, above=True,
        help=_("The most that one copy puts out, in any one unit. The whole object's is the "
               "demand, without which no capacity counts. Empty: unlimited."),
        headings=("продуктивність",))

    redundancy: str = declare(
        _("Redundancy"), "choice", "none", section=REDUNDANCY,
        choices={"none": _("None"), "hot": _("Hot"), "cold": _("Cold")},
        help=_("Hot: all units run and age. Cold: one runs while the others wait unloaded."),
        headings=("redundancy type", "резервування", "резерв", "вид резервування",
                  "резервирование", "вид резервирования"))
    units: int | None = declare(
        _("Units"), "integer", unit=COUNT, section=REDUNDANCY, low=1, high=1000,
        help=_("How many identical units the redundant group has."),
        headings=("redundant units", "units in group", "одиниць у групі", "кількість одиниць",
                  "единиц в группе", "количество единиц", "блоків"))
    required: int | None = declare(
        _("Units required"), "integer", unit=COUNT, section=REDUNDANCY, low=1, high=1000,
        help=_("How many units of a hot group must work. Empty: 1."),
        headings=("required units", "потрібно одиниць", "потрібно", "требуется единиц",
                  "требуется", "потрібно блоків"))
    online_repair: bool = declare(
        _("On-line repair"), "flag", False, section=REDUNDANCY,
        help=_("One repairer replaces each failed unit, in the replacement time, while the "
               "object runs."),
        headings=("ремонт без зупинки", "ремонт без остановки"))

    crew: str = declare(
        _("Crew name"), "text", "", section=CREW,
        help=_("Who replaces it and everything inside it. Empty: as its assembly."),
        headings=("назва бригади", "бригада"))
    crew_size: int | None = declared_by(Crew, "crew_size")
    crew_cost: float | None = declared_by(Crew, "crew_cost")
    delay: float | None = declare(
        _("Delay before repair"), unit=HOURS, section=CREW,
        help=_("Travel and paperwork after a failure, which run beside any wait for a spare. "
               "Empty: 0."),
        headings=("logistic delay", "затримка перед ремонтом"))
    replace_law: str = declare(
        _("Law of the replacement time"), "choice", "", section=CREW,
        choices={"": _("By its variation"), "fixed": _("Fixed"),
                 "exponential": DISTRIBUTION_LABELS["exponential"],
                 "lognormal": DISTRIBUTION_LABELS["lognormal"]},
        help=_("τ is the mean of this law. By its variation: lognormal if one is given, and "
               "otherwise fixed."),
        headings=("закон часу заміни",))
    replace_variation: float | None = declare(
        _("Variation of the replacement time"), section=CREW, low=0.001, high=10,
        help=_("Standard deviation of a lognormal replacement time over its mean."),
        headings=("варіація часу заміни",))
    restoration: float | None = declare(
        _("Restoration"), section=CREW, high=1,
        help=_("The share of its age that a repair after failure removes: 1 is as new, 0 as old. "
               "Below 1, no new element or spare is used. Empty: 1."),
        headings=("ступінь відновлення",))

    hidden: bool = declare(
        _("Failures are hidden"), "flag", False, section=HIDDEN,
        help=_("Nobody knows of a failure in it until a test finds it. In a standby branch this "
               "holds only while it waits."),
        headings=("відмови приховані",))
    test_interval: float | None = declare(
        _("Test interval"), unit=HOURS, section=HIDDEN, low=1e-9,
        help=_("Calendar time between proof tests, which find the hidden failures inside it."),
        headings=("proof test interval", "періодичність перевірки"))
    test_offset: float | None = declare(
        _("First test at"), unit=HOURS, section=HIDDEN,
        help=_("Calendar time to the first test, for staggering tests. Empty: one interval."),
        headings=("перша перевірка",))
    test_time: float | None = declare(
        _("Test duration"), unit=HOURS, section=HIDDEN,
        help=_("How long a test takes one copy out of work. Empty: 0."),
        headings=("тривалість перевірки",))
    test_cost: float | None = declare(
        _("Test cost"), unit=MONEY, section=HIDDEN,
        help=_("Cost of testing one copy, with all its units. Empty: 0."),
        headings=("вартість перевірки",))
    test_coverage: float | None = declare(
        _("Test coverage"), section=HIDDEN, high=1,
        help=_("The share of failures, from 0 to 1, that tests can find. The others stay until a "
               "replacement. Empty: 1."),
        headings=("proof test coverage", "повнота перевірки"))

    common_cause: str = declare(
        _("Common cause name"), "text", "", section=COMMON_CAUSE,
        help=_("Parts with one name share shocks that fail them all at once."),
        headings=("назва спільної причини",))
    common_share: float | None = declared_by(CommonCause, "common_share")

    replace_age: float | None = declare(
        _("Replace at age"), unit=HOURS, section=PREVENTIVE, low=1e-9,
        help=_("Replace the element when its own age reaches this. Empty: run to failure."),
        headings=("replacement age", "вік заміни", "призначений ресурс", "возраст замены",
                  "назначенный ресурс", "заміна за ресурсом"))
    preventive_time: float | None = declare(
        _("Preventive time"), unit=HOURS, section=PREVENTIVE,
        help=_("How long a planned replacement stops the object. Empty: the replacement time."),
        headings=("pm time", "час профілактики", "час планової заміни", "время профилактики",
                  "время плановой замены"))
    preventive_cost: float | None = declare(
        _("Preventive cost"), unit=MONEY, section=PREVENTIVE,
        help=_("Cost of the work of a planned replacement. Empty: the replacement cost."),
        headings=("pm cost", "вартість профілактики", "вартість планової заміни",
                  "стоимость профилактики", "стоимость плановой замены"))

    service: str = declare(
        _("Service name"), "text", "", section=SERVICE,
        help=_("Elements with one service name are replaced in one stop."),
        headings=("назва то", "вид то", "название то"))
    service_interval: float | None = declared_by(Service, "service_interval")
    service_time: float | None = declared_by(Service, "service_time")
    service_cost: float | None = declared_by(Service, "service_cost")

    inspection_interval: float | None = declare(
        _("Inspection interval"), unit=HOURS, section=INSPECTION, low=1e-9,
        help=_("Operating time between inspections of the wear of its DN parts."),
        headings=("періодичність контролю", "інтервал контролю", "периодичность контроля",
                  "интервал контроля", "періодичність огляду"))
    inspection_threshold: float | None = declare(
        _("Wear threshold"), section=INSPECTION, above=True, high=1,
        help=_("Replace the element when an inspection finds this much wear: 0 is new, 1 is "
               "failed."),
        headings=("threshold", "поріг зносу", "порог износа"))
    inspection_time: float | None = declare(
        _("Inspection duration"), unit=HOURS, section=INSPECTION,
        help=_("How long inspecting one copy stops the object. Empty: 0."),
        headings=("тривалість контролю", "длительность контроля", "тривалість огляду"))
    inspection_cost: float | None = declare(
        _("Inspection cost"), unit=MONEY, section=INSPECTION,
        help=_("Cost of inspecting one copy, with all its units. Empty: 0."),
        headings=("вартість контролю", "стоимость контроля", "вартість огляду"))

    part_number: str = declare(
        _("Part number"), "text", "", section=SPARES,
        help=_("Elements with one part number share one stock of spares."),
        headings=("part no", "part #", "p/n", "mpn", "sku", "article", "номер деталі", "артикул",
                  "децимальний номер", "номер детали", "децимальный номер"))
    spares: int | None = declared_by(Stock, "spares")
    lead_time: float | None = declared_by(Stock, "lead_time")

    site: bool = declare(
        _("A site"), "flag", False, section=DEPOT,
        help=_("Each copy of this element has its own stocks and crews."),
        headings=("окремий майданчик",))
    local_share: float | None = declared_by(Stock, "local_share")
    local_time: float | None = declared_by(Stock, "local_time")
    depot_spares: int | None = declared_by(Stock, "depot_spares")
    depot_time: float | None = declared_by(Stock, "depot_time")

    redesign_time: float | None = declare(
        _("Replacement time if redesigned"), unit=HOURS, section=REDESIGN, computed_from=False,
        help=_("A quicker replacement that could be designed in. Only the optimiser reads it."),
        headings=("час заміни після доопрацювання", "время замены после доработки",
                  "новий час заміни"))
    redesign_cost: float | None = declare(
        _("Cost of the redesign"), unit=MONEY, section=REDESIGN, computed_from=False,
        help=_("What designing in a quicker replacement would cost, once. Any variant that "
               "replaces it more quickly than the base pays this in its life-cycle cost."),
        headings=("вартість доопрацювання", "стоимость доработки"))
    most_units: int | None = declare(
        _("Most units allowed"), "integer", unit=COUNT, section=REDESIGN, low=1, high=1000,
        computed_from=False,
        help=_("Lets the best plan add redundant units of it, at its price, up to this many in "
               "all. Empty: none may be added."),
        headings=("найбільше дозволено блоків",))
    locked: str = declare(
        _("Locked inputs"), "text", "", section=REDESIGN, computed_from=False,
        help=_("The inputs that no optimiser may change, by their column names with spaces "
               "between, as in “test_interval spares”. “all” locks every input. In the window, "
               "right-click an input's label to lock it."),
        headings=("заблоковані величини",))

    mean_life_range: str = _declare_range(
        HOURS, _("Range of the mean life"), "mttf range", "mtbf range", "life range",
        "error factor",
        "діапазон середнього ресурсу")
    shape_range: str = _declare_range(
        "", _("Range of the Weibull shape"), "діапазон форми вейбулла")
    variation_range: str = _declare_range(
        "", _("Range of the variation"), "діапазон коефіцієнта варіації")
    range_correlation: float | None = declare(
        _("Correlation of the life's ranges"), section=UNCERTAINTY_RANGES, low=-1, high=1,
        computed_from=False,
        help=_("The correlation, from −1 to 1, between the uncertain mean life and the uncertain "
               "shape or variation. Applying a fit sets it. Empty: 0."),
        headings=("кореляція діапазонів ресурсу",))
    replace_time_range: str = _declare_range(
        HOURS, _("Range of the replacement time"), "mttr range", "replacement time range",
        "діапазон часу заміни")
    replace_cost_range: str = _declare_range(
        MONEY, _("Range of the replacement cost"), "replacement cost range",
        "діапазон вартості заміни")
    cost_range: str = _declare_range(
        MONEY, _("Range of the price"), "price range", "діапазон ціни")
    lead_time_range: str = _declare_range(
        HOURS, _("Range of the lead time"), "діапазон часу постачання")

    off: bool = declare(
        _("Switched off"), "flag", False, section=OTHER,
        help=_("Leave the element and everything in it out of every calculation."),
        headings=("disabled", "excluded", "вимкнено", "отключен", "отключено"))
    marked: bool = declare(
        _("Marked as failing"), "flag", False, section=OTHER,
        help=_("Puts it in the failing set, when the settings say that the set is marked by hand."),
        headings=("позначено як відмовний", "отмечен как отказывающий", "відмовляючий"))
    notes: str = declare(
        _("Notes"), "text", "", section=OTHER, computed_from=False,
        help=_("Anything worth remembering, such as where the figures come from."),
        headings=("note", "comment", "comments", "remark", "remarks", "примітки", "примітка",
                  "коментар", "примечания", "примечание", "комментарий"))
    assumed: str = declare(
        _("Values not typed"), "text", "", computed_from=False,
        help=_("The names of the fields, with spaces between, whose values are only a start."),
        headings=("невведені значення",))

    origin: str = field(default="", compare=False, repr=False)
    """The identity by which a merge recognises the same element in two files.

    If empty, the id serves.
    """

    @property
    def label(self) -> str:
        """The id followed by the name, for messages."""
        return f"{self.id} ({self.name})" if self.name else self.id
# fmt: on


ELEMENT_FIELDS = declared_fields(Element)
"""The declaration of each input of an element, by name."""
OVERRIDABLE = tuple(name for name in ELEMENT_FIELDS if name not in ("id", "parent"))
"""The names of the inputs that a variant can override: all but those that shape the tree."""


def new_origin() -> str:
    """Return a random value for `Element.origin`, which no other copy of the project will produce.

    The leading “#” tells a merge that the origin is unique, and is not an element's former id.
    """
    return "#" + secrets.token_hex(8)
