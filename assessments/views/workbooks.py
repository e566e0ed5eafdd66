"""Answers and own questionnaires, to and from spreadsheets."""

from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from assessments.exporting import file_name, workbook_of
from assessments.files.sheets import questionnaire_sheet
from assessments.importing import AnswersImporter, QuestionnaireImporter
from assessments.models import Assessment, OwnQuestionnaire
from assessments.services.questionnaires import delete_questionnaire
from assessments.views.guards import ReportRequest, report_page
from tabular.write import write_xlsx
from vehicles.imports.pages import import_page
from vehicles.models import Organisation
from vehicles.rights import Right
from vehicles.views.guards import Request, organisation_page
from vehicles.views.replies import attachment, page_of


@report_page(Right.READ_ANSWERS)
def excel(request: ReportRequest, report: Assessment) -> HttpResponse:
    return render(request, "assessments/excel.html")


@report_page(Right.READ_ANSWERS)
def export(request: ReportRequest, report: Assessment) -> FileResponse:
    return attachment(workbook_of(report), file_name(report))


@report_page(Right.ANSWER, post=Right.ANSWER)
def import_answers(request: ReportRequest, report: Assessment) -> HttpResponse:
    importer, back = AnswersImporter(request.user, report), report.get_absolute_url()
    return import_page(request, importer, back, frame="assessments/report_base.html")


@organisation_page(Right.ORGANISE)
def questionnaires(request: Request, organisation: Organisation) -> HttpResponse:
    own = OwnQuestionnaire.objects.defer("content").select_related("author")
    return render(request, "assessments/questionnaires.html", {"page": page_of(request, own)})


@organisation_page(Right.ORGANISE, post=Right.ORGANISE)
def import_questionnaire(request: Request, organisation: Organisation) -> HttpResponse:
    back = reverse("questionnaires", args=[organisation.pk])
    blank = reverse("questionnaire-blank", args=[organisation.pk])
    return import_page(
        request, QuestionnaireImporter(request.user, organisation), back, blank=blank
    )


@organisation_page(Right.ORGANISE)
def questionnaire_file(
    request: Request, organisation: Organisation, questionnaire_id: int | None = None
) -> FileResponse:
    return questionnaire_workbook(questionnaire_id)


def questionnaire_workbook(questionnaire_id: int | None) -> FileResponse:
    if questionnaire_id is None:
        return attachment(write_xlsx([questionnaire_sheet()]), "questionnaire.xlsx")
    own = get_object_or_404(OwnQuestionnaire.objects.all(), pk=questionnaire_id)
    return attachment(write_xlsx([questionnaire_sheet(own.questionnaire)]), f"{own}.xlsx")


@organisation_page(post=Right.ORGANISE)
def remove_questionnaire(
    request: Request, organisation: Organisation, questionnaire_id: int
) -> HttpResponse:
    delete_questionnaire(request.user, organisation, questionnaire_id)
    messages.success(request, "The questionnaire is deleted.")
    return redirect("questionnaires", organisation.pk)
