"""Resources: the stocks, services, crews and common causes that elements share.

An element uses a resource by giving its name. An element that gives a resource's inputs but no name
has a private resource, which only its own copies share.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.units import COUNT, HOURS, MONEY
from ismpn_desktop.model.fields import Field, declare, declared_fields

ResourceKey = tuple[str, str]
"""The kind and name that identify a resource."""

ResourceOverrides = Mapping[ResourceKey, Mapping[str, Any]]
"""New values for inputs of resources, by resource and then by the input's name."""

# The titles of the sections of a form.
SERVICE = _("Scheduled service")
SPARES = _("Spares")
DEPOT = _("Sites and depot")
CREW = _("Crew and repair")
COMMON_CAUSE = _("Common cause")


@dataclass(frozen=True)
class Resource:
    """A named thing that elements share.

    Each subclass is one kind, and declares that kind's inputs.
    """

    name: str

    kind: ClassVar[str]
    """The key of this kind in `RESOURCE_KINDS`."""
    title: ClassVar[str]
    """The untranslated label of this kind."""
    name_field: ClassVar[str]
    """The input of an element that holds the name of its resource of this kind."""

    @property
    def key(self) -> ResourceKey:
        """The kind and name that identify the resource."""
        return self.kind, self.name

    @property
    def label(self) -> str:
        """The translated kind followed by the name, for messages."""
        return tr("{kind} “{name}”", kind=tr(self.title), name=self.name)

    @property
    def values(self) -> dict[str, Any]:
        """A new dictionary of the inputs that are not empty, by name."""
        values = {name: getattr(self, name) for name in RESOURCE_FIELDS[self.kind]}
        return {name: value for name, value in values.items() if value is not None}


# fmt: off
@dataclass(frozen=True, kw_only=True)
class Stock(Resource):
    """The stock of spares for one part number, with the way in which it is replenished."""
    kind, title, name_field = "stock", _("Stock"), "part_number"

    spares: int | None = declare(
        _("Spares in stock"), "integer", unit=COUNT, section=SPARES, high=10_000,
        help=_("Each spare taken is reordered at once. Empty: unlimited."),
        headings=("spare parts", "stock", "зіп", "запас", "запасні частини", "зип",
                  "запасные части", "запчастин у запасі"))
    lead_time: float | None = declare(
        _("Lead time"), unit=HOURS, section=SPARES,
        help=_("Calendar time from ordering a spare to its arrival. Empty: 0."),
        headings=("delivery time", "час постачання", "термін постачання", "час доставки",
                  "срок поставки", "время поставки", "время доставки"))
    local_share: float | None = declare(
        _("Share mended at the site"), section=DEPOT, high=1,
        help=_("The chance, from 0 to 1, that a used spare is mended at the site and not ordered "
               "from the depot. Empty: 0."),
        headings=("частка ремонту на місці",))
    local_time: float | None = declare(
        _("Mending time at the site"), unit=HOURS, section=DEPOT,
        help=_("Calendar time until a spare mended at the site is back on its shelf. Empty: 0."),
        headings=("час ремонту на місці",))
    depot_spares: int | None = declare(
        _("Spares at the depot"), "integer", unit=COUNT, section=DEPOT, high=10_000,
        help=_("The group kit, from which all sites order. Empty: unlimited."),
        headings=("запчастин на складі",))
    depot_time: float | None = declare(
        _("Depot turnaround"), unit=HOURS, section=DEPOT,
        help=_("Calendar time until the depot has back a spare that was ordered. Empty: 0."),
        headings=("час поповнення складу",))


@dataclass(frozen=True, kw_only=True)
class Service(Resource):
    """A scheduled stop in which all the elements that name it are replaced."""
    kind, title, name_field = "service", _("Service"), "service"

    service_interval: float | None = declare(
        _("Service interval"), unit=HOURS, section=SERVICE, low=1e-9,
        help=_("Operating time between services."),
        headings=("періодичність то", "інтервал то", "периодичность то", "интервал то"))
    service_time: float | None = declare(
        _("Service duration"), unit=HOURS, section=SERVICE,
        help=_("How long the whole stop lasts. Empty: the sum of its elements' preventive times."),
        headings=("тривалість то", "длительность то", "продолжительность то"))
    service_cost: float | None = declare(
        _("Service cost"), unit=MONEY, section=SERVICE,
        help=_("Cost of the whole stop's work, without the new elements. Empty: the sum of "
               "their preventive costs."),
        headings=("вартість то", "стоимость то"))


@dataclass(frozen=True, kw_only=True)
class Crew(Resource):
    """A repair crew, which can do a limited number of jobs at once."""
    kind, title, name_field = "crew", _("Crew"), "crew"

    crew_size: int | None = declare(
        _("Crew size"), "integer", section=CREW, low=1, high=100_000,
        help=_("How many jobs the crew can do at once. Empty: no limit."),
        headings=("розмір бригади", "размер бригады"))
    crew_cost: float | None = declare(
        _("Yearly cost of a member"), unit=MONEY, section=CREW,
        help=_("What each job that the crew can do at once costs a year. It counts in the "
               "life-cycle cost, and not in the cost per hour."),
        headings=("річна вартість члена бригади",))


@dataclass(frozen=True, kw_only=True)
class CommonCause(Resource):
    """A source of shocks that fail all the parts that name it at once, as in the β-factor model."""
    kind, title, name_field = "common_cause", _("Common cause"), "common_cause"

    common_share: float | None = declare(
        _("Common share β"), section=COMMON_CAUSE, high=1, below=True,
        help=_("The share, from 0 to 1, of the longest-lived part's failures that strike all "
               "parts with this cause at once."),
        headings=("beta factor", "частка спільних відмов β"))
# fmt: on


RESOURCE_KINDS: dict[str, type[Resource]] = {
    cls.kind: cls for cls in (Stock, Service, Crew, CommonCause)
}
"""The class of each kind of resource."""
RESOURCE_FIELDS: dict[str, dict[str, Field]] = {
    kind: declared_fields(cls) for kind, cls in RESOURCE_KINDS.items()
}
"""The declarations of the resources' inputs, by kind and then by name."""
RESOURCE_KIND_OF_FIELD = {
    name: RESOURCE_KINDS[kind] for kind, fields in RESOURCE_FIELDS.items() for name in fields
}
"""The class of resource that each of these inputs belongs to, by the input's name."""

Resources = Mapping[ResourceKey, Resource]


def blank_resource(key: ResourceKey) -> Resource:
    """Return a resource with every input empty. A name stands for that until it has values."""
    kind, name = key
    return RESOURCE_KINDS[kind](name)


def resources_by_key(resources: Iterable[Resource]) -> dict[ResourceKey, Resource]:
    """Return the resources in a dictionary, by kind and name."""
    return {resource.key: resource for resource in resources}


def apply_resource_overrides(resources: Resources, overrides: ResourceOverrides) -> Resources:
    """Return the resources with the new values in `overrides` set on them.

    A resource that does not exist yet is created.
    """
    changed = (
        replace(resources.get(key) or blank_resource(key), **values)
        for key, values in overrides.items()
    )
    return {**resources, **resources_by_key(changed)} if overrides else resources
