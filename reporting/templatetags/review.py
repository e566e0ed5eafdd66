from django import template

from assessments.calc.answers import CHOICES
from assessments.places import anchor
from jobs.queue import worker_is_alive
from performance.calc.entry_types import LABELS
from reporting import records
from reporting.freezing import drift_of
from reporting.models import Publication
from reporting.views.examining import answer_url
from vehicles.models import Vehicle

register = template.Library()
register.filter("answer_url", answer_url)
register.filter("anchor", anchor)


@register.filter
def choice(value: str) -> str:
    return {str(key): label for key, label in CHOICES.items()}.get(value, "Not answered")


@register.filter
def entry_type(key: str) -> str:
    return LABELS.get(key, key)


@register.filter
def profile_field(name: str) -> str:
    return str(getattr(Vehicle._meta.get_field(name), "verbose_name", name))


@register.inclusion_tag("reporting/parts/outdated.html")
def outdated_publications(latest: int) -> dict[str, list[Publication]]:
    """Warns where today's data would move a figure of the open vehicle's latest publications."""
    current = records.publications().filter(status=Publication.Status.CURRENT)
    return {"outdated": [each for each in current[:latest] if drift_of(each.submission)]}


register.simple_tag(worker_is_alive, name="worker_alive")
