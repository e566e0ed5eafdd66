from django.contrib import messages
from django.forms.models import model_to_dict
from django.http import HttpResponse
from django.shortcuts import redirect, render

from vehicles.access import vehicles_for
from vehicles.calc.profile import Profile
from vehicles.forms.vehicle import NewVehicleForm, ProfileForm
from vehicles.models import Organisation, Vehicle
from vehicles.rights import Right
from vehicles.services.vehicles import create_vehicle, update_vehicle
from vehicles.views.guards import Request, organisation_page, vehicle_page
from vehicles.views.replies import page_of, refusals_on


@organisation_page(Right.ORGANISE)
def listing(request: Request, organisation: Organisation) -> HttpResponse:
    vehicles = vehicles_for(request.user, Right.READ_ANSWERS).filter(organisation=organisation)
    return render(request, "vehicles/listing.html", {"page": page_of(request, vehicles)})


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def create(request: Request, organisation: Organisation) -> HttpResponse:
    form = NewVehicleForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            profile = Profile(manager=organisation.name, **form.cleaned_data)
            return redirect(create_vehicle(request.user, organisation, profile))
    return render(request, "vehicles/create.html", {"form": form})


@vehicle_page(Right.VIEW, post=Right.DESCRIBE)
def profile(request: Request, vehicle: Vehicle) -> HttpResponse:
    form = ProfileForm(request.POST or None, initial=model_to_dict(vehicle))
    if form.is_valid():
        with refusals_on(form):
            update_vehicle(request.user, vehicle, **form.changes())
            messages.success(request, "The profile is saved.")
            return redirect(vehicle)
        vehicle.refresh_from_db()
    return render(request, "vehicles/profile.html", {"form": form})
