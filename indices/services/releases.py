"""Issuing a release. There is no preview: each compilation is a disclosure, and is remembered."""

from collections.abc import Callable
from datetime import date

from django.utils import timezone

from indices.calc.engine import Options, compile_index
from indices.calc.guard import Disclosed
from indices.calc.peers import CannotCompile
from indices.calc.release import Release
from indices.files.supplement import supplement
from indices.models import IndexRelease, PeerIndex
from indices.services.indices import require_every_vehicle
from indices.stored import participations_in, peers_of, releases_of, usual_as_of
from jobs.models import Job
from jobs.queue import Hopeless, Store, enqueue
from vehicles.access import unscoped, within
from vehicles.calc.display import long_date
from vehicles.errors import Conflict, Refused
from vehicles.models import User
from vehicles.rights import Right
from vehicles.services.changes import change, unattended_change
from vehicles.storage import save_blob

JOB = "index-release"
# From the release, the index's name, the day of issue, its owner, and whether its data is invented.
Render = Callable[[Release, str, date, str, bool], bytes]


def ask_for_release(user: User, index: PeerIndex, as_of: date | None = None) -> IndexRelease:
    with change(user, Right.ORGANISE, index.organisation) as log:
        index.refresh_from_db()
        require_every_vehicle(user, index)
        unfinished = IndexRelease.objects.filter(issued_at=None)
        # Two at once would not know what the other discloses.
        if unfinished.exclude(job__status=Job.Status.FAILED).exists():
            raise Conflict("Another release of your organisation is being made. Wait for it.")
        if not participations_in(index).filter(accepted=True).exists():
            raise Refused("The index has no vehicles. Add some first.")
        if not (as_of := as_of or usual_as_of(index)):
            raise Refused("None of the vehicles has a NAV. Import their ledgers first.")
        if as_of.year < 1900:
            raise Refused("Give a date from 1900 on.")
        unfinished.filter(index=index).delete()
        last = releases_of(index).first()
        if last and index.frozen and as_of < last.as_of:
            raise Refused(f"The history is frozen up to {long_date(last.as_of)}. Use a later date.")
        release = IndexRelease.objects.create(
            organisation=index.organisation,
            index=index,
            number=last.number + 1 if last else 1,
            as_of=as_of,
            job=enqueue(JOB, {"index": index.pk}),
            asked_by=log.actor,
        )
        log("index.release_asked", f"Asked for {release}", as_of=as_of)
    return release


def issue(job: Job, render: Render) -> Store:
    """The job. `render` comes from outside, because documents lie in a later layer."""
    with unscoped():
        release = IndexRelease.objects.select_related("index__organisation").get(job=job)
    index, owner = release.index, release.index.organisation
    taking_part = participations_in(index).filter(accepted=True)
    vehicles = [part.vehicle for part in taking_part.all()]
    if not vehicles:
        raise Hopeless("The index has no vehicles any more.")
    with within(owner):
        issued = IndexRelease.objects.exclude(issued_at=None)
        earlier = [Disclosed(**one) for one in issued.values_list("disclosed", flat=True)]
        last = issued.filter(index=index).first()
    today = timezone.localdate()
    options = Options(
        as_of=release.as_of,
        currency=index.currency,
        exchange="variable" if index.variable_rates else "fixed",
        frozen=index.frozen,
        previous=last.figures() if last else None,
        detected=today,
        materiality=index.materiality,
        earlier=earlier,
    )
    method = index.method
    peers = peers_of(vehicles, owner, method.method == "assets" or bool(method.rules))
    try:
        compiled = compile_index(method, peers, options)
    except CannotCompile as error:
        raise Hopeless(str(error)) from None
    figures, invented = compiled.release, any(vehicle.invented for vehicle in vehicles)
    release.as_of, release.weights = figures.as_of, compiled.weights
    release.disclosed = compiled.disclosed.model_dump(mode="json")
    release.figures_sha256 = save_blob(figures.model_dump_json().encode())
    release.supplement_sha256 = save_blob(supplement(figures, index.name))
    release.pdf_sha256 = save_blob(render(figures, index.name, today, owner.name, invented))

    def store() -> None:
        with unattended_change(release.asked_by, owner) as log:
            still = set(
                taking_part.select_for_update(of=("self",)).values_list("vehicle", flat=True)
            )
            if any(vehicle.pk not in still for vehicle in vehicles):
                raise Hopeless("A vehicle left the index meanwhile. Issue the release again.")
            release.issued_at = timezone.now()
            release.save()
            log("index.released", f"Issued {release}", as_of=release.as_of, files=release.files)

    return store
