"""Declare the columns that a parts list can have: an element's inputs, and those only tables have.

A table is in the native format if it has columns headed exactly `id` and `parent`, as exports do.
Such a table is taken literally, without most of the guesses made about other programs' lists.

A field is the declaration of one input, with the headings by which its column is recognised. A
vocabulary is a set of fields that is indexed by those headings.
"""

from dataclasses import replace

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.exchange.reading.headings import Vocabulary
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.formatting.units import PER_HOUR
from ismpn_desktop.model.element import ELEMENT_FIELDS, MONEY
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS

GROUPING_FIELDS = ("system", "assembly", "subassembly")
"""The fields that name the assemblies which hold a row, from the outermost inwards."""
LIFETIME_FIELDS = ("mean_life", "failure_rate", "total_rate", "scale")
"""The fields that can say how long a part lives."""

# fmt: off
SYSTEM_FIELDS = (
    "scale", "probability", "connection", "needed", "links", "switch_failure", "dormancy",
    "same_as", "noncritical", "ageing", "capacity", "crew", "crew_size", "delay", "replace_law",
    "replace_variation", "restoration", "hidden", "test_interval", "test_offset", "test_time",
    "test_cost", "test_coverage", "common_cause", "common_share", "site", "local_share",
    "local_time", "depot_spares", "depot_time", "assumed", "crew_cost", "most_units",
    "locked", "range_correlation",
    *RANGE_FIELDS.values())
"""The fields of connections, crews, tests and sites, whose headings often mean something else.

Their columns are ignored if the values do not fit.
"""

FAILURE_RATE = Field("failure_rate", _("Failure rate λ"), unit=PER_HOUR, above=True, headings=(
    "λ", "lambda", "fr", "rate", "failures", "fit", "fits", "fpmh", "hazard rate", "λp",
    "lambda p", "fit rate", "fit value", "інтенсивність відмов", "інтенсивність",
    "интенсивность отказов", "интенсивность"))
"""A part's constant failure rate, which the import turns into a mean life."""
PART_TYPE = Field("type", _("Type of part"), "text", default="", headings=(
    "part type", "component type", "category", "class", "family", "тип", "категорія", "категория"))
"""The kind of part, such as “resistor”, by which a parts library can find it."""
_TABLE_ONLY = (
    Field("level", _("Level"), "text", default="", headings=(
        "lvl", "lev", "bom level", "indent", "indenture", "indenture level", "depth",
        "outline level", "рівень", "рівень вкладеності", "уровень", "уровень вложенности")),
    Field("outline", _("Outline number"), "text", default="", headings=(
        "wbs", "item no", "item number", "item #", "item", "position", "pos", "number", "no", "#",
        "номер", "№ п/п", "№ з/п", "позиція", "позиция", "поз", "номер позиції", "номер позиции")),
    FAILURE_RATE,
    Field("total_rate", _("Failure rate of all copies"), unit=PER_HOUR, above=True, headings=(
        "total failure rate", "failure rate total", "total fit", "fit total", "total λ", "λ total",
        "total lambda", "lambda total", "total fpmh", "nλ", "сумарна інтенсивність відмов",
        "суммарная интенсивность отказов")),
    Field("total_cost", _("Price of all copies"), unit=MONEY, headings=(
        "total price", "extended price", "extended cost", "ext price", "line price", "line total",
        "загальна вартість", "общая стоимость")),
    Field("system", _("System"), "text", default="", headings=("система",)),
    Field("assembly", _("Assembly"), "text", default="", headings=(
        "assy", "assembly name", "subsystem", "module", "board", "section", "вузол", "узел",
        "підсистема", "подсистема", "модуль", "блок", "складальна одиниця", "сборочная единица",
        "сборка")),
    Field("subassembly", _("Sub-assembly"), "text", default="", headings=(
        "sub assy", "submodule", "підвузол", "подузел")),
    Field("designators", _("List of designators"), "text", default="", headings=(
        "references", "reference designators", "refs", "позиційне позначення", "поз позначення",
        "позиционное обозначение", "поз обозначение")),
    Field("fitted", _("Fitted"), "text", default="", headings=(
        "populate", "populated", "installed", "install", "mounted", "stuffed", "stuff",
        "встановлено", "встановлювати", "установлен", "устанавливать")),
    Field("not_fitted", _("Not fitted"), "text", default="", headings=(
        "dnp", "dnf", "dni", "do not populate", "do not place", "do not fit", "do not install",
        "not populated", "nopop", "не встановлювати", "не устанавливать")),
    Field("failure_mode", _("Failure mode"), "text", default="", headings=(
        "failure modes", "potential failure mode", "potential failure modes", "вид відмови",
        "вид отказа")),
    Field("mode_share", _("Share of the mode"), high=100, headings=(
        "mode ratio", "failure mode ratio", "failure mode distribution", "mode distribution",
        "mode probability", "fmd", "частка відмов", "доля отказов")),
    PART_TYPE,
)
"""The fields that a parts list may have but an element does not."""
_EXTRA_HEADINGS = {
    "scale": ("масштаб", "параметр масштабу", "параметр масштаба"),
    "quantity": ("number of parts", "number of components", "no of parts", "number off", "qnt",
                 "quant", "pcs", "число елементів", "число элементов"),
    "part_number": ("mfr part #", "mfr part no", "mfg part #", "manufacturer part", "mfr pn",
                    "manf#"),
}
"""Further headings for some fields, which would mislead in other kinds of table."""
_FILLERS = (
    "of the a per each unit part parts item items component components element elements board pcb "
    "assembly predicted estimated expected assumed average manufacturer mfr mfg required needed "
    "used weibull елемента елементів деталі деталей виробу виробів компонента компонентів одного "
    "одиниці одиницю за розрахункова розрахункове элемента элементов детали изделия изделий "
    "компонентов единицы единицу расчетная расчетное"
)
"""Words that a heading may add without changing its meaning, as in “Predicted failure rate”."""
_LOOSELY_MATCHED = (
    "name", "quantity", "law", "mean_life", "failure_rate", "variation", "shape", "scale",
    "replace_time", "replace_cost", "cost", "part_number", "lead_time", "type")
"""The fields that are also recognised with filler words or other word endings."""
# fmt: on


def parts_list_vocabulary(fields: list[Field], min_headings: int) -> Vocabulary:
    """Build a vocabulary of these fields that also knows the longer headings of real parts lists.

    A row must name `min_headings` fields to be taken for the row of headings.
    """
    fields = [
        replace(field, headings=field.headings + _EXTRA_HEADINGS.get(field.name, ()))
        for field in fields
    ]
    return Vocabulary(fields, min_headings, _FILLERS.split(), _LOOSELY_MATCHED)


def structure_vocabulary() -> Vocabulary:
    """Build the vocabulary of every column that a parts list can have."""
    vocabulary = parts_list_vocabulary([*ELEMENT_FIELDS.values(), *_TABLE_ONLY], min_headings=2)
    # The headings of these fields often mean something else, so they raise no questions.
    vocabulary.tentative = frozenset((*SYSTEM_FIELDS, "total_cost"))
    return vocabulary


def is_native_format(table: Table) -> bool:
    """Return whether the table was written for this application, and so means just what it says."""
    return all(
        (column := table.column(name)) and column.heading == name for name in ("id", "parent")
    )
