from django.core.mail import EmailMessage

from jobs.models import Job
from jobs.queue import Store, handler


@handler("mail")
def deliver(job: Job) -> Store:
    mail = job.payload
    EmailMessage(mail["subject"], mail["body"], to=[mail["to"]]).send()
    # The text may hold an invitation or a password link.
    return lambda: Job.objects.filter(pk=job.pk).update(payload={})
