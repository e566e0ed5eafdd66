"""Year-end in bulk: draft PDFs, or an export, of all of an organisation's vehicles."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import IO, Any

from django.core.exceptions import PermissionDenied
from django.db.models import Count, Q, QuerySet

from assessments.models import Assessment
from jobs import queue
from jobs.models import Job
from reporting import imprint, records, snapshots
from reporting.archives import archive
from reporting.calc.snapshot import Snapshot
from reporting.documents.issue import make_pdf
from reporting.models import Batch, BatchItem, Publication
from reporting.services.documents import NotReady, file_name, safe_name
from reporting.services.rendering import HOPELESS
from reporting.workbook import auditor_workbook
from tabular.write import write_csv
from vehicles.access import unscoped, vehicles_for, within, within_vehicles
from vehicles.calc.display import long_date
from vehicles.errors import Conflict, Refused
from vehicles.models import Organisation, User, Vehicle
from vehicles.rights import Right
from vehicles.services.changes import change
from vehicles.storage import read_blob, save_blob

SUMMARY = (
    "as_of",
    "capital.nav",
    *(f"returns.total.{horizon}" for horizon in ("1y", "3y", "5y", "10y", "since_inception")),
    "irr",
    *(f"multiples.{name}" for name in ("pic", "dpi", "rvpi", "tvpi")),
    *(f"compliance.{name}" for name in ("overall", "completed", "assessments")),
)
_PENDING = Q(job__status__in=[Job.Status.QUEUED, Job.Status.RUNNING])
_FAILED = Q(job__status=Job.Status.FAILED)


@dataclass(frozen=True, slots=True)
class Progress:
    """Reads like a job, since that is what it is to the person who waits."""

    vehicles: int
    waiting: int
    failed: int

    @property
    def pending(self) -> bool:
        return self.waiting > 0

    @property
    def finished(self) -> int:
        return self.vehicles - self.waiting

    @property
    def progress(self) -> float:
        return self.finished / self.vehicles if self.vehicles else 1

    @property
    def status(self) -> Job.Status:
        if self.pending:
            return Job.Status.RUNNING
        return Job.Status.FAILED if self.failed else Job.Status.DONE


def batches_of(user: User, organisation: Organisation) -> QuerySet[Batch]:
    """A batch is its requester's alone: it covers the vehicles that they may see."""
    with within(organisation):
        return Batch.objects.filter(requested_by=user)


def covered(user: User, organisation: Organisation) -> QuerySet[Vehicle]:
    return vehicles_for(user, Right.VIEW).filter(organisation=organisation)


def items_of(batch: Batch) -> QuerySet[BatchItem]:
    """Without the vehicles to which its requester has since lost access."""
    with unscoped():
        items = BatchItem.objects.filter(batch=batch).select_related("vehicle", "job")
    return items.filter(vehicle__in=vehicles_for(batch.requested_by, Right.VIEW))


def progress_of(batch: Batch) -> Progress:
    counts = items_of(batch).aggregate(
        vehicles=Count("pk"),
        waiting=Count("pk", filter=_PENDING),
        failed=Count("pk", filter=_FAILED),
    )
    return Progress(**counts)


def start_batch(user: User, organisation: Organisation, action: str, period_end: date) -> Batch:
    if action not in Batch.Action.values:
        raise Refused("Choose between rendering drafts and exporting.")
    with change(user, Right.ORGANISE, organisation) as log:
        ids = list(covered(user, organisation).values_list("pk", flat=True))
        if not ids:
            raise PermissionDenied(f"You have a role on no vehicle of {organisation}.")
        same = batches_of(user, organisation).filter(action=action, period_end=period_end).first()
        if same and progress_of(same).pending:
            return same
        batch = Batch.objects.create(
            organisation=organisation, action=action, period_end=period_end, requested_by=user
        )
        jobs = {pk: queue.enqueue("batch.item", {}, bulk=True) for pk in ids}
        with within_vehicles(ids):
            items = (BatchItem(vehicle_id=pk, batch=batch, job=job) for pk, job in jobs.items())
            BatchItem.objects.bulk_create(items)
        log("batch.started", f"Started in bulk: {batch}", batch=batch.pk, vehicles=ids)
    return batch


