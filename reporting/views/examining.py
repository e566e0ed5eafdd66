"""A submission's frozen answers, figures, changes and files."""

from collections import defaultdict
from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from assessments.places import anchor
from reporting import records
from reporting.calc.figures import Figure
from reporting.examining import Examination
from reporting.models import Submission
from reporting.parts import PARTS
from reporting.services import packs
from reporting.views.guards import submission_page
from vehicles.rights import Right
from vehicles.views.guards import Request
from vehicles.views.replies import attachment

_GROUPS = {
    "as_of": "Capital, IRR and multiples",
    "capital": "Capital, IRR and multiples",
    "irr": "Capital, IRR and multiples",
    "multiples": "Capital, IRR and multiples",
    "returns": "Returns by horizon",
    "years": "Returns by year",
    "periods": "Returns by period",
    "compliance": "Compliance",
}


def answer_url(submission: Submission, question: str) -> str:
    page = reverse("submission-answers", args=submission.place)
    return f"{page}?{urlencode({'question': question})}#{anchor(question)}"


@submission_page(Right.VIEW)
def answers(request: Request, submission: Submission) -> HttpResponse:
    examination = Examination(submission)
    context = _frame(submission)
    if given := examination.snapshot.inputs.assessment:
        asked = given.questions.get(request.GET.get("question", ""))
        key = asked.module if asked else request.GET.get("module", given.modules[0].key)
        module = next((each for each in given.modules if each.key == key), None)
        if module is None:
            raise Http404
        raised = defaultdict(list)
        for finding in records.findings_of(submission.report):
            raised[finding.question].append(finding)
        changed = defaultdict(list)
        for since in (examination.since_last_submission(), examination.since_last_report()):
            for change in since.answers if since else ():
                changed[change.question].append((since and since.title, change.old))
        figures = {figure.key: figure for figure in examination.snapshot.figures}
        context |= {
            "modules": [(each, figures[f"compliance.{each.key}.rate"]) for each in given.modules],
            "module": module,
            "rate": figures[f"compliance.{module.key}.rate"],
            "finding": figures[f"compliance.{module.key}.finding"],
            "lines": [
                (each, raised[each.question.id], changed[each.question.id])
                for each in examination.answers(module)
            ],
        }
    return render(request, "reporting/submission/answers.html", context)


@submission_page(Right.VIEW)
def figures(request: Request, submission: Submission) -> HttpResponse:
    examination = Examination(submission)
    titles = _GROUPS | {part.name: part.title for part in PARTS}
    printed = {figure.key for figure in examination.dossier.printed}
    everything = "all" in request.GET
    groups: dict[str, list[Figure]] = defaultdict(list)
    for figure in examination.snapshot.figures:
        if everything or figure.key in printed:
            groups[titles.get(figure.key.partition(".")[0], "Other figures")].append(figure)
    context = _frame(submission) | {"groups": list(groups.items()), "all": everything}
    return render(request, "reporting/submission/figures.html", context)


@submission_page(Right.VIEW)
def figure(request: Request, submission: Submission, key: str) -> HttpResponse:
    examination = Examination(submission)
    context = _frame(submission) | {
        "trace": examination.trace(key),
        "base": reverse("submission-figures", args=submission.place),
        "frozen": any(each.key == key for each in examination.snapshot.figures),
        "raised": records.findings_of(submission.report).filter(figure=key),
    }
    return render(request, "reporting/submission/figure.html", context)


@submission_page(Right.VIEW)
def changes(request: Request, submission: Submission) -> HttpResponse:
    examination = Examination(submission)
    both = (examination.since_last_submission(), examination.since_last_report())
    context = _frame(submission) | {"comparisons": list(filter(None, both))}
    return render(request, "reporting/submission/changes.html", context)


@submission_page(Right.VIEW)
def workbook(request: Request, submission: Submission) -> HttpResponseBase:
    name = packs.name_of(submission, "Workbook")
    return attachment(Examination(submission).workbook(), f"{name}.xlsx")


@submission_page(post=Right.VIEW)
def request_pack(request: Request, submission: Submission) -> HttpResponse:
    packs.request_pack(request.user, submission)
    return redirect(f"{submission.get_absolute_url()}#files")


@submission_page(Right.VIEW)
def pack(request: Request, submission: Submission, pack_id: int) -> HttpResponseBase:
    file = packs.open_pack(get_object_or_404(packs.packs_of(submission), pk=pack_id))
    return attachment(file, f"{packs.name_of(submission, 'Audit pack')}.zip")


def _frame(submission: Submission) -> dict[str, Any]:
    return {
        "submission": submission,
        "is_latest": records.latest_submission(submission.report) == submission,
    }
