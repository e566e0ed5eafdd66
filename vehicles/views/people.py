"""The people of a vehicle, and of an organisation."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from vehicles.access import Subject
from vehicles.forms.people import InviteForm
from vehicles.models import Organisation, Vehicle
from vehicles.rights import Right, Role
from vehicles.services import people
from vehicles.views.guards import Request, organisation_page, vehicle_page
from vehicles.views.replies import page_of, refusals_on

VEHICLE_ROLES: dict[str, str] = {
    Role.MANAGER: "edits data and answers, submits and publishes",
    Role.CONTRIBUTOR: "answers the modules assigned to them",
    Role.APPROVER: "reviews, sends back and approves",
    Role.AUDITOR: "reads everything, raises findings and concludes",
    Role.INVESTOR: "downloads what is published",
}
ORGANISATION_ROLES = {
    "staff": "adds vehicles, and sees those on which they have a role",
    "administrator": "also sees every vehicle, and manages people and settings",
}


def _inviting(request: Request, subject: Subject, roles: dict[str, str]) -> dict[str, Any]:
    form, link = InviteForm(roles, request.POST or None), None
    if form.is_valid():
        with refusals_on(form):
            invitation, link = people.invite(request.user, subject, **form.cleaned_data)
            if link is None:
                messages.success(request, f"The invitation is on its way to {invitation.email}.")
            form = InviteForm(roles)
    return {"form": form, "link": link, "invitations": people.invitations_to(subject)}


@vehicle_page(Right.ADMINISTER, post=Right.ADMINISTER)
def of_vehicle(request: Request, vehicle: Vehicle) -> HttpResponse:
    grants = vehicle.grants.select_related("user").order_by("role", "user__name", "id")
    context = {**_inviting(request, vehicle, VEHICLE_ROLES), "page": page_of(request, grants)}
    return render(request, "vehicles/vehicle_people.html", context)


@vehicle_page(post=Right.ADMINISTER)
def revoke(request: Request, vehicle: Vehicle, grant_id: int) -> HttpResponse:
    people.revoke(request.user, vehicle, grant_id)
    messages.success(request, "The role is revoked, from now on.")
    return redirect("vehicle-people", vehicle.pk)


@vehicle_page(post=Right.ADMINISTER)
def uninvite_from_vehicle(request: Request, vehicle: Vehicle, invitation_id: int) -> HttpResponse:
    people.withdraw_invitation(request.user, vehicle, invitation_id)
    return redirect("vehicle-people", vehicle.pk)


@organisation_page(Right.ADMINISTER, post=Right.ADMINISTER)
def of_organisation(request: Request, organisation: Organisation) -> HttpResponse:
    context = _inviting(request, organisation, ORGANISATION_ROLES)
    context["page"] = page_of(request, people.people_with_roles(organisation))
    return render(request, "vehicles/organisation_people.html", context)


@organisation_page(post=Right.ADMINISTER)
def remove(request: Request, organisation: Organisation, person_id: int) -> HttpResponse:
    people.remove_person(request.user, organisation, person_id)
    messages.success(request, "All access has ended. The person's work and trail are kept.")
    if person_id == request.user.pk:
        return redirect("/")
    return redirect("organisation-people", organisation.pk)


@organisation_page(post=Right.ADMINISTER)
def uninvite(request: Request, organisation: Organisation, invitation_id: int) -> HttpResponse:
    people.withdraw_invitation(request.user, organisation, invitation_id)
    return redirect("organisation-people", organisation.pk)
