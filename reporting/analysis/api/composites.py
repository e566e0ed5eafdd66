"""An organisation's composites."""

from typing import Any

from django.http import Http404, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from jobs.serializers import JobStateSerializer
from performance.calc.composite_report import STATUSES
from performance.calc.composites import CompositeMeasures
from performance.calc.series import SERIES
from performance.models import Composite
from performance.services import composites as service
from reporting.analysis import composite_files
from reporting.analysis.api.fields import AS_OF, as_of_in, figure, figures, reasons, split, texts
from reporting.analysis.forms import CompositeForm
from reporting.analysis.limits import DAY, TEXT
from reporting.models import CompositeDocument
from vehicles.api.schema import FILE
from vehicles.api.views import OrganisationView
from vehicles.views.replies import attachment


class CompositeSerializer(serializers.ModelSerializer[Composite]):
    class Meta:
        model = Composite
        fields = ["id", *CompositeForm.Meta.fields]


class CompositeVehicleSerializer(serializers.Serializer[Any]):
    vehicle = serializers.IntegerField(source="key", allow_null=True, help_text="Null if hidden.")
    name = serializers.CharField()
    status = serializers.ChoiceField(list(STATUSES))
    reason = serializers.CharField(allow_blank=True)


class CompositeDispersionSerializer(serializers.Serializer[Any]):
    count = serializers.IntegerField()
    standard_deviation = serializers.FloatField()
    low = serializers.FloatField()
    median = serializers.FloatField()
    high = serializers.FloatField()


class CompositeYearSerializer(serializers.Serializer[Any]):
    start = serializers.DateField()
    end = serializers.DateField()
    total_return = figure(source="total.value")
    reason = serializers.CharField(source="total.reason", allow_blank=True)
    members = serializers.IntegerField()
    dispersion = CompositeDispersionSerializer(allow_null=True)


class CompositeMeasuresSerializer(serializers.Serializer[Any]):
    as_of = serializers.DateField()
    since = serializers.DateField()
    returns = serializers.DictField(child=figures("By horizon."), help_text=", ".join(SERIES))
    years = CompositeYearSerializer(many=True)
    pooled = figures("irr, pic, dpi, rvpi and tvpi.")
    irr_annualised = serializers.BooleanField()
    reasons = reasons()
    waiting_for = texts()


class CompositeReportSerializer(serializers.Serializer[Any]):
    currency = serializers.CharField()
    complete = serializers.BooleanField(help_text="False if you may not see one of the vehicles.")
    vehicles = CompositeVehicleSerializer(many=True)
    measures = CompositeMeasuresSerializer(allow_null=True)
    problem = serializers.CharField(allow_blank=True, help_text="Why there are no measures.")


class CompositeExclusionSerializer(serializers.Serializer[Any]):
    vehicle = serializers.IntegerField()
    reason = serializers.CharField(max_length=TEXT)


class CompositeFileSerializer(serializers.Serializer[Any]):
    format = serializers.CharField()
    sha256 = serializers.CharField()
    download_url = serializers.CharField()


class CompositeDocumentSerializer(
    JobStateSerializer, serializers.ModelSerializer[CompositeDocument]
):
    as_of = serializers.DateField(default=None, allow_null=True, **DAY)
    files = serializers.SerializerMethodField()

    class Meta:
        model = CompositeDocument
        fields = ["id", "url", "as_of", "requested_at", "status", "error", "files"]
        read_only_fields = ["requested_at"]

    def get_url(self, document: CompositeDocument) -> str:
        ids = [document.organisation_id, document.composite_id, document.pk]
        path = reverse("api-composite-document", args=ids)
        return str(self.context["request"].build_absolute_uri(path))

    @extend_schema_field(CompositeFileSerializer(many=True))
    def get_files(self, document: CompositeDocument) -> list[dict[str, str]]:
        url, files = self.get_url(document), sorted(document.files.items())
        return [{"format": k, "sha256": sha, "download_url": f"{url}{k}/"} for k, sha in files]


def _measures(found: CompositeMeasures) -> dict[str, Any]:
    returns = split(**found.returns)
    pooled = split(pooled={"irr": found.pooled.irr, **found.pooled.multiples})
    why = {f"returns.{key}": reason for key, reason in returns.pop("reasons").items()}
    return {
        "as_of": found.as_of,
        "since": found.since,
        "returns": returns,
        "years": found.years,
        "pooled": pooled["pooled"],
        "irr_annualised": found.pooled.annualised,
        "reasons": why | pooled["reasons"],
        "waiting_for": found.waiting_for,
    }


