"""One page for the whole import: the file, its preview, and the word to store it."""

import re
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render

from tabular.errors import InputError, Problem
from tabular.options import ReadOptions
from tabular.outline import outline
from tabular.source import SUFFIXES, Source
from vehicles.errors import Refused
from vehicles.imports import service, settings
from vehicles.imports.cells import cell_text, is_figure
from vehicles.imports.importer import Change, Importer, Plan
from vehicles.models import Upload, Vehicle
from vehicles.views.guards import Request
from vehicles.views.replies import page_of

# A sentence that names a flag of the command line; the page has a control for it instead.
_FLAG_SENTENCE = re.compile(r"(?:^|(?<=[.?] ))(?:(?![.?] ).)*--[a-z].*")
_INSTEAD = {
    "columns": "Say above what each column holds.",
    "values": "Say above what it means, or correct the file.",
}
_ORDER = {"removed": 0, "changed": 1, "added": 2}  # what could be a loss comes first


def import_page(
    request: Request,
    importer: Importer[Any],
    back: str,
    frame: str = "",
    context: Mapping[str, Any] | None = None,
    blank: str = "",
) -> HttpResponse:
    """`back` is where it leads when done or cancelled; `blank` is the address of a blank file."""
    own = "base" if isinstance(importer.subject, Vehicle) else "organisation_base"
    shown = {
        **(context or {}),
        "frame": frame or f"vehicles/{own}.html",
        "importer": importer,
        "back": back,
        "blank": blank,
        "accept": ",".join(SUFFIXES),
    }
    if "upload" not in request.GET or "file" in request.FILES:
        return _choose_file(request, importer, shown)
    upload = service.staged(importer, request.GET["upload"], request.path)
    if upload is None:
        messages.info(request, "That upload is finished, cancelled or over a day old.")
        return redirect(request.path)
    if request.method == "POST":
        return _act(request, importer, upload, back)
    return render(
        request, "vehicles/imports/preview.html", shown | _look(request, importer, upload)
    )


def _choose_file(request: Request, importer: Importer[Any], shown: dict[str, Any]) -> HttpResponse:
    if request.method == "POST":
        try:
            if "file" not in request.FILES:
                raise Refused("Choose a file first.")
            source = service.source_of(request.FILES.getlist("file")[0])
            upload = service.stage(importer, source, request.path)
            return redirect(f"{request.path}?upload={upload.pk}")
        except (InputError, Refused) as error:
            shown["refusal"] = str(error)
    return render(request, "vehicles/imports/upload.html", shown)


def _act(request: Request, importer: Importer[Any], upload: Upload, back: str) -> HttpResponse:
    action = request.POST.get("action")
    if action == "cancel":
        service.discard(upload)
        return redirect(back)
    try:
        said = settings.posted(request.POST, upload.settings, importer.choices)
        options = settings.options_of(said)
        service.amend(upload, said)
        if action == "confirm":
            parsed = service.read(importer, Source(upload.name, bytes(upload.data)), options)
            seen = request.POST.get("fingerprint", "")
            plan = service.store(importer, parsed, options, said["chosen"], seen)
            service.discard(upload)
            messages.success(request, f"Imported {upload.name}: {plan.summary}.")
            return redirect(back)
    except Refused as error:
        messages.error(request, str(error))
    except InputError as error:
        messages.error(request, f"Nothing was imported. {error.problems[0].cause}")
    return redirect(f"{request.path}?upload={upload.pk}")


def _look(request: Request, importer: Importer[Any], upload: Upload) -> dict[str, Any]:
    source = Source(upload.name, bytes(upload.data))
    options, chosen = settings.options_of(upload.settings), upload.settings.get("chosen", {})
    shown: dict[str, Any] = {"upload": upload}
    problems: Sequence[Problem] = ()
    choices: Sequence[Any] = ()
    try:
        parsed = service.read(importer, source, options)
        choices = importer.choices_for(parsed)
        shown |= _plan(request, importer, service.plan_of(importer, parsed, chosen))
    except InputError as error:
        problems, shown["omitted"] = error.problems, error.omitted
    except Refused as error:
        problems = [Problem(str(error))]
    shown["problems"] = [(problem, _remedy(problem)) for problem in problems]
    shown["choices"] = list(settings.choice_controls(choices, chosen, problems))
    return shown | _controls(importer, source, service.with_remembered(importer, options), problems)


def _controls(
    importer: Importer[Any], source: Source, options: ReadOptions, problems: Sequence[Problem]
) -> dict[str, Any]:
    known = options, outline(source, importer.layouts, options), importer.layouts, problems
    reading = list(settings.option_controls(*known))
    columns = list(settings.column_controls(*known))
    return {
        "asked": [control for control in reading if control.asked],
        "options": [control for control in reading if not control.asked],
        "columns": columns,
        "columns_open": any(control.asked or control.value for control in columns),
        "values": list(settings.value_controls(*known)),
    }


def _plan(request: Request, importer: Importer[Any], plan: Plan) -> dict[str, Any]:
    page = page_of(request, sorted(plan.changes, key=lambda change: _ORDER[change.kind]))
    figures = [
        any(is_figure(change.cells[at]) for change in page) for at in range(len(plan.headings))
    ]
    return {
        "plan": plan,
        "warnings": [*plan.warnings, *importer.cautions(plan)],
        "page": page,
        "headings": list(zip(plan.headings, figures, strict=True)),
        "rows": [(change.kind, _cells(change, figures)) for change in page],
    }


def _cells(change: Change, figures: list[bool]) -> list[tuple[str, str, bool]]:
    """Each cell's text, its earlier text where that differs, and whether it is a figure."""
    cells = zip_longest(map(cell_text, change.cells), map(cell_text, change.before or change.cells))
    return [
        (now, "" if now == before else before, figure)
        for (now, before), figure in zip(cells, figures, strict=False)
    ]


def _remedy(problem: Problem) -> str:
    if not _FLAG_SENTENCE.search(problem.remedy):
        return problem.remedy
    if problem.option == "values" and problem.remedy.startswith("Use "):
        return _INSTEAD["values"]  # the control lists them all
    label = settings.OPTIONS.get(problem.option)
    instead = (
        f"Set “{label}” above." if label else _INSTEAD.get(problem.option, "Correct the file.")
    )
    return _FLAG_SENTENCE.sub("", problem.remedy) + instead
