from base64 import b64encode
from datetime import datetime

from django import template
from django.utils import dateformat, timezone

from vehicles.calc import display

register = template.Library()
register.filter("number", display.number)
register.filter("percent", display.percent)
register.filter("multiple", display.multiple)
register.filter("long_date", display.long_date, expects_localtime=True)
register.filter("short_date", display.short_date, expects_localtime=True)


@register.filter
def moment(at: datetime | None) -> str:
    return dateformat.format(timezone.localtime(at), "j M Y, H:i T") if at else display.DASH


@register.filter
def svg_source(svg: str | bytes) -> str:
    """For an `<img>`: inside one, a chart's own styles pass the content security policy."""
    return (
        "data:image/svg+xml;base64,"
        + b64encode(svg.encode() if isinstance(svg, str) else svg).decode()
    )
