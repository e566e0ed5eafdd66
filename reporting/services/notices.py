"""Mail about a report. It names the report and links to it, and holds no figures."""

from collections.abc import Iterable

from assessments.models import Assessment
from vehicles.models import User
from vehicles.services.mail import send_mail, site_link


def notify(
    people: Iterable[User], report: Assessment, news: str, text: str, path: str, *, but: User | None
) -> None:
    subject = f"{report.vehicle}: {news}"
    body = f"{report.vehicle}\n{report}\n\n{text}\n\n{site_link(path)}\n"
    for person in dict.fromkeys(people):
        if person != but:
            send_mail(person.email, subject, body)
