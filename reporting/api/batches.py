"""Year-end in bulk."""

from typing import Any

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from jobs.models import Job
from reporting.api.base import address, words
from reporting.models import Batch, BatchItem
from reporting.services import batches
from vehicles.api.schema import FILE
from vehicles.api.views import OrganisationView
from vehicles.views.replies import attachment


class NewBatchSerializer(serializers.Serializer[Any]):
    action = serializers.ChoiceField(Batch.Action.values)
    period_end = serializers.DateField()


class BatchSerializer(NewBatchSerializer):
    id = serializers.IntegerField()
    url = serializers.CharField(help_text="Its status address.")
    requested_at = serializers.DateTimeField()
    status = serializers.ChoiceField(Job.Status.values, help_text="Failed, if any vehicle has.")
    progress = serializers.FloatField()
    vehicles = serializers.IntegerField()
    failed = serializers.IntegerField()
    download_url = serializers.CharField(allow_null=True)

    def to_representation(self, batch: Batch) -> dict[str, Any]:
        progress, ids = batches.progress_of(batch), (batch.organisation_id, batch.pk)
        file = None if progress.pending else address(self, "api-batch-file", *ids)
        state = {
            name: getattr(progress, name) for name in ("status", "progress", "vehicles", "failed")
        }
        links = {"url": address(self, "api-batch", *ids), "download_url": file}
        return super().to_representation(vars(batch) | state | links)


class BatchItemSerializer(serializers.ModelSerializer[BatchItem]):
    status = serializers.ChoiceField(Job.Status.values, source="job.status")
    error = words(source="job.error")
    files = serializers.SerializerMethodField()

    class Meta:
        model = BatchItem
        fields = ["vehicle", "status", "error", "note", "files"]

    def get_files(self, item: BatchItem) -> list[str]:
        return [name for name, _ in item.files]


class BatchView(OrganisationView):
    serializer_class: type[serializers.BaseSerializer[Any]] = BatchSerializer

    def batch(self) -> Batch:
        mine = batches.batches_of(self.user, self.organisation)
        return get_object_or_404(mine, pk=self.kwargs["batch_id"])


class Batches(BatchView):
    @extend_schema(responses=BatchSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """The batches that you started, newest first."""
        return self.paged(batches.batches_of(self.user, self.organisation))

    @extend_schema(request=NewBatchSerializer, responses={202: BatchSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Render drafts of, or export, every vehicle of the organisation that you can see."""
        batch = batches.start_batch(self.user, self.organisation, **self.valid(NewBatchSerializer))
        return self.accepted(batch)


class OneBatch(BatchView):
    def get(self, request: Request, **_: int) -> Response:
        """How far the batch has come."""
        return self.one(self.batch())


class Retry(BatchView):
    @extend_schema(request=None, responses={202: BatchSerializer})
    def post(self, request: Request, **_: int) -> Response:
        """Try its failed vehicles again."""
        batch = self.batch()
        batches.retry_batch(self.user, batch)
        return self.accepted(batch)


class Items(BatchView):
    serializer_class = BatchItemSerializer

    @extend_schema(responses=BatchItemSerializer(many=True))
    def get(self, request: Request, **_: int) -> Response:
        """What became of each vehicle."""
        return self.paged(batches.items_of(self.batch()))


class BatchFile(BatchView):
    @extend_schema(responses=FILE)
    def get(self, request: Request, **_: int) -> HttpResponseBase:
        """A ZIP file with a folder for each vehicle, a summary and checksums."""
        batch = self.batch()
        return attachment(batches.open_batch(batch), f"{self.organisation} - {batch}.zip")
