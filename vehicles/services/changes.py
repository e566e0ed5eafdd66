"""The frame of every write."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import transaction
from django.utils import timezone

from vehicles.access import Subject, organisation_id_of, organisations_reached, require, within
from vehicles.models import AuditEvent, TrailHead, User, Vehicle
from vehicles.rights import Right


@dataclass(frozen=True)
class Log:
    """Adds events to the audit trail, in the transaction of the change."""

    actor: str
    subject: Subject
    rights: frozenset[Right] = frozenset()

    def __call__(self, action: str, summary: str, /, **details: Any) -> AuditEvent:
        head = _locked_head(self.subject)
        event = AuditEvent(
            organisation_id=head.pk,
            number=head.length + 1,
            vehicle=self.subject if isinstance(self.subject, Vehicle) else None,
            at=timezone.now(),
            actor=self.actor,
            action=action,
            summary=summary,
            details=json.dumps(details, cls=DjangoJSONEncoder, sort_keys=True, ensure_ascii=False),
            previous=head.digest,
        )
        head.length = event.number
        head.digest = event.digest = event.expected_digest()
        event.save()
        head.save()
        return event


@contextmanager
def change(user: User, right: Right, subject: Subject) -> Iterator[Log]:
    """One transaction, in the subject's scope, for a person who has the right.

    An organisation's changes take turns, on both databases. What is read inside this block
    therefore stays true until it ends, and slow work belongs before it.
    """
    with unattended_change(actor_of(user), subject) as log:
        yield Log(log.actor, subject, require(user, right, subject))


@contextmanager
def unattended_change(actor: str, subject: Subject) -> Iterator[Log]:
    """The same where the right is settled otherwise: a worker, the operator, a link's secret."""
    with transaction.atomic(), within(subject):
        _locked_head(subject)
        yield Log(actor, subject)


def log_wherever_admitted(person: User, actor: str, action: str, summary: str) -> None:
    """For a change to an account: in the trail of every organisation that the account reaches."""
    for organisation in organisations_reached(person).order_by("id"):
        with unattended_change(actor, organisation) as log:
            log(action, summary)


def actor_of(user: User) -> str:
    return f"{user.name} <{user.email}>"


def _locked_head(subject: Subject) -> TrailHead:
    return TrailHead.objects.select_for_update().get(pk=organisation_id_of(subject))
