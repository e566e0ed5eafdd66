"""Who joins, and who leaves."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any

from allauth.account.models import EmailAddress
from django.contrib.auth.password_validation import validate_password
from django.db.models import Count, OuterRef, Q, QuerySet, Subquery
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone

from vehicles.access import Subject, organisation_id_of, within
from vehicles.calc.display import long_date
from vehicles.errors import Refused
from vehicles.models import Grant, Invitation, Membership, Organisation, User, Vehicle
from vehicles.rights import NOT_WITH_AUDITOR, Right, Role
from vehicles.secrets import digest_of, new_secret
from vehicles.services.changes import Log, actor_of, change, unattended_change
from vehicles.services.mail import send_mail, site_link

INVITATION_LIFE = timedelta(days=14)
UNUSABLE = "This invitation has been used, withdrawn or has expired. Ask for a new one."
# Later apps end here what a person holds through a role. Each runs in the vehicle's scope.
AFTER_REVOCATION: list[Callable[[Log, Vehicle, User], None]] = []


def create_user(email: str, name: str, password: str | None) -> User:
    """With no password, the person signs in through single sign-on."""
    user = User(email=email.strip().lower(), name=name)
    if password:
        validate_password(password, user)
    user.set_password(password or None)
    user.full_clean()
    user.save()
    EmailAddress.objects.create(user=user, email=user.email, primary=True, verified=True)
    return user


def invite(user: User, subject: Subject, email: str, role: str) -> tuple[Invitation, str | None]:
    """The invitation, and the link to pass on where the site cannot mail it."""
    with change(user, Right.ADMINISTER, subject) as log:
        invitation, link = issue_invitation(log, email, role, user)
        mailed = send_mail(
            invitation.email,
            f"Attestate: an invitation to {subject}",
            f"{user.name} invites you to {subject} on Attestate, as {role}.\n\n{link}\n\n"
            f"The link works once, until {long_date(invitation.expires_at)}.\n",
        )
    return invitation, None if mailed else link


def issue_invitation(log: Log, email: str, role: str, by: User | None) -> tuple[Invitation, str]:
    """A new invitation replaces an earlier one to the same person and role."""
    subject, email, secret = log.subject, email.strip().lower(), new_secret("inv")
    vehicle = subject if isinstance(subject, Vehicle) else None
    roles = Role.values if vehicle else Membership.Rank.values
    if role not in roles:
        raise Refused(f"The role must be one of: {', '.join(roles)}.")
    if vehicle:
        _check_independence(vehicle, email, role)
    same = {"organisation_id": organisation_id_of(subject), "vehicle": vehicle, "email": email}
    Invitation.objects.filter(role=role, **same).delete()
    invitation = Invitation.objects.create(
        role=role,
        digest=digest_of(secret),
        invited_by=by,
        expires_at=timezone.now() + INVITATION_LIFE,
        **same,
    )
    log("people.invited", f"Invited {email} as {role}", email=email, role=role)
    return invitation, site_link(reverse("invitation", args=[secret]))


def find_invitation(secret: str) -> Invitation:
    invitation = Invitation.objects.filter(digest=digest_of(secret)).first()
    if invitation is None or invitation.expired:
        raise Refused(UNUSABLE)
    return invitation


def accept_invitation(invitation: Invitation, user: User) -> None:
    if user.email != invitation.email:
        raise Refused(f"This invitation is for {invitation.email}. Sign out, then open it again.")
    with unattended_change(actor_of(user), invitation.vehicle or invitation.organisation) as log:
        usable = Invitation.objects.filter(pk=invitation.pk, expires_at__gt=timezone.now())
        if not usable.delete()[0]:
            raise Refused(UNUSABLE)
        admit(log, user, invitation.role)


def admit(log: Log, person: User, role: str) -> None:
    if isinstance(log.subject, Vehicle):
        _check_independence(log.subject, person.email, role)
        Grant.objects.get_or_create(vehicle=log.subject, user=person, role=role)
    else:
        Membership.objects.update_or_create(
            organisation=log.subject, user=person, defaults={"role": role}
        )
        _check_administered(log.subject)
    log("people.joined", f"{person.email} joined as {role}", email=person.email, role=role)


def withdraw_invitation(user: User, subject: Subject, invitation_id: int) -> None:
    with change(user, Right.ADMINISTER, subject) as log:
        invitation = get_object_or_404(invitations_to(subject), pk=invitation_id)
        log("people.uninvited", f"Withdrew the invitation of {invitation}", email=invitation.email)
        invitation.delete()


def revoke(user: User, vehicle: Vehicle, grant_id: int) -> None:
    with change(user, Right.ADMINISTER, vehicle) as log:
        _revoke(log, get_object_or_404(Grant, vehicle=vehicle, pk=grant_id))


def remove_person(user: User, organisation: Organisation, person_id: int) -> None:
    """End all of a person's access to the organisation, and the invitations to or from them."""
    with change(user, Right.ADMINISTER, organisation) as log:
        person = get_object_or_404(people_of(organisation), pk=person_id)
        for grant in Grant.objects.filter(user=person, vehicle__organisation=organisation):
            _revoke(Log(log.actor, grant.vehicle), grant)
        Membership.objects.filter(user=person, organisation=organisation).delete()
        theirs = Q(email=person.email) | Q(invited_by=person)
        Invitation.objects.filter(theirs, organisation=organisation).delete()
        _check_administered(organisation)
        log("people.removed", f"Removed {person.email}", email=person.email)


def people_of(organisation: Organisation) -> QuerySet[User]:
    """Members, and everyone with a role on one of the organisation's vehicles."""
    members = Membership.objects.filter(organisation=organisation).values("user")
    granted = Grant.objects.filter(vehicle__organisation=organisation).values("user")
    return User.objects.filter(Q(pk__in=members) | Q(pk__in=granted)).order_by("name", "id")


def people_with_roles(organisation: Organisation) -> QuerySet[Any]:
    rank = organisation.memberships.filter(user=OuterRef("pk")).values("role")
    own = Q(grants__vehicle__organisation=organisation)
    return people_of(organisation).annotate(
        role=Subquery(rank), vehicles=Count("grants__vehicle", filter=own, distinct=True)
    )


def invitations_to(subject: Subject) -> QuerySet[Invitation]:
    vehicle = subject if isinstance(subject, Vehicle) else None
    invitations = Invitation.objects.filter(organisation=organisation_id_of(subject))
    return invitations.filter(vehicle=vehicle).order_by("id")


def _revoke(log: Log, grant: Grant) -> None:
    email, role = grant.user.email, grant.role
    grant.delete()
    Invitation.objects.filter(vehicle=grant.vehicle_id, email=email, role=role).delete()
    log("people.revoked", f"Revoked the {role} role of {email}", email=email, role=role)
    with within(grant.vehicle):
        for follow_up in AFTER_REVOCATION:
            follow_up(log, grant.vehicle, grant.user)


def _check_independence(vehicle: Vehicle, email: str, role: str) -> None:
    grants = Grant.objects.filter(vehicle=vehicle, user__email=email)
    roles = {role, *grants.values_list("role", flat=True)}
    if Role.AUDITOR in roles and roles & NOT_WITH_AUDITOR:
        raise Refused("An auditor cannot also edit the vehicle. Revoke the other role first.")


def _check_administered(organisation: Organisation) -> None:
    if not organisation.memberships.filter(role=Membership.Rank.ADMINISTRATOR).exists():
        raise Refused("The organisation would have no administrator. Invite another one first.")
