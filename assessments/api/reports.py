"""Reports: starting them, their progress and results, and taking answers over."""

from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments import overview
from assessments.api.base import ReportView
from assessments.files import editions
from assessments.models import Assessment, Assignment, OwnQuestionnaire
from assessments.services import carrying, reports
from vehicles.access import people_with, unscoped, vehicles_for
from vehicles.api.values import LARGEST_ID
from vehicles.api.views import PersonalView, VehicleView
from vehicles.errors import Refused
from vehicles.rights import Right


def id_field(**options: Any) -> serializers.IntegerField:
    return serializers.IntegerField(min_value=1, max_value=LARGEST_ID, **options)


class ModuleProgressSerializer(serializers.Serializer[Any]):
    module = serializers.CharField(source="key")
    title = serializers.CharField()
    rate = serializers.FloatField(source="tally.rate", allow_null=True)
    finding = serializers.CharField()
    needed = serializers.IntegerField(help_text="The answers that the statement needs.")
    left = serializers.IntegerField()
    unconfirmed = serializers.IntegerField()
    deviations = serializers.IntegerField()


class ReportProgressSerializer(serializers.Serializer[Any]):
    overall_rate = serializers.FloatField(allow_null=True)
    based_on = serializers.CharField()
    needed = serializers.IntegerField()
    left = serializers.IntegerField()
    modules = ModuleProgressSerializer(many=True)


class ReportSerializer(serializers.ModelSerializer[Assessment]):
    progress = ReportProgressSerializer(source="summary")

    class Meta:
        model = Assessment
        fields = [
            "id", "vehicle", "period_end", "kind", "due_date", "edition", "version",
            "own_questionnaire", "stage", "locked", "progress",
        ]  # fmt: skip


class _QuestionnaireChoice(serializers.Serializer[Any]):
    edition = serializers.ChoiceField(list(editions.versions()), required=False)
    own_questionnaire = id_field(required=False)


class NewReportSerializer(_QuestionnaireChoice):
    period_end = serializers.DateField()
    kind = serializers.ChoiceField(Assessment.Kind.choices, default="annual")
    due_date = serializers.DateField(required=False, allow_null=True)


class ReportChangeSerializer(serializers.Serializer[Any]):
    due_date = serializers.DateField(allow_null=True, required=False)


class MoveSerializer(_QuestionnaireChoice):
    dry_run = serializers.BooleanField(default=False, help_text="Preview; change nothing.")


class CopySerializer(serializers.Serializer[Any]):
    source_report = id_field(help_text="Of this vehicle, or another of its organisation.")
    evidence = serializers.BooleanField(default=False, help_text="Within one vehicle only.")
    dry_run = serializers.BooleanField(default=False, help_text="Preview; change nothing.")


class DroppedAnswerSerializer(serializers.Serializer[Any]):
    question = serializers.CharField()
    why = serializers.CharField()


class TransferSerializer(serializers.Serializer[Any]):
    carried = serializers.ListField(child=serializers.CharField())
    dropped = DroppedAnswerSerializer(many=True)
    new = serializers.ListField(child=serializers.CharField())


class AssignmentSerializer(serializers.ModelSerializer[Assignment]):
    name = serializers.CharField(source="user.name")

    class Meta:
        model = Assignment
        fields = ["module", "user", "name"]


class AssigneeSerializer(serializers.Serializer[Any]):
    user = id_field(allow_null=True, help_text="A contributor or manager; null for nobody.")


class AnswererSerializer(serializers.Serializer[Any]):
    user = serializers.IntegerField(source="pk")
    name = serializers.CharField()


class TodoSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    vehicle_name = serializers.CharField(source="vehicle")
    url = serializers.CharField()
    due = serializers.DateField(allow_null=True)


class ReportFilter(django_filters.FilterSet):  # type: ignore[misc]
    stage = django_filters.ChoiceFilter(choices=Assessment.Stage.choices)
    kind = django_filters.ChoiceFilter(choices=Assessment.Kind.choices)
    period_end = django_filters.DateFilter()
    search = django_filters.CharFilter("vehicle__name", "icontains", label="The vehicle's name")


def _all_reports() -> QuerySet[Assessment]:
    with unscoped():
        return Assessment.objects.select_related("vehicle")


def _own(given: dict[str, Any]) -> OwnQuestionnaire | None:
    if "own_questionnaire" not in given:
        return None
    own = OwnQuestionnaire.objects.filter(pk=given["own_questionnaire"]).first()
    if own is None:
        raise Refused("The organisation has no questionnaire with that id.")
    return own


