"""The two ways in: setting up a new site, and an invitation."""

from typing import cast

from allauth.account.utils import perform_login
from django.contrib.auth.views import redirect_to_login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from vehicles.forms.people import FirstRunForm, JoinForm
from vehicles.models import User
from vehicles.services import people
from vehicles.services.first_run import set_up_site
from vehicles.views.replies import refusals_on


def _sign_in(request: HttpRequest, user: User) -> HttpResponse:
    if not user.has_usable_password():
        return redirect("account_login")
    return cast(HttpResponse, perform_login(request, user))


@require_http_methods(["GET", "POST"])
def first_run(request: HttpRequest) -> HttpResponse:
    if User.objects.exists():
        return redirect("account_login")
    form = FirstRunForm(request.POST or None, initial={"secret": request.GET.get("code")})
    if form.is_valid():
        with refusals_on(form):
            return _sign_in(request, set_up_site(**form.cleaned_data))
    return render(request, "vehicles/first_run.html", {"form": form})


@require_http_methods(["GET", "POST"])
def invitation(request: HttpRequest, secret: str) -> HttpResponse:
    invitation = people.find_invitation(secret)
    form = None
    if request.user.is_authenticated:
        if request.method == "POST":
            people.accept_invitation(invitation, request.user)
            return redirect("/")
    elif User.objects.filter(email=invitation.email).exists():
        return redirect_to_login(request.path)
    else:
        form = JoinForm(request.POST or None)
        if form.is_valid():
            with refusals_on(form):
                with transaction.atomic():
                    user = people.create_user(invitation.email, **form.cleaned_data)
                    people.accept_invitation(invitation, user)
                return _sign_in(request, user)
    return render(request, "vehicles/invitation.html", {"invitation": invitation, "form": form})
