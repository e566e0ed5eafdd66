"""A vehicle's eligibility, its facts, its consents, and the releases that it may compare with."""

from django.contrib import messages
from django.db.models import Max
from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from indices.calc.eligibility import STATUSES
from indices.calc.method import confidentiality, membership
from indices.calc.profiles import WITH_CRITERIA
from indices.calc.release import HORIZONS
from indices.calc.tables import period_label
from indices.forms import CodeForm, DayForm, FactsForm
from indices.services import consent
from indices.services.facts import VehicleFactsImporter, state_facts
from indices.stored import consents_of, eligibility_of, profile_facts, releases_for, stated_facts
from indices.views.release import download, shown
from vehicles.imports.pages import import_page
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import refusals_on


@vehicle_page(Right.VIEW)
def eligibility(request: Request, vehicle: Vehicle) -> HttpResponse:
    results = eligibility_of(vehicle, WITH_CRITERIA.values())
    order = list(STATUSES)
    results.sort(
        key=lambda result: (not result.warnings or not result.member, order.index(result.status))
    )
    return render(request, "indices/eligibility.html", {"results": results})


@vehicle_page(Right.VIEW)
def rules(request: Request, vehicle: Vehicle, index_profile: str) -> HttpResponse:
    if not (profile := WITH_CRITERIA.get(index_profile)):
        raise Http404
    if not (found := eligibility_of(vehicle, [profile])):
        return redirect("eligibility", vehicle.pk)
    labels = {rule.key: rule.label for rule in profile.rules}
    periods = [
        {
            "label": period_label(period.end, profile.review_months),
            "status": period.status,
            "status_label": STATUSES[period.status],
            "failed": [labels[key] for key in period.failed],
            "unknown": [labels[key] for key in period.unknown],
        }
        for period in reversed(found[0].periods)
    ]
    context = {
        "result": found[0],
        "profile": profile,
        "rules": sorted(found[0].rules, key=lambda rule: rule.status == "passed"),
        "periods": periods,
        "membership": membership(profile),
        "conflicts": [rule for rule in profile.rules if rule.conflict],
    }
    return render(request, "indices/rules.html", context)


@vehicle_page(Right.VIEW, post=Right.EDIT)
def facts(request: Request, vehicle: Vehicle) -> HttpResponse:
    if not (chosen := DayForm(request.GET)).is_valid():
        raise Http404
    day = chosen.cleaned_data["date"]
    stated = {when: values for (_, when), values in stated_facts([vehicle]).items()}
    initial = {
        key: int(value) if key in ("vintage", "investors") else value
        for key, value in stated.get(day, {}).items()
    }
    data = request.POST if request.method == "POST" else None
    form = FactsForm(profile_facts(vehicle), data, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            state_facts(request.user, vehicle, day, form.cleaned_data)
            messages.success(request, "The facts are saved.")
            return redirect("eligibility", vehicle.pk)
    context = {
        "form": form,
        "day": day,
        "days": sorted(filter(None, stated), reverse=True),
        "day_form": DayForm(),
    }
    return render(request, "indices/facts.html", context)


@vehicle_page(Right.EDIT, post=Right.EDIT)
def import_facts(request: Request, vehicle: Vehicle) -> HttpResponse:
    back = reverse("eligibility", args=[vehicle.pk])
    return import_page(request, VehicleFactsImporter(request.user, vehicle), back)


@vehicle_page(Right.VIEW, post=Right.EDIT)
def peer_indices(request: Request, vehicle: Vehicle) -> HttpResponse:
    form = CodeForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            code = form.cleaned_data["code"]
            if "consent" not in request.POST:
                index = consent.index_by_code(vehicle, code)
                context = {"index": index, "rule": confidentiality(index.method)}
                return render(request, "indices/consent.html", context)
            consent.give_consent(request.user, vehicle, code)
            messages.success(request, "You have consented. The owner can now accept the vehicle.")
            return redirect(request.path)
    available = releases_for(request.user, vehicle)
    latest = available.order_by().values("index").annotate(last=Max("pk")).values("last")
    return render(
        request,
        "indices/peer_indices.html",
        {
            "form": form,
            "consents": consents_of(vehicle),
            "releases": available.filter(pk__in=latest),
        },
    )


@vehicle_page(post=Right.EDIT)
def revoke(request: Request, vehicle: Vehicle, participation_id: int) -> HttpResponse:
    consent.revoke_consent(request.user, vehicle, participation_id)
    messages.success(request, "The vehicle is withdrawn: no later release will read its data.")
    return redirect("reference-from-index", vehicle.pk)


@vehicle_page(Right.VIEW, post=Right.EDIT)
def release(request: Request, vehicle: Vehicle, release_id: int) -> HttpResponse:
    available = releases_for(request.user, vehicle)
    found = get_object_or_404(available, pk=release_id)
    if request.method == "POST":
        series = request.POST.get("series", "all")
        reference = consent.use_as_reference(request.user, vehicle, release_id, series)
        messages.success(request, f"“{reference.name}” is now the vehicle’s point of reference.")
        return redirect("references", vehicle.pk)
    context = shown(request, found)
    reference = consent.reference_from(found, vehicle, context["series"].name)
    context |= {
        "frame": "vehicles/base.html",
        "reference": reference,
        "cautions": reference.warnings(vehicle.profile),
        "quartiles": [(HORIZONS.get(q.horizon, "IRR"), q.quartile) for q in reference.quartiles],
        "others": available.filter(index=found.index_id).exclude(pk=found.pk),
    }
    return render(request, "indices/release.html", context)


@vehicle_page(Right.VIEW)
def release_file(
    request: Request, vehicle: Vehicle, release_id: int, release_file: str
) -> HttpResponseBase:
    found = get_object_or_404(releases_for(request.user, vehicle), pk=release_id)
    return download(found, release_file)
