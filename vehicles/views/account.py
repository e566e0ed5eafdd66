from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from vehicles.accounts import has_mfa
from vehicles.forms.people import TokenForm
from vehicles.services import tokens
from vehicles.views.guards import Request, personal_page


@personal_page("GET", "POST")
def account(request: Request) -> HttpResponse:
    form, secret = TokenForm(request.POST or None), None
    if form.is_valid():
        _, secret = tokens.create_token(request.user, form.cleaned_data["name"])
        form = TokenForm()
    context = {"form": form, "secret": secret, "has_mfa": has_mfa(request.user)}
    return render(request, "vehicles/account.html", context)


@personal_page("POST")
def revoke_token(request: Request, token_id: int) -> HttpResponse:
    tokens.revoke_token(request.user, token_id)
    messages.success(request, "The token is revoked.")
    return redirect("account")
