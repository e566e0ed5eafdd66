from django.conf import settings

from jobs.queue import enqueue


def send_mail(to: str, subject: str, body: str) -> bool:
    """Queue a plain-text mail in the caller's transaction. False where there is no mail server."""
    if settings.MAIL_CONFIGURED:
        enqueue("mail", {"to": to, "subject": " ".join(subject.split()), "body": body})
    return bool(settings.MAIL_CONFIGURED)


def site_link(path: str) -> str:
    return f"{settings.SITE_URL}{path}"
