from django.db import models
from django.utils import timezone


class Job(models.Model):
    """Knows nothing of rights: the row that points to a job decides who may see it."""

    class Status(models.TextChoices):
        QUEUED = "queued", "Waiting"
        RUNNING = "running", "In progress"
        DONE = "done", "Ready"
        FAILED = "failed", "Failed"

    kind = models.CharField(max_length=60)
    payload = models.JSONField(default=dict)
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    bulk = models.BooleanField(default=False, help_text="Yields to jobs that someone waits for.")
    attempts = models.PositiveSmallIntegerField(default=0)
    error = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    due_at = models.DateTimeField(default=timezone.now)
    lease = models.UUIDField(null=True, help_text="Names the one attempt that may store a result.")
    heard_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(fields=["status", "bulk", "id"])]

    def __str__(self) -> str:
        return f"{self.kind} {self.pk}"

    @property
    def pending(self) -> bool:
        return self.status in (self.Status.QUEUED, self.Status.RUNNING)


class Pulse(models.Model):
    """A single row: when a worker last showed life."""

    at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Worker heard at {self.at}"
