from typing import cast

from django.db import models
from django.utils import timezone

from assessments.calc.answers import CHOICES, Answer, Choice
from assessments.files.layouts import ID_LENGTH
from assessments.models.assessment import Assessment
from vehicles.models import User, VehicleData


class OnQuestion(VehicleData):
    """Something that a person put to one question of a report."""

    assessment = models.ForeignKey(Assessment, models.CASCADE, related_name="+", db_index=False)
    question = models.CharField(max_length=ID_LENGTH)
    author = models.ForeignKey(User, models.PROTECT, related_name="+", db_index=False)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True


class AnswerState(OnQuestion):
    version = models.PositiveIntegerField(default=0)
    value = models.CharField(max_length=14, choices=list(CHOICES.items()), blank=True)
    reason = models.TextField(blank=True)
    confirmed = models.BooleanField(default=True)
    note = models.TextField(blank=True)  # how it came about, unless it was simply typed

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self.question}: {self.value or 'unanswered'}"

    @property
    def answer(self) -> Answer | None:
        return Answer(cast(Choice, self.value), self.reason) if self.value else None

    @property
    def content(self) -> tuple[str, str, bool]:
        return self.value, self.reason, self.confirmed


class SavedAnswer(AnswerState):
    """A cleared answer keeps its row, so that no version number is ever used twice."""

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["assessment", "question"], name="answer_once")
        ]


class Revision(AnswerState):
    """An answer as one change left it. A change of its evidence repeats the version."""

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["assessment", "question"])]


class Comment(OnQuestion):
    """Internal to those who work on the report: no document prints it."""

    text = models.TextField()

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["assessment", "question"])]

    def __str__(self) -> str:
        return self.text
