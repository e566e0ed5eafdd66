"""Who is let in. These rows decide the scope, so they cannot depend on one."""

from django.db import models
from django.utils import timezone

from vehicles.models.organisation import Organisation
from vehicles.models.user import User
from vehicles.models.vehicle import Vehicle
from vehicles.rights import Role


class Membership(models.Model):
    class Rank(models.TextChoices):
        ADMINISTRATOR = "administrator"
        STAFF = "staff"

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=15, choices=Rank)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "organisation"], name="membership_once")
        ]

    def __str__(self) -> str:
        return f"{self.user} as {self.role}"


class Grant(models.Model):
    vehicle = models.ForeignKey(Vehicle, models.PROTECT, related_name="grants")
    user = models.ForeignKey(User, models.PROTECT, related_name="grants")
    role = models.CharField(max_length=15, choices=Role)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "vehicle", "role"], name="grant_once")
        ]

    def __str__(self) -> str:
        return f"{self.user} as {self.role}"


class Invitation(models.Model):
    """To a role on one vehicle or, with no vehicle, in the organisation. Deleted once used."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    vehicle = models.ForeignKey(Vehicle, models.PROTECT, null=True, related_name="+")
    email = models.EmailField()
    role = models.CharField(max_length=15, choices=[*Membership.Rank.choices, *Role.choices])
    digest = models.CharField(max_length=64, unique=True)
    invited_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.email} as {self.role}"

    @property
    def expired(self) -> bool:
        return self.expires_at <= timezone.now()


class ApiToken(models.Model):
    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=100, help_text="What will use it.")
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(default=timezone.now)
    last_used_on = models.DateField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name
