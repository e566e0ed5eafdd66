"""Answers and own questionnaires, to and from spreadsheets."""

from django.http import FileResponse, HttpResponse
from django.shortcuts import render

from assessments.exporting import file_name, workbook_of
from assessments.models import Assessment
from assessments.views.guards import ReportRequest, report_page
from vehicles.rights import Right
from vehicles.views.replies import attachment


@report_page(Right.READ_ANSWERS)
def excel(request: ReportRequest, report: Assessment) -> HttpResponse:
    return render(request, "assessments/excel.html")


@report_page(Right.READ_ANSWERS)
def export(request: ReportRequest, report: Assessment) -> FileResponse:
    return attachment(workbook_of(report), file_name(report))
