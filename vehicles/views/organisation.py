from base64 import b64encode

from django.contrib import messages
from django.db import transaction
from django.forms.models import model_to_dict
from django.http import HttpResponse
from django.shortcuts import redirect, render

from vehicles.branding import MAX_LOGO_BYTES
from vehicles.forms.people import OrganisationForm
from vehicles.models import Organisation
from vehicles.rights import Right
from vehicles.services.organisations import set_logo, update_organisation
from vehicles.storage import read_blob
from vehicles.views.guards import Request, organisation_page
from vehicles.views.replies import refusals_on


@organisation_page(Right.ADMINISTER, post=Right.ADMINISTER)
def settings(request: Request, organisation: Organisation) -> HttpResponse:
    initial = model_to_dict(organisation)
    form = OrganisationForm(request.POST or None, request.FILES or None, initial=initial)
    if form.is_valid():
        values = dict(form.cleaned_data)
        logo, remove_logo = values.pop("logo"), values.pop("remove_logo")
        with refusals_on(form), transaction.atomic():
            update_organisation(request.user, organisation, **values)
            if logo or remove_logo:
                set_logo(request.user, organisation, logo and logo.read(MAX_LOGO_BYTES + 1))
            messages.success(request, "The settings are saved. They apply to new documents.")
            return redirect("organisation-settings", organisation.pk)
        organisation.refresh_from_db()
    logo = organisation.logo_sha256 and b64encode(read_blob(organisation.logo_sha256)).decode()
    if not logo:
        del form.fields["remove_logo"]
    return render(request, "vehicles/settings.html", {"form": form, "logo": logo})
