"""All that a document takes from outside its snapshot, fixed at the time it is asked for."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.utils import timezone

from reporting.calc.figures import Figure
from reporting.documents.issue import Correction, Issue
from reporting.documents.look import Look
from reporting.models import Conclusion, Publication, Submission
from reporting.snapshots import dossier_of
from vehicles.calc.display import long_date
from vehicles.models import Organisation
from vehicles.services.mail import site_link
from vehicles.storage import read_blob

Imprint = dict[str, Any]


def of_draft(organisation: Organisation, record: Sequence[Sequence[str]] = ()) -> Imprint:
    return {
        "format": 1,
        "accent": organisation.colour,
        "logo": organisation.logo_sha256,
        "issued": timezone.localdate().isoformat(),
        "version": None,
        "withhold_inputs": False,
        "record": [list(line) for line in record],
        "correction": None,
    }


def of_submission(submission: Submission, replaced: Publication | None) -> Imprint:
    line = ("Review", f"{submission}, as frozen on {_day(submission.submitted_at)}.")
    draft = of_draft(submission.vehicle.organisation, [line])
    return draft | {"correction": _correction(submission, replaced)}


def of_publication(publication: Publication, replaced: Publication | None) -> Imprint:
    submission = publication.submission
    approval = f"Approved by {submission.approved_by} on {_day(submission.approved_at)}."
    if submission.self_approved:
        approval += (
            " The same person submitted it: the organisation has waived approval by a second "
            "person."
        )
    conclusions = Conclusion.objects.filter(submission=submission, printed=True)
    record = [
        ("Approval", approval),
        *(
            ("Auditor's conclusion", f"{each.author} wrote on {_day(each.at)}: “{each.text}”")
            for each in conclusions.select_related("author")
        ),
        ("Authenticity", f"Check that this file still stands at {site_link('/verify/')}"),
    ]
    return of_draft(submission.vehicle.organisation, record) | {
        "version": publication.version,
        "withhold_inputs": publication.inputs_withheld,
        "correction": _correction(submission, replaced),
    }


def issue_of(imprint: Imprint) -> Issue:
    logo = read_blob(imprint["logo"]) if imprint["logo"] else None
    correction = None
    if said := imprint["correction"]:
        old = [Figure(**figure) for figure in said["old_figures"]]
        correction = Correction(said["reason"], said["replaces"], old)
    return Issue(
        Look(imprint["accent"], logo, draft=imprint["version"] is None),
        imprint["withhold_inputs"],
        date.fromisoformat(imprint["issued"]),
        imprint["version"] or 1,
        [(term, text) for term, text in imprint["record"]],
        correction,
    )


def _correction(submission: Submission, replaced: Publication | None) -> Imprint | None:
    if replaced is None:
        return None
    return {
        "reason": submission.correction_reason,
        "replaces": f"version {replaced.version} of {_day(replaced.published_at)}",
        "old_figures": dossier_of(replaced.submission).to_json()["printed"],
    }


def _day(moment: Any) -> str:
    return long_date(timezone.localdate(moment))
