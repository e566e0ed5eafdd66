"""An answer's evidence, comments and history, and a vehicle's evidence."""

from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, render

from assessments.cards import Desk
from assessments.forms import EvidenceForm, valid
from assessments.loading import modules_open_to, question_of
from assessments.models import Assessment, Attachment, Evidence, Revision
from assessments.services import evidence
from assessments.services.answers import add_comment
from assessments.views.guards import ReportRequest, report_page
from vehicles.errors import Refused
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.storage import open_blob
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import attachment, page_of


@report_page(Right.READ_ANSWERS, post=Right.ANSWER)
def panel(request: ReportRequest, report: Assessment) -> HttpResponse:
    question = question_of(report, (request.POST or request.GET).get("question", ""))
    if request.method == "POST":
        _act(request, report, question.id)
    card = Desk(report, request.rights, [question.id]).card(question)
    revisions = Revision.objects.filter(assessment=report, question=question.id)
    mine = question.module in modules_open_to(request.user, request.rights, report)
    context = {
        "card": card,
        "revisions": revisions.select_related("author"),
        "library": Evidence.objects.exclude(pk__in=[each.evidence_id for each in card.attachments]),
        "can_comment": mine,
        "can_edit": mine and not report.locked,
    }
    return render(request, "assessments/parts/panel.html", context)


def _act(request: ReportRequest, report: Assessment, question_id: str) -> None:
    user, given = request.user, valid(EvidenceForm(request.POST))
    if "comment" in request.POST:
        add_comment(user, report, question_id, request.POST["comment"])
    elif given["attachment"]:
        evidence.detach(user, report, given["attachment"])
    else:
        files, url = request.FILES.getlist("files"), request.POST.get("url", "")
        if not (files or url or given["evidence"]):
            raise Refused("Choose a file, give a link, or pick evidence that is already here.")
        evidence.support(user, report, question_id, files, url, given["evidence"])


@report_page(Right.READ_ANSWERS)
def library(request: ReportRequest, report: Assessment) -> HttpResponse:
    attachments = Attachment.objects.filter(assessment=report)
    used = Evidence.objects.filter(pk__in=attachments.values("evidence")).select_related("author")
    page = page_of(request, used)
    questions, served = report.questionnaire.questions, dict[int, list[tuple[str, str]]]()
    for each in attachments.filter(evidence__in=[item.pk for item in page]):
        text = questions[each.question].text if each.question in questions else each.question
        served.setdefault(each.evidence_id, []).append((each.question, text))
    context = {"page": page, "items": [(item, served[item.pk]) for item in page]}
    return render(request, "assessments/evidence.html", context)


@vehicle_page(Right.READ_ANSWERS)
def download(request: Request, vehicle: Vehicle, evidence_id: int) -> FileResponse:
    return evidence_file(evidence_id)


def evidence_file(evidence_id: int) -> FileResponse:
    file = get_object_or_404(Evidence.objects.exclude(sha256=""), pk=evidence_id)
    return attachment(open_blob(file.sha256), file.name)