def retry_batch(user: User, batch: Batch) -> None:
    with change(user, Right.ORGANISE, batch.organisation) as log:
        if not sum(queue.retry(item.job) for item in items_of(batch).filter(_FAILED)):
            raise Conflict("No vehicle of this batch has failed.")
        log("batch.retried", f"Tried again in bulk: {batch}", batch=batch.pk)


def do_item(job: Job) -> queue.Store:
    with unscoped():
        items = BatchItem.objects.filter(job=job)
    item = items.select_related("batch", "vehicle__organisation").get()
    try:
        with within(item.vehicle):
            snapshot, files, note = _work(item.vehicle, item.batch)
    except Refused as nothing:
        reason = str(nothing)
        return lambda: items.update(note=reason)
    except HOPELESS as error:
        raise queue.Hopeless(str(error)) from error
    figures = {figure.key: figure.value for figure in snapshot.figures if figure.key in SUMMARY}
    return lambda: items.update(files=files, figures=figures, note=note)


def open_batch(batch: Batch) -> IO[bytes]:
    """A folder for each vehicle, and a summary that also names those left out or failed."""
    if progress_of(batch).pending:
        raise NotReady("This batch is still at work.")
    return archive(_contents(list(items_of(batch))))


def _work(vehicle: Vehicle, batch: Batch) -> tuple[Snapshot, list[tuple[str, str]], str]:
    end = batch.period_end
    report = Assessment.objects.filter(period_end=end).select_related("vehicle").first()
    exporting = batch.action == Batch.Action.EXPORT
    current = records.publications().filter(report=report, status=Publication.Status.CURRENT)
    if exporting and report and (publication := current.first()):
        snapshot = snapshots.load(publication.submission.snapshot_sha256)
        published = records.documents().filter(publication=publication)
        files = [(f"{document}.pdf", document.sha256) for document in published]
        return snapshot, files + _data(snapshot), f"As published in version {publication.version}."
    kinds = snapshots.kinds_to_make(vehicle, end, report, None)
    snapshot = snapshots.take(vehicle, end, report, kinds)
    days = {kind: snapshots.date_of(snapshot, kind) for kind in kinds}
    notes = ["From current data; not reviewed.", *snapshots.lacking(vehicle, end, report).values()]
    notes += [f"The last NAV is of {long_date(day)}." for day in days.values() if day != end]
    if exporting:
        return snapshot, _data(snapshot), " ".join(notes)
    issue, files = imprint.issue_of(imprint.of_draft(vehicle.organisation)), []
    for kind, day in days.items():
        name = file_name(vehicle.name, kind, day, None)
        files.append((f"{name}.pdf", save_blob(make_pdf(snapshot, kind, issue))))
    return snapshot, files, " ".join(notes)


def _data(snapshot: Snapshot) -> list[tuple[str, str]]:
    workbook = save_blob(auditor_workbook(snapshot))
    return [("workbook.xlsx", workbook), ("snapshot.json", snapshots.save(snapshot))]


def _contents(items: list[BatchItem]) -> Iterator[tuple[str, bytes]]:
    rows: list[list[Any]] = [["vehicle", "currency", "files", "note", *SUMMARY]]
    alike = Counter(safe_name(item.vehicle.name).casefold() for item in items)
    for item in items:
        vehicle, folder = item.vehicle, safe_name(item.vehicle.name)
        if alike[folder.casefold()] > 1:
            folder += f" ({vehicle.pk})"
        for name, sha256 in item.files:
            yield f"{folder}/{name}", read_blob(sha256)
        note = f"Failed. {item.job.error}" if item.job.status == Job.Status.FAILED else item.note
        figures = map(item.figures.get, SUMMARY)
        rows.append([vehicle.name, vehicle.currency, len(item.files), note, *figures])
    yield "summary.csv", write_csv(rows)
