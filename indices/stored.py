"""Reading stored indices, and stored vehicles as peers. Each function opens its own scope."""

from collections.abc import Iterable, Sequence
from datetime import date
from statistics import median_low

import pandas as pd
from django.db.models import Max, Q, QuerySet

from indices.calc.eligibility import Eligibility, eligibility
from indices.calc.facts import Value
from indices.calc.peers import Peer, Peers
from indices.calc.rules import Profile
from indices.calc.timeline import last_end
from indices.models import IndexRelease, Participation, PeerIndex, StatedFact
from performance.models import LedgerRow
from performance.services.measures import measured_ledger
from performance.services.rates import rates_of
from properties.calc.places import country_code
from properties.services.stored import records_of
from vehicles.access import organisations_for, unscoped, within_vehicles
from vehicles.models import Organisation, User, Vehicle


def manager_of(vehicle: Vehicle) -> str:
    return vehicle.manager or vehicle.organisation.name


def profile_facts(vehicle: Vehicle) -> dict[str, Value]:
    """What the vehicle's profile already says. A stated fact outranks it."""
    found = {
        "structure": vehicle.structure,
        "style": vehicle.style,
        "domicile": country_code(vehicle.domicile),
        "vintage": vehicle.vintage_year,
        "valuation_frequency": vehicle.nav_frequency,
        "cash_flow_frequency": vehicle.cash_flow_frequency,
        "inrev_nav": vehicle.nav_basis == "inrev",
    }
    return {key: value for key, value in found.items() if value}


def stated_facts(vehicles: Iterable[Vehicle]) -> dict[tuple[int, date | None], dict[str, Value]]:
    """By vehicle and date, the undated first."""
    found: dict[tuple[int, date | None], dict[str, Value]] = {}
    with within_vehicles(vehicle.pk for vehicle in vehicles):
        for pk, day, key, value in StatedFact.objects.values_list(
            "vehicle", "date", "key", "value"
        ):
            found.setdefault((pk, day), {})[key] = value
    return dict(sorted(found.items(), key=lambda item: (item[0][0], item[0][1] or date.min)))


def peers_of(vehicles: Sequence[Vehicle], host: Organisation, properties: bool = True) -> Peers:
    peers = tuple(
        Peer(str(v.pk), v.name, manager_of(v), v.currency, v.organisation_id != host.pk)
        for v in vehicles
    )
    rows: list[dict[str, object]] = [
        {"vehicle": str(v.pk), "date": None, **profile_facts(v)} for v in vehicles
    ]
    rows += [
        {"vehicle": str(pk), "date": day, **facts}
        for (pk, day), facts in stated_facts(vehicles).items()
    ]
    statements = pd.DataFrame(rows)
    statements["date"] = pd.to_datetime(statements["date"].to_numpy(dtype="datetime64[D]"))
    records = [
        frame.assign(vehicle=str(vehicle.pk))
        for vehicle in (vehicles if properties else ())
        if (frame := records_of(vehicle)) is not None
    ]
    # With rates of its own, the host could give one guest all the weight, and so read its return.
    rates = None if any(peer.guest for peer in peers) else rates_of(host)
    held = pd.concat(records, ignore_index=True) if records else None
    return Peers(peers, measured_ledger(vehicles), statements, held, rates)


def eligibility_of(vehicle: Vehicle, profiles: Iterable[Profile]) -> list[Eligibility]:
    """Empty until the ledger has a NAV."""
    peers = peers_of([vehicle], vehicle.organisation)
    return eligibility(peers, profiles)[0] if peers.ledger.of_type("nav").any() else []


def participations_in(index: PeerIndex) -> QuerySet[Participation]:
    with unscoped():  # they belong to vehicles of any organisation
        found = Participation.objects.filter(index=index)
    return found.select_related("index", "vehicle__organisation").order_by("vehicle__name", "id")


def consents_of(vehicle: Vehicle) -> QuerySet[Participation]:
    with within_vehicles([vehicle.pk]):
        return Participation.objects.select_related("index__organisation", "vehicle")


def releases_of(index: PeerIndex) -> QuerySet[IndexRelease]:
    with unscoped():
        found = IndexRelease.objects.filter(index=index)
    return found.select_related("index", "job").defer("disclosed", "weights")


def releases_for(user: User, vehicle: Vehicle) -> QuerySet[IndexRelease]:
    """Of the indices that the vehicle takes part in, and of its organisation's for its members."""
    joined = consents_of(vehicle).filter(accepted=True).values("index")
    own = organisations_for(user).filter(pk=vehicle.organisation_id)
    with unscoped():
        found = IndexRelease.objects.filter(Q(index__in=joined) | Q(organisation__in=own))
    issued = found.exclude(issued_at=None)
    return issued.select_related("index", "organisation", "job").defer("disclosed", "weights")


def usual_as_of(index: PeerIndex) -> date | None:
    """The last period end that most of the index's vehicles have reached."""
    ids = list(participations_in(index).filter(accepted=True).values_list("vehicle", flat=True))
    with within_vehicles(ids):
        navs = LedgerRow.objects.filter(current=True, type="nav").order_by().values("vehicle")
        days = list(navs.annotate(last=Max("date")).values_list("last", flat=True))
    return last_end(median_low(days), index.method.review_months) if days else None
