from typing import Any

from django import template
from django.conf import settings
from django.template import Context
from django.urls import reverse

from vehicles import access
from vehicles.navigation import LINKS, Area

register = template.Library()


def _mark_current(items: list[dict[str, Any]], path: str) -> list[dict[str, Any]]:
    above = [item for item in items if path.startswith(item["url"])]
    above = [item for item in above if item["url"] != "/" or path == "/"]
    if above:
        max(above, key=lambda item: len(item["url"]))["current"] = True
    return items


@register.inclusion_tag("parts/tabs.html", takes_context=True)
def tabs(context: Context, area: Area, subject: Any) -> dict[str, Any]:
    request = context["request"]
    ids = [subject.vehicle_id, subject.pk] if area == "report" else [subject.pk]
    items = [
        {"label": link.label, "url": reverse(link.route, args=ids), "more": link.more}
        for link in LINKS
        if link.area == area
        and (link.right is None or link.right in request.rights)
        and (link.shown is None or link.shown(subject))
    ]
    _mark_current(items, request.path)
    return {
        "area": area,
        "items": [item for item in items if not item["more"] or item.get("current")],
        "more": [item for item in items if item["more"] and not item.get("current")],
    }


@register.simple_tag(takes_context=True)
def site_links(context: Context) -> list[dict[str, Any]]:
    request = context["request"]
    items = [
        {"label": link.label, "url": reverse(link.route)}
        for link in LINKS
        if link.area == "site"
        and (link.right is None or access.vehicles_for(request.user, link.right).exists())
        and (link.shown is None or link.shown(request.user))
    ]
    items += [
        {"label": organisation.name, "url": reverse("organisation", args=[organisation.pk])}
        for organisation in access.organisations_for(request.user)
    ]
    items.append({"label": "Account", "url": reverse("account")})
    signing_in = request.path.startswith("/accounts/")
    return _mark_current(items, reverse("account") if signing_in else request.path)


@register.simple_tag
def mail_configured() -> bool:
    return bool(settings.MAIL_CONFIGURED)
