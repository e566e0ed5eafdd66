from django.db import models
from django.urls import reverse
from django.utils import timezone

from assessments.files.layouts import ID_LENGTH
from assessments.models import Assessment
from vehicles.models import User, VehicleData


class Submission(VehicleData):
    """A report, frozen for review. Only its status and the decisions on it change."""

    class Status(models.TextChoices):
        SUBMITTED = "submitted", "In review"
        RETURNED = "returned", "Sent back"
        RECALLED = "recalled", "Recalled"
        APPROVED = "approved", "Approved"
        PUBLISHING = "publishing", "Being published"
        PUBLISHED = "published", "Published"

    report = models.ForeignKey(Assessment, models.PROTECT, related_name="+")
    number = models.PositiveIntegerField()
    status = models.CharField(max_length=10, choices=Status, default=Status.SUBMITTED)
    kinds = models.JSONField()
    snapshot_sha256 = models.CharField(max_length=64)
    dossier_sha256 = models.CharField(max_length=64)
    key_figures = models.JSONField()
    note = models.TextField(blank=True)
    correction_reason = models.TextField(blank=True)
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    submitted_at = models.DateTimeField(default=timezone.now)
    approved_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    approved_at = models.DateTimeField(null=True)
    approval_note = models.TextField(blank=True)
    # Sent back or recalled, which may follow an approval.
    ended_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    ended_at = models.DateTimeField(null=True)
    ending_note = models.TextField(blank=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(fields=["report", "number"], name="submission_number_once"),
            models.UniqueConstraint(
                fields=["report"],
                condition=models.Q(status__in=["submitted", "approved", "publishing"]),
                name="one_submission_under_way",
            ),
        ]
        indexes = [models.Index(fields=["status", "vehicle"])]

    def __str__(self) -> str:
        return f"Submission {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("submission", args=self.place)

    @property
    def place(self) -> list[int]:
        """The ids that its routes take."""
        return [self.vehicle_id, self.report_id, self.pk]

    @property
    def under_review(self) -> bool:
        return self.status in (self.Status.SUBMITTED, self.Status.APPROVED)

    @property
    def ended(self) -> bool:
        return self.status in (self.Status.RETURNED, self.Status.RECALLED)

    @property
    def self_approved(self) -> bool:
        return self.approved_by_id == self.submitted_by_id


class Finding(VehicleData):  # type: ignore[django-manager-missing]
    """It stays with its report through later submissions, until a reviewer closes it."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    question = models.CharField(max_length=ID_LENGTH, blank=True)
    figure = models.CharField(max_length=400, blank=True)
    subject = models.TextField(blank=True)  # the answer or figure as it stood, in words
    text = models.TextField()
    by_auditor = models.BooleanField()
    raised_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    raised_at = models.DateTimeField(default=timezone.now)
    closed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    closed_at = models.DateTimeField(null=True)
    closing_note = models.TextField(blank=True)

    replies: "models.Manager[Reply]"

    class Meta:
        ordering = ["id"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(question="") | models.Q(figure=""), name="finding_on_one_thing"
            )
        ]

    def __str__(self) -> str:
        return self.text

    @property
    def open(self) -> bool:
        return self.closed_at is None


class Reply(VehicleData):
    finding = models.ForeignKey(Finding, models.PROTECT, related_name="replies")
    text = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text


class Conclusion(VehicleData):
    """An auditor's own words on one submission. The trail keeps those that they replaced."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    text = models.TextField()
    printed = models.BooleanField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text
