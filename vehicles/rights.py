"""Roles, and what each may do."""

from enum import StrEnum, auto

from django.db.models import TextChoices


class Role(TextChoices):
    """Granted per vehicle. Administrators and staff belong to the organisation instead."""

    MANAGER = "manager"
    CONTRIBUTOR = "contributor"
    APPROVER = "approver"
    AUDITOR = "auditor"
    INVESTOR = "investor"


class Right(StrEnum):
    DOWNLOAD = auto()  # see what is published
    READ_ANSWERS = auto()  # see the questionnaires
    VIEW = auto()  # see all working data, drafts and the trail
    ANSWER = auto()  # give answers; without EDIT, only in assigned modules
    EDIT = auto()  # change data and any answer, submit and publish
    DESCRIBE = auto()  # change the profile
    REVIEW = auto()  # raise and close findings
    APPROVE = auto()  # approve or send back
    CONCLUDE = auto()  # record an auditor's conclusion
    ADMINISTER = auto()  # manage people and branding
    ORGANISE = auto()  # of an organisation: add vehicles; keep its composites, indices and lists


_READER = frozenset({Right.DOWNLOAD, Right.READ_ANSWERS, Right.VIEW})

ROLE_RIGHTS: dict[str, frozenset[Right]] = {
    Role.MANAGER: _READER | {Right.ANSWER, Right.EDIT, Right.DESCRIBE},
    Role.CONTRIBUTOR: frozenset({Right.DOWNLOAD, Right.READ_ANSWERS, Right.ANSWER}),
    Role.APPROVER: _READER | {Right.REVIEW, Right.APPROVE},
    Role.AUDITOR: _READER | {Right.REVIEW, Right.CONCLUDE},
    Role.INVESTOR: frozenset({Right.DOWNLOAD}),
}

# What an administrator may do with each of the organisation's vehicles.
ADMINISTRATOR_RIGHTS = _READER | {Right.DESCRIBE, Right.ADMINISTER}

# An auditor edits nothing, so one person cannot hold that role beside these.
NOT_WITH_AUDITOR = frozenset({Role.MANAGER, Role.CONTRIBUTOR})
