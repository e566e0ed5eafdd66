import secrets

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils import timezone

from indices.calc.profiles import PROFILES
from indices.calc.release import Release
from indices.calc.restatements import MATERIALITY
from indices.calc.rules import Profile
from jobs.models import Job
from vehicles.models import OrganisationData, VehicleData
from vehicles.storage import read_blob


def new_code() -> str:
    return secrets.token_hex(12)


class PeerIndex(OrganisationData):
    """Its profile, currency and kind of rates never change: they are what guests consent to."""

    name = models.CharField(max_length=200)
    profile = models.CharField("method", max_length=40)
    currency = models.CharField(
        max_length=3,
        blank=True,
        validators=[RegexValidator(r"\A[A-Z]{3}\Z", "Give a three-letter code, such as EUR.")],
        help_text="Leave it empty for the method’s own.",
    )
    variable_rates = models.BooleanField(
        "include currency movements",
        default=False,
        help_text="Only MSCI’s debt fund and direct property methods offer this.",
    )
    frozen = models.BooleanField(
        "freeze the history",
        default=False,
        help_text="Issued periods then change only to correct a material error within 36 months.",
    )
    materiality = models.FloatField(
        default=MATERIALITY,
        validators=[MinValueValidator(0), MaxValueValidator(1)],
        help_text="The least change of a figure that is restated, as a fraction.",
    )
    # It lets a manager offer a vehicle, and nothing more until the owner accepts.
    code = models.CharField(max_length=24, unique=True, default=new_code, editable=False)

    class Meta:
        ordering = ["name", "id"]
        constraints = [
            models.UniqueConstraint("organisation", Lower("name"), name="index_name_once")
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("index", args=[self.organisation_id, self.pk])

    @property
    def method(self) -> Profile:
        return PROFILES[self.profile]


class Participation(VehicleData):
    """A vehicle of the index's own organisation, or another's that has its manager's consent."""

    index = models.ForeignKey(PeerIndex, models.CASCADE, related_name="+")
    accepted = models.BooleanField(default=False)
    since = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint("index", "vehicle", name="participation_once")]

    def __str__(self) -> str:
        return f"{self.vehicle} in {self.index}"

    @property
    def guest(self) -> bool:
        return self.vehicle.organisation_id != self.index.organisation_id


class IndexRelease(OrganisationData):
    """Written once, by its job. The three digests name files in `vehicles.storage`."""

    index = models.ForeignKey(PeerIndex, models.PROTECT, related_name="+")
    number = models.PositiveIntegerField()
    as_of = models.DateField()
    job = models.ForeignKey(Job, models.PROTECT, related_name="+")
    asked_by = models.CharField(max_length=500)
    issued_at = models.DateTimeField(null=True)
    figures_sha256 = models.CharField(max_length=64, blank=True)
    pdf_sha256 = models.CharField(max_length=64, blank=True)
    supplement_sha256 = models.CharField(max_length=64, blank=True)
    # Never shown: the guests behind each figure, and who weighs heavily in each series.
    disclosed = models.JSONField(default=dict)
    weights = models.JSONField(default=dict)

    class Meta:
        ordering = ["-id"]
        constraints = [models.UniqueConstraint("index", "number", name="release_number_once")]

    def __str__(self) -> str:
        return f"{self.index}, release {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("index-release", args=[self.organisation_id, self.index_id, self.pk])

    def figures(self) -> Release:
        return Release.load(read_blob(self.figures_sha256))

    @property
    def files(self) -> dict[str, str]:
        return {
            "snapshot.pdf": self.pdf_sha256,
            "supplement.xlsx": self.supplement_sha256,
            "figures.json": self.figures_sha256,
        }
