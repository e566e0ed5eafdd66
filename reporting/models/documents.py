from django.db import models
from django.utils import timezone

from assessments.models import Assessment
from jobs.models import Job
from reporting.models.publication import Publication, ShareLink
from reporting.models.review import Submission
from vehicles.models import User, VehicleData


class Kind(models.TextChoices):
    STATEMENT = "compliance-statement", "Compliance statement"
    DISCLOSURE = "performance-disclosure", "Performance disclosure"


class Document(VehicleData):
    """A PDF and its Word twin, each rendered once. Without a publication it is a draft."""

    kind = models.CharField(max_length=30, choices=Kind)
    period_end = models.DateField()
    name = models.CharField(max_length=300)  # of its files, without the extension
    report = models.ForeignKey(Assessment, models.PROTECT, null=True, related_name="+")
    submission = models.ForeignKey(Submission, models.PROTECT, null=True, related_name="+")
    publication = models.ForeignKey(
        Publication, models.CASCADE, null=True, related_name="documents"
    )
    snapshot_sha256 = models.CharField(max_length=64)
    imprint = models.JSONField()  # see reporting.imprint
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(default=timezone.now)
    job = models.OneToOneField(Job, models.PROTECT, related_name="+")
    sha256 = models.CharField(max_length=64, blank=True, db_index=True)
    size = models.PositiveBigIntegerField(null=True)
    word_job = models.OneToOneField(Job, models.PROTECT, null=True, related_name="+")
    word_sha256 = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["publication", "kind"], name="published_kind_once")
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def draft(self) -> bool:
        return self.publication_id is None

    @property
    def held_back(self) -> bool:
        """A file without a watermark stays on the server until it is published."""
        publication = self.publication
        return publication is not None and publication.status == Publication.Status.PREPARING

    @property
    def ready(self) -> bool:
        return bool(self.sha256) and not self.held_back

    @property
    def word_ready(self) -> bool:
        return bool(self.word_sha256) and not self.held_back

    @property
    def jobs(self) -> list[Job]:
        return [job for job in (self.job, self.word_job) if job]

    @property
    def pending(self) -> bool:
        return any(job.pending for job in self.jobs)

    @property
    def failed(self) -> bool:
        return any(job.status == Job.Status.FAILED for job in self.jobs)


class Download(VehicleData):
    """Of a published document: by a person, or through a link."""

    document = models.ForeignKey(Document, models.PROTECT, related_name="+")
    format = models.CharField(max_length=4, choices=[("pdf", "PDF"), ("docx", "Word")])
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    link = models.ForeignKey(ShareLink, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.user or self.link}: {self.document}"


class AuditPack(VehicleData):
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(default=timezone.now)
    job = models.OneToOneField(Job, models.PROTECT, related_name="+")
    sha256 = models.CharField(max_length=64, blank=True)
    size = models.PositiveBigIntegerField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Audit pack {self.pk}"
