"""An organisation's indices."""

from django.contrib import messages
from django.db.models import Max
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django_htmx.http import HttpResponseClientRefresh

from indices.calc.method import confidentiality
from indices.forms import IndexForm, ReleaseForm, SettingsForm
from indices.models import IndexRelease, PeerIndex
from indices.services import indices
from indices.services.facts import FactsImporter
from indices.services.releases import ask_for_release
from indices.stored import participations_in, releases_of, usual_as_of
from indices.views.release import download, shown
from vehicles.access import vehicles_for
from vehicles.imports.pages import import_page
from vehicles.models import Organisation
from vehicles.rights import Right
from vehicles.views.guards import Request, organisation_page
from vehicles.views.replies import page_of, refusals_on

ORGANISE = Right.ORGANISE


def _index(pk: int) -> PeerIndex:
    return get_object_or_404(PeerIndex.objects, pk=pk)


@organisation_page(ORGANISE, post=ORGANISE)
def listing(request: Request, organisation: Organisation) -> HttpResponse:
    form = IndexForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            return redirect(indices.create_index(request.user, organisation, **form.cleaned_data))
    issued = IndexRelease.objects.exclude(issued_at=None).order_by().values("index")
    latest = IndexRelease.objects.filter(pk__in=issued.annotate(last=Max("pk")).values("last"))
    by_index = {release.index_id: release for release in latest.defer("disclosed", "weights")}
    rows = [(index, by_index.get(index.pk)) for index in PeerIndex.objects.all()]
    return render(request, "indices/listing.html", {"form": form, "rows": rows})


@organisation_page(ORGANISE, post=ORGANISE)
def one(request: Request, organisation: Organisation, index_id: int) -> HttpResponse:
    index = _index(index_id)
    form = ReleaseForm(request.POST) if request.method == "POST" else ReleaseForm()
    if form.is_valid():
        with refusals_on(form):
            return redirect(ask_for_release(request.user, index, form.cleaned_data["as_of"]))
    form.initial["as_of"] = usual_as_of(index)
    parts = participations_in(index)
    own = vehicles_for(request.user, Right.VIEW).filter(organisation=organisation)
    context = {
        "index": index,
        "form": form,
        "releases": releases_of(index),
        "page": page_of(request, parts.order_by("accepted", "vehicle__name", "id")),
        "others": own.exclude(pk__in=parts.values("vehicle")).only("name"),
        "rule": confidentiality(index.method),
    }
    return render(request, "indices/index.html", context)


@organisation_page(ORGANISE, post=ORGANISE)
def settings(request: Request, organisation: Organisation, index_id: int) -> HttpResponse:
    index = _index(index_id)
    initial = {key: getattr(index, key) for key in indices.EDITABLE}
    form = SettingsForm(request.POST or None, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            return redirect(
                indices.update_index(request.user, _index(index_id), **form.cleaned_data)
            )
    context = {
        "index": index,
        "form": form,
        "kept": releases_of(index).exclude(issued_at=None).exists(),
    }
    return render(request, "indices/settings.html", context)


@organisation_page(post=ORGANISE)
def delete(request: Request, organisation: Organisation, index_id: int) -> HttpResponse:
    indices.delete_index(request.user, _index(index_id))
    return redirect("indices", organisation.pk)


@organisation_page(post=ORGANISE)
def add(request: Request, organisation: Organisation, index_id: int) -> HttpResponse:
    index, ids = _index(index_id), request.POST.getlist("vehicles")
    if "all" in request.POST:
        own = vehicles_for(request.user, Right.VIEW).filter(organisation=organisation)
        ids = [str(pk) for pk in own.values_list("pk", flat=True)]
    if ids := [pk for pk in ids if pk.isascii() and pk.isdigit() and len(pk) < 10]:
        indices.add_vehicles(request.user, index, list(map(int, ids)))
    else:
        messages.info(request, "Tick the vehicles to add.")
    return redirect(index)


@organisation_page(post=ORGANISE)
def accept(
    request: Request, organisation: Organisation, index_id: int, participation_id: int
) -> HttpResponse:
    indices.accept(request.user, index := _index(index_id), participation_id)
    return redirect(index)


@organisation_page(post=ORGANISE)
def remove(
    request: Request, organisation: Organisation, index_id: int, participation_id: int
) -> HttpResponse:
    indices.remove(request.user, index := _index(index_id), participation_id)
    return redirect(index)


@organisation_page(ORGANISE)
def release(
    request: Request, organisation: Organisation, index_id: int, release_id: int
) -> HttpResponse:
    found = get_object_or_404(releases_of(_index(index_id)), pk=release_id)
    if not found.issued_at:
        return render(request, "indices/making.html", {"release": found})
    if request.htmx:  # the page that waited for the job
        return HttpResponseClientRefresh()
    context = shown(request, found) | {"frame": "vehicles/organisation_base.html"}
    return render(request, "indices/release.html", context)


@organisation_page(ORGANISE)
def release_file(
    request: Request, organisation: Organisation, index_id: int, release_id: int, release_file: str
) -> HttpResponseBase:
    return download(get_object_or_404(releases_of(_index(index_id)), pk=release_id), release_file)


@organisation_page(ORGANISE, post=ORGANISE)
def import_facts(request: Request, organisation: Organisation) -> HttpResponse:
    back = reverse("indices", args=[organisation.pk])
    return import_page(request, FactsImporter(request.user, organisation), back)
