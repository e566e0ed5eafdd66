"""Answers and own questionnaires, to and from spreadsheets."""

from django.http import FileResponse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import ReportView
from assessments.exporting import file_name, workbook_of
from assessments.importing import AnswersImporter, QuestionnaireImporter
from assessments.models import OwnQuestionnaire
from assessments.services.questionnaires import delete_questionnaire
from assessments.views.workbooks import questionnaire_workbook
from vehicles.api.schema import FILE
from vehicles.api.views import OrganisationView
from vehicles.imports.api import ImportMixin, import_schema
from vehicles.rights import Right
from vehicles.views.replies import attachment


class OwnQuestionnaireSerializer(serializers.ModelSerializer[OwnQuestionnaire]):
    author = serializers.CharField()

    class Meta:
        model = OwnQuestionnaire
        fields = ["id", "title", "question_count", "author", "at"]


class Workbook(ImportMixin, ReportView):
    read_right, write_right = Right.READ_ANSWERS, Right.ANSWER

    @extend_schema(responses=FILE)
    def get(self, request: Request, **_: int) -> FileResponse:
        """Every answer, reason and comment, as an Excel workbook."""
        return attachment(workbook_of(self.report), file_name(self.report))

    @import_schema(AnswersImporter)
    def post(self, request: Request, **_: int) -> Response:
        """Import answers."""
        return self.import_with(AnswersImporter(self.user, self.report))


class Questionnaires(ImportMixin, OrganisationView):
    serializer_class = OwnQuestionnaireSerializer

    @extend_schema(responses=OwnQuestionnaireSerializer(many=True))
    def get(self, request: Request, organisation_id: int) -> Response:
        """The organisation's own questionnaires, the latest first."""
        return self.paged(OwnQuestionnaire.objects.defer("content").select_related("author"))

    @import_schema(QuestionnaireImporter)
    def post(self, request: Request, organisation_id: int) -> Response:
        """Import a questionnaire."""
        return self.import_with(QuestionnaireImporter(self.user, self.organisation))


class Blank(OrganisationView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, organisation_id: int) -> FileResponse:
        """A blank workbook in which to write a questionnaire."""
        return questionnaire_workbook(None)


class OneQuestionnaire(OrganisationView):
    serializer_class = OwnQuestionnaireSerializer

    @extend_schema(responses=FILE)
    def get(self, request: Request, organisation_id: int, questionnaire_id: int) -> FileResponse:
        """The questionnaire, as an Excel workbook."""
        return questionnaire_workbook(questionnaire_id)

    def delete(self, request: Request, organisation_id: int, questionnaire_id: int) -> Response:
        """Delete a questionnaire that no report follows."""
        delete_questionnaire(self.user, self.organisation, questionnaire_id)
        return Response(status=204)
