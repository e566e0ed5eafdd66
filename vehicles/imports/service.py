"""Previewing and storing a file, and remembering what its names meant."""

import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils import timezone

from tabular import limits
from tabular.errors import quoted
from tabular.options import ReadOptions
from tabular.source import Source
from tabular.words import fold, listed
from vehicles.access import organisation_id_of, require, unscoped, within
from vehicles.errors import Conflict, Refused
from vehicles.imports.importer import Importer, Plan
from vehicles.models import ImportMapping, Upload
from vehicles.rights import Right
from vehicles.services.changes import Log, change

UPLOAD_LIFE = timedelta(days=1)


def import_file(
    importer: Importer[Any],
    file: Source | Path | str,
    options: ReadOptions | None = None,
    **chosen: str,
) -> Plan:
    source = file if isinstance(file, Source) else Source.from_path(file)
    options = options or ReadOptions()
    return store(importer, read(importer, source, options), options, chosen)


def read(importer: Importer[Any], source: Source, options: ReadOptions) -> Any:
    require(importer.user, importer.right, importer.subject)
    importer.source = source
    return importer.read(source, with_remembered(importer, options))


def plan_of(importer: Importer[Any], parsed: Any, chosen: Mapping[str, str]) -> Plan:
    answers = {}
    for choice in importer.choices:
        answers[choice.name] = answer = chosen.get(choice.name) or choice.default
        if choice.answers and answer not in choice.answers:
            allowed = listed(choice.answers, last="or")
            raise Refused(f"{quoted(choice.name)} cannot be {quoted(answer)}. Use {allowed}.")
    with within(importer.subject):
        return importer.plan(parsed, answers)


def store(
    importer: Importer[Any],
    parsed: Any,
    options: ReadOptions,
    chosen: Mapping[str, str],
    fingerprint: str | None = None,
) -> Plan:
    """All or nothing. Given a preview's fingerprint, it stores only what that preview showed."""
    with change(importer.user, importer.right, importer.subject) as log:
        plan = plan_of(importer, parsed, chosen)
        if fingerprint is not None and fingerprint != plan.fingerprint:
            raise Conflict(
                "The stored data or your choices have changed since the preview, so nothing was "
                "imported. Check the new preview."
            )
        if plan.changes:
            importer.apply(plan, log)
        _remember(importer, options, log)
    return plan


def with_remembered(importer: Importer[Any], options: ReadOptions) -> ReadOptions:
    """The options' own mappings win, and an empty target drops a remembered one."""
    with within(importer.subject):
        known = ImportMapping.objects.filter(kind=importer.key).first() or ImportMapping()
    return replace(
        options,
        columns=_merged(known.columns, options.columns),
        values=_merged(known.values, options.values),
    )


def _merged(old: Mapping[str, str], new: Mapping[str, str]) -> dict[str, str]:
    by_name = {fold(text) or text: (text, target) for m in (old, new) for text, target in m.items()}
    return {text: target for text, target in by_name.values() if target}


def _remember(importer: Importer[Any], options: ReadOptions, log: Log) -> None:
    """Only names. A date order or decimal mark could silently misread the next file."""
    # They hold for the whole organisation's files, which is beyond a contributor.
    if not ((options.columns or options.values) and log.rights & {Right.EDIT, Right.ORGANISE}):
        return
    known, _ = ImportMapping.objects.get_or_create(
        organisation_id=organisation_id_of(importer.subject), kind=importer.key
    )
    # A column known only by its letter means nothing in another file.
    named = {text: key for text, key in options.columns.items() if not re.search(r"#[A-Z]+$", text)}
    merged = _merged(known.columns, named), _merged(known.values, options.values)
    if merged != (known.columns, known.values):
        known.columns, known.values = merged
        known.save()
        summary = f"Changed the remembered names for {importer.key} files"
        log("import.mapped", summary, columns=named, values=dict(options.values))


def source_of(file: "UploadedFile[Any]") -> Source:
    name = re.sub(r"[\x00-\x1f\x7f\ud800-\udfff]", "", file.name or "")[-200:] or "upload"
    limits.check_size(name, file.size or 0)
    return Source(name, file.read())


def stage(importer: Importer[Any], source: Source, page: str) -> Upload:
    """Keeps the file until its preview is confirmed. That changes no data, so it is no event."""
    require(importer.user, importer.right, importer.subject)
    with unscoped():
        Upload.objects.filter(created_at__lt=timezone.now() - UPLOAD_LIFE).delete()
    with within(importer.subject):
        Upload.objects.filter(user=importer.user, page=page).delete()
        return Upload.objects.create(
            organisation_id=organisation_id_of(importer.subject),
            user=importer.user,
            page=page,
            name=source.name,
            data=source.data,
        )


def staged(importer: Importer[Any], pk: str, page: str) -> Upload | None:
    if not re.fullmatch(r"[0-9]{1,18}", pk):
        return None
    with within(importer.subject):
        fresh = Upload.objects.filter(created_at__gte=timezone.now() - UPLOAD_LIFE)
        return fresh.filter(pk=pk, user=importer.user, page=page).first()


def amend(upload: Upload, settings: Mapping[str, Any]) -> None:
    upload.settings = dict(settings)
    Upload.objects.filter(pk=upload.pk).update(settings=upload.settings)


def discard(upload: Upload) -> None:
    Upload.objects.filter(pk=upload.pk).delete()
