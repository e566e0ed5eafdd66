from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils import timezone

from assessments.calc.progress import Progress, Summary
from assessments.calc.questionnaire import Questionnaire
from assessments.files import editions
from assessments.files.layouts import ID_LENGTH
from vehicles.calc.display import long_date
from vehicles.models import OrganisationData, User, VehicleData


class OwnQuestionnaire(OrganisationData):
    """It never changes: a revised one is imported beside it, and reports move to that."""

    title = models.CharField(max_length=200)
    content = models.JSONField()
    question_count = models.PositiveIntegerField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.title

    @cached_property
    def questionnaire(self) -> Questionnaire:
        return Questionnaire.from_json(self.content)


class Assessment(VehicleData):
    """What pages call a report: one vehicle's answers for one period, to one questionnaire."""

    class Kind(models.TextChoices):
        ANNUAL = "annual"
        INTERIM = "interim"

    class Stage(models.TextChoices):
        DRAFT = "draft"
        SUBMITTED = "submitted", "In review"
        APPROVED = "approved"
        PUBLISHED = "published"

    period_end = models.DateField()
    kind = models.CharField(max_length=7, choices=Kind, default=Kind.ANNUAL)
    due_date = models.DateField(null=True, blank=True)
    edition = models.CharField(max_length=20)
    version = models.PositiveSmallIntegerField()
    own_questionnaire = models.ForeignKey(
        OwnQuestionnaire, models.PROTECT, null=True, blank=True, related_name="+"
    )
    stage = models.CharField(max_length=12, choices=Stage, default=Stage.DRAFT)
    locked = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=0)

    # Worked out with every change, and for both structures, so a new profile cannot outdate it.
    left_if_open = models.PositiveIntegerField(default=0)
    left_if_closed = models.PositiveIntegerField(default=0)
    progress = models.JSONField(default=dict)

    class Meta:
        ordering = ["-period_end", "kind", "id"]
        constraints = [
            models.UniqueConstraint(fields=["vehicle", "period_end", "kind"], name="report_once")
        ]
        indexes = [models.Index(fields=["stage", "vehicle"])]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} report to {long_date(self.period_end)}"

    def get_absolute_url(self) -> str:
        return reverse("report", args=[self.vehicle_id, self.pk])

    @property
    def questionnaire(self) -> Questionnaire:
        own = self.own_questionnaire
        return own.questionnaire if own else editions.load(self.edition, self.version)

    @property
    def summary(self) -> Summary:
        return Summary(tuple(map(Progress.from_json, self.progress[self.vehicle.structure])))

    @property
    def overdue(self) -> bool:
        late = self.due_date is not None and self.due_date < timezone.localdate()
        return late and self.stage != self.Stage.PUBLISHED


class Assignment(VehicleData):
    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="+")
    module = models.CharField(max_length=ID_LENGTH)
    user = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assessment", "module"], name="assignment_once")
        ]

    def __str__(self) -> str:
        return f"{self.module}: {self.user}"
