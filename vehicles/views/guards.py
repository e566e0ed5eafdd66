"""Decorators that sign in, check the right and open the scope. Without one, queries raise."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponseBase, HttpResponseNotAllowed
from django.shortcuts import redirect, resolve_url
from django_htmx.middleware import HtmxDetails

from vehicles import access
from vehicles.accounts import lacks_required_mfa
from vehicles.models import Organisation, User, Vehicle
from vehicles.rights import Right
from vehicles.views.errors import error_reply

View = Callable[..., HttpResponseBase]


class Request(HttpRequest):
    """A request that has passed a guard."""

    user: User
    htmx: HtmxDetails
    rights: frozenset[Right]
    vehicle: Vehicle
    organisation: Organisation


def personal_page(*methods: str) -> Callable[[View], View]:
    """For anyone signed in, with no scope open. `methods` defaults to GET."""
    allowed = {*methods, "HEAD"} if "GET" in methods else set(methods or ("GET", "HEAD"))

    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
            if not request.user.is_authenticated:
                return _ask_to_sign_in(request)
            if lacks_required_mfa(request.user):
                messages.info(request, "Set up two-step verification to go on. It is required.")
                return redirect("mfa_activate_totp")
            if request.method not in allowed:
                return HttpResponseNotAllowed(sorted(allowed))
            return view(request, **kwargs)

        return guarded

    return guard


def vehicle_page(get: Right | None = None, *, post: Right | None = None) -> Callable[[View], View]:
    """Turns the route's `vehicle_id` into the view's second argument, given the method's right."""

    def opened(request: Request, right: Right, pk: int) -> access.Subject:
        request.vehicle, request.rights = access.open_vehicle(request.user, right, pk)
        request.organisation = request.vehicle.organisation
        return request.vehicle

    return _scoped_page("vehicle_id", opened, get, post)


def organisation_page(
    get: Right | None = None, *, post: Right | None = None
) -> Callable[[View], View]:
    """The same for `organisation_id`. It opens no vehicle's scope."""

    def opened(request: Request, right: Right, pk: int) -> access.Subject:
        request.organisation, request.rights = access.open_organisation(request.user, right, pk)
        return request.organisation

    return _scoped_page("organisation_id", opened, get, post)


def _scoped_page(
    key: str,
    opened: Callable[[Request, Right, int], access.Subject],
    get: Right | None,
    post: Right | None,
) -> Callable[[View], View]:
    rights = {method: right for method, right in (("GET", get), ("POST", post)) if right}

    def guard(view: View) -> View:
        @personal_page(*rights)
        @wraps(view)
        def guarded(request: HttpRequest, **kwargs: Any) -> HttpResponseBase:
            right = rights["POST" if request.method == "POST" else "GET"]
            subject = opened(cast(Request, request), right, kwargs.pop(key))
            with access.within(subject):
                return view(request, subject, **kwargs)

        return guarded

    return guard


def _ask_to_sign_in(request: HttpRequest) -> HttpResponseBase:
    if request.headers.get("HX-Request"):  # a redirect would look like a successful save
        return error_reply(request, 401, "You are signed out. Sign in again in another tab.")
    if not User.objects.exists():
        return redirect("first-run")
    return redirect_to_login(request.get_full_path(), resolve_url("account_login"))