class _CompositeView(OrganisationView):
    serializer_class: Any = CompositeSerializer

    @property
    def composite(self) -> Composite:
        pk = self.kwargs["composite_id"]
        return get_object_or_404(Composite.objects, organisation=self.organisation, pk=pk)


class Composites(_CompositeView):
    @extend_schema(responses=CompositeSerializer(many=True))
    def get(self, request: Request, organisation_id: int) -> Response:
        """The composites' definitions."""
        return self.paged(Composite.objects.filter(organisation=self.organisation))

    @extend_schema(responses={201: CompositeSerializer})
    def post(self, request: Request, organisation_id: int) -> Response:
        """Define a composite. This needs access to every vehicle that matches."""
        made = service.save_composite(self.user, self.organisation, None, **self.valid())
        return self.one(made, 201)


class OneComposite(_CompositeView):
    def get(self, request: Request, **_: int) -> Response:
        """The composite's definition."""
        return self.one(self.composite)

    def patch(self, request: Request, composite_id: int, **_: int) -> Response:
        """Change the fields given."""
        given = self.valid(partial=True)
        return self.one(service.save_composite(self.user, self.organisation, composite_id, **given))

    def delete(self, request: Request, composite_id: int, **_: int) -> Response:
        """Remove the composite and its documents."""
        service.remove_composite(self.user, self.organisation, composite_id)
        return Response(status=204)


class Report(_CompositeView):
    serializer_class = CompositeReportSerializer

    @extend_schema(parameters=[AS_OF])
    def get(self, request: Request, **_: int) -> Response:
        """Members and measures. A figure that would reveal a vehicle closed to you is null."""
        report = service.report_for(self.user, self.composite, as_of_in(request))
        measures = _measures(report.measures) if report.measures else None
        own = {key: getattr(report, key) for key in ("currency", "complete", "problem")}
        return self.one(own | {"vehicles": report.candidates, "measures": measures})


class Exclusions(_CompositeView):
    serializer_class = CompositeExclusionSerializer

    def post(self, request: Request, composite_id: int, **_: int) -> Response:
        """Exclude a matching vehicle, with the reason that the document prints."""
        given = self.valid()
        service.exclude(
            self.user, self.organisation, composite_id, given["vehicle"], given["reason"]
        )
        return self.one(given)


class OneExclusion(_CompositeView):
    def delete(self, request: Request, composite_id: int, member_id: int, **_: int) -> Response:
        """Take the vehicle with this id back in."""
        service.include(self.user, self.organisation, composite_id, member_id)
        return Response(status=204)


class Documents(_CompositeView):
    serializer_class = CompositeDocumentSerializer

    @extend_schema(responses=CompositeDocumentSerializer(many=True))
    def get(self, request: Request, composite_id: int, **_: int) -> Response:
        """The composite's documents, newest first."""
        composite = service.open_composite(self.user, self.organisation, composite_id)
        return self.paged(composite_files.documents_for(self.user, composite))

    @extend_schema(responses={202: CompositeDocumentSerializer})
    def post(self, request: Request, composite_id: int, **_: int) -> Response:
        """Have a worker make the PDF, the Word file and the auditor's workbook."""
        as_of = self.valid()["as_of"]
        made = composite_files.request_document(self.user, self.organisation, composite_id, as_of)
        return self.accepted(made)


class OneDocument(_CompositeView):
    serializer_class = CompositeDocumentSerializer

    def get(self, request: Request, composite_document_id: int, **_: int) -> Response:
        """How far the document has come, and its files."""
        composite = service.open_composite(self.user, self.organisation, self.composite.pk)
        for document in composite_files.documents_for(self.user, composite):
            if document.pk == composite_document_id:
                return self.one(document)
        raise Http404


class File(_CompositeView):
    @extend_schema(responses=FILE)
    def get(
        self, request: Request, composite_document_id: int, extension: str, **_: int
    ) -> HttpResponseBase:
        """Download a composite's document as pdf, docx or xlsx."""
        get_object_or_404(CompositeDocument, composite=self.composite, pk=composite_document_id)
        place = self.user, self.organisation, composite_document_id, extension
        return attachment(*composite_files.open_file(*place))