def _transfer(carried: Any, plan: Any) -> Response:
    return Response(
        {
            "carried": [question.id for question in carried],
            "dropped": [{"question": question.id, "why": why} for question, why in plan.dropped],
            "new": [question.id for question in plan.new],
        }
    )


class _Listing(PersonalView):
    serializer_class = ReportSerializer
    filterset_class = ReportFilter

    def get_queryset(self) -> QuerySet[Assessment]:
        return _all_reports().none()


class AllReports(_Listing):
    @extend_schema(responses=ReportSerializer(many=True), filters=True)
    def get(self, request: Request) -> Response:
        """The reports of every vehicle that you can read, with their progress and rates."""
        readable = vehicles_for(self.user, Right.READ_ANSWERS)
        return self.paged(_all_reports().filter(vehicle__in=readable))


class Todos(PersonalView):
    serializer_class = TodoSerializer

    @extend_schema(responses=TodoSerializer(many=True))
    def get(self, request: Request) -> Response:
        """What most urgently needs you, as on the dashboard."""
        return self.paged(overview.needs_me(self.user))


class Reports(_Listing, VehicleView):
    read_right = Right.READ_ANSWERS

    @extend_schema(responses=ReportSerializer(many=True), filters=True)
    def get(self, request: Request, vehicle_id: int) -> Response:
        """The vehicle's reports, the latest period first."""
        return self.paged(Assessment.objects.select_related("vehicle"))

    @extend_schema(request=NewReportSerializer, responses={201: ReportSerializer})
    def post(self, request: Request, vehicle_id: int) -> Response:
        """Start a report. By default it takes the edition that fits its period."""
        given = self.valid(NewReportSerializer)
        given["own_questionnaire"] = _own(given)
        return self.one(reports.create_report(self.user, self.vehicle, **given), 201)


class OneReport(ReportView):
    read_right = Right.READ_ANSWERS
    serializer_class = ReportSerializer

    def get(self, request: Request, **_: int) -> Response:
        """The report, with each module's progress."""
        return self.one(self.report)

    @extend_schema(request=ReportChangeSerializer)
    def patch(self, request: Request, **_: int) -> Response:
        """Change the due date."""
        if given := self.valid(ReportChangeSerializer):
            reports.set_due_date(self.user, self.report, given["due_date"])
        return self.one(self.report)

    def delete(self, request: Request, **_: int) -> Response:
        """Delete a report in which nobody has given or confirmed an answer."""
        reports.delete_report(self.user, self.report)
        return Response(status=204)


class Assignments(ReportView):
    read_right = Right.READ_ANSWERS
    serializer_class = AssignmentSerializer

    @extend_schema(responses=AssignmentSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """Who answers which module."""
        assigned = Assignment.objects.filter(assessment=self.report)
        return self.paged(assigned.select_related("user").order_by("module"))


class Assignees(VehicleView):
    read_right = Right.READ_ANSWERS
    serializer_class = AnswererSerializer

    @extend_schema(responses=AnswererSerializer(many=True))
    def get(self, request: Request, vehicle_id: int) -> Response:
        """The contributors and managers, to whom a module can be assigned."""
        return self.paged(people_with(Right.ANSWER, self.vehicle))


class OneAssignment(ReportView):
    serializer_class = AssigneeSerializer

    def put(self, request: Request, module: str, **_: int) -> Response:
        """Assign the module."""
        given = self.valid()
        reports.assign(self.user, self.report, module, given["user"])
        return self.one(given)


class Copying(ReportView):
    serializer_class = CopySerializer

    @extend_schema(responses=TransferSerializer)
    def post(self, request: Request, **_: int) -> Response:
        """Fill the gaps with another report's answers, which count once they are confirmed."""
        given, user, report = self.valid(), self.user, self.report
        source = carrying.find_source(user, report, given["source_report"])
        if given["dry_run"]:
            plan = carrying.plan_copy(report, source)
        else:
            plan = carrying.copy_answers(user, report, source.pk, evidence=given["evidence"])
        return _transfer((edit.question for edit in plan.edits), plan)


class Moving(ReportView):
    serializer_class = MoveSerializer

    @extend_schema(responses=TransferSerializer)
    def post(self, request: Request, **_: int) -> Response:
        """Move to another edition or own questionnaire, keeping answers to unchanged questions."""
        given = self.valid()
        chosen = given.get("edition"), _own(given)
        if given["dry_run"]:
            target = reports.chosen_questionnaire(self.vehicle, *chosen)
            plan = carrying.plan_move(self.report, target)
        else:
            plan = carrying.move_report(self.user, self.report, *chosen)
        return _transfer(plan.kept, plan)
