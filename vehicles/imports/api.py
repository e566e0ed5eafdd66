"""The same import through the API: one request, which `dry_run` turns into a preview."""

from collections.abc import Callable
from decimal import Decimal
from functools import cache
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.response import Response

from tabular.options import CHOICES
from vehicles.imports import service, settings
from vehicles.imports.cells import plain_decimal
from vehicles.imports.importer import KINDS, Importer, Plan

MOST_CHANGES = 1000


class _MappingField(serializers.CharField):
    def __init__(self, what: str) -> None:
        help_text = f'A JSON object from {what}, or to "ignore". It is remembered.'
        super().__init__(required=False, help_text=help_text, max_length=100_000)

    def run_validation(self, data: Any = serializers.empty) -> Any:
        text = super().run_validation(data)
        found = serializers.JSONField(binary=True).run_validation(text)
        words = serializers.CharField(allow_blank=True, max_length=300)
        pairs = serializers.DictField(child=serializers.CharField(allow_blank=True)).run_validation(
            found
        )
        return {words.run_validation(name): words.run_validation(to) for name, to in pairs.items()}


class _FileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(allow_empty_file=True, help_text="CSV, TSV, XLSX, XLS or ODS.")
    dry_run = serializers.BooleanField(default=False, help_text="Show the changes; store nothing.")
    fingerprint = serializers.CharField(
        required=False, help_text="From a dry run: answer 409 unless the changes are still those."
    )
    sheet = serializers.CharField(required=False, max_length=300)
    encoding = serializers.CharField(required=False, max_length=40)
    columns = _MappingField("headings to columns")
    values = _MappingField("cell texts to types or answers")


class ImportChangeSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(KINDS)
    cells = serializers.ListField(child=serializers.CharField(allow_null=True, allow_blank=True))
    before = serializers.ListField(
        child=serializers.CharField(allow_null=True, allow_blank=True), allow_null=True
    )


class ImportResultSerializer(serializers.Serializer[Any]):
    stored = serializers.BooleanField()
    added = serializers.IntegerField()
    changed = serializers.IntegerField()
    removed = serializers.IntegerField()
    unchanged = serializers.IntegerField()
    fingerprint = serializers.CharField()
    reading = serializers.ListField(child=serializers.CharField(), help_text="How it was read.")
    warnings = serializers.ListField(child=serializers.CharField())
    headings = serializers.ListField(child=serializers.CharField())
    changes = ImportChangeSerializer(many=True, help_text=f"The first {MOST_CHANGES:,}.")


@cache
def request_serializer(importer: type[Importer[Any]]) -> type[serializers.Serializer[Any]]:
    fields: dict[str, Any] = {
        name: serializers.ChoiceField(list(answers), required=False)
        for name, answers in CHOICES.items()
    }
    for choice in importer.choices:
        about: dict[str, Any] = {"required": False, "help_text": f"{choice.label}. {choice.help}"}
        fields[choice.name] = (
            serializers.ChoiceField(list(choice.answers.items()), **about)
            if choice.answers
            else serializers.CharField(max_length=300, **about)
        )
    return type(f"{importer.__name__}Serializer", (_FileSerializer,), fields)


def import_schema(importer: type[Importer[Any]]) -> Callable[[Any], Any]:
    return extend_schema(
        summary=importer.title,
        description=f"{importer.help} Answers 201 if it stored changes, and otherwise 200.".strip(),
        request={"multipart/form-data": request_serializer(importer)},
        responses={200: ImportResultSerializer, 201: ImportResultSerializer},
    )


class ImportMixin:
    parser_classes: Any = [MultiPartParser]
    request: Any

    def import_with(self, importer: Importer[Any]) -> Response:
        asked = request_serializer(type(importer))(data=self.request.data)
        asked.is_valid(raise_exception=True)
        given = asked.validated_data
        options = settings.options_of(given)
        parsed = service.read(importer, service.source_of(given["file"]), options)
        if given["dry_run"]:
            plan = service.plan_of(importer, parsed, given)
        else:
            plan = service.store(importer, parsed, options, given, given.get("fingerprint"))
        stored = bool(plan.changes) and not given["dry_run"]
        return Response(_result(importer, plan) | {"stored": stored}, 201 if stored else 200)


def _result(importer: Importer[Any], plan: Plan) -> dict[str, Any]:
    def texts(cells: Any) -> list[str | None]:
        return [
            None if c is None else plain_decimal(c) if isinstance(c, Decimal) else str(c)
            for c in cells
        ]

    return {
        **plan.counts,
        "fingerprint": plan.fingerprint,
        "reading": plan.reading.describe(),
        "warnings": [*plan.warnings, *importer.cautions(plan)],
        "headings": list(plan.headings),
        "changes": [
            {"kind": kind, "cells": texts(cells), "before": texts(before) if before else None}
            for kind, cells, before, _ in plan.changes[:MOST_CHANGES]
        ],
    }
