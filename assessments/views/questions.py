"""The pages on which questions are answered, and the saves that they send."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.http import url_has_allowed_host_and_scheme

from assessments.calc.progress import questions_of
from assessments.calc.questionnaire import Module
from assessments.calc.statement import wording
from assessments.cards import FILTERS, Card, Desk, selected
from assessments.forms import AnswerForm, QuestionFilter, accepted, valid
from assessments.loading import module_of, modules_open_to, question_of
from assessments.models import Assessment
from assessments.places import Section, anchor, sections_of
from assessments.services.answers import EditedMeanwhile, confirm_answers, save_answer
from assessments.views.guards import ReportRequest, report_page
from tabular.words import counted
from vehicles.errors import Refused
from vehicles.rights import Right

QUESTIONS_PER_PAGE = 25


@report_page(Right.READ_ANSWERS)
def section(request: ReportRequest, report: Assessment, module: str, number: int) -> HttpResponse:
    found = module_of(report, module)
    sections = sections_of(found)
    if not 1 <= number <= len(sections):
        raise Http404
    current, desk = sections[number - 1], _desk(request, found)
    cards = [desk.card(question) for question in current.questions]
    context = _standing(desk, found) | _cards(request, cards)
    context |= {
        "section": current,
        "filters": {key: label for key, (label, _) in FILTERS.items()},
        **_neighbours(report, desk.inputs.modules, current),
    }
    return render(request, "assessments/section.html", context)


@report_page(Right.READ_ANSWERS)
def listing(request: ReportRequest, report: Assessment) -> HttpResponse:
    desk = Desk(report, request.rights)
    form = QuestionFilter(request.GET, modules=[(m.key, m.title) for m in desk.inputs.modules])
    given = accepted(form)
    cards = selected(desk.cards(), *(given.get(name, "") for name in ("show", "module", "q")))
    # Answering takes questions out of a filter, so a page starts at a question, not a number.
    order = {key: at for at, key in enumerate(desk.inputs.questions)}
    start = order.get(request.GET.get("from", ""), 0)
    rest = [card for card in cards if order[card.question.id] >= start]
    context = _cards(request, rest[:QUESTIONS_PER_PAGE]) | {
        "form": form,
        "found": len(cards),
        "before": len(cards) - len(rest),
        "following": rest[QUESTIONS_PER_PAGE:],
        "summary": report.summary,
        "listed": True,
    }
    return render(request, "assessments/questions.html", context)


@report_page(Right.READ_ANSWERS)
def go(request: ReportRequest, report: Assessment, module: str = "") -> HttpResponse:
    """Leads to the question that is named, or else to the first that is still open."""
    if "question" in request.GET:
        question = question_of(report, request.GET["question"])
        return _to_question(report, module_of(report, question.module), question.id)
    if not module:
        mine = modules_open_to(request.user, request.rights, report)
        module = next((m.key for m in report.summary.modules if m.left and m.key in mine), "")
        if not module:
            return redirect(report)
    found = module_of(report, module)
    desk = _desk(request, found)
    cards = (desk.card(question) for question in questions_of(found))
    needed = (c for c in cards if c.open and not (c.own and c.own.level == "recommendation"))
    progress = report.summary.module(module)
    if progress and progress.left and (first := next(needed, None)):
        return _to_question(report, found, first.question.id)
    return redirect(sections_of(found)[0].url(report))


@report_page(post=Right.ANSWER)
def save(request: ReportRequest, report: Assessment) -> HttpResponse:
    """Replies with the parts of the page that the answer changes, but never with its fields."""
    given = valid(AnswerForm(request.POST))
    try:
        saved = save_answer(
            request.user,
            report,
            given["question"],
            given["value"],
            given["reason"],
            version=given["version"],
        )
    except EditedMeanwhile as conflict:
        theirs = conflict.current
        card = Desk(report, request.rights, [theirs.question]).card(
            question_of(report, theirs.question)
        )
        notice = render_to_string("assessments/parts/conflict.html", {"card": card})
        state = {"version": theirs.version, "value": theirs.value, "reason": theirs.reason}
        return JsonResponse({"theirs": state, "conflict": notice}, status=409)
    return JsonResponse({"version": saved.version, **_fresh_parts(request, saved.question)})


@report_page(Right.READ_ANSWERS)
def state(request: ReportRequest, report: Assessment) -> HttpResponse:
    """The same parts, for a page that takes someone else's answer in place of its own."""
    return JsonResponse(_fresh_parts(request, request.GET.get("question", "")))


@report_page(post=Right.ANSWER)
def confirm(request: ReportRequest, report: Assessment) -> HttpResponse:
    versions = {}
    for seen in request.POST.getlist("answer"):
        version, _, question = seen.partition(" ")
        if not (version.isascii() and version.isdigit() and len(version) < 10):
            raise Refused("The form is damaged. Reload the page and try again.")
        versions[question] = int(version)
    try:
        count = confirm_answers(request.user, report, versions)
    except EditedMeanwhile as conflict:
        changed = f"{conflict.current.author} changed “{conflict.current.question}” meanwhile"
        messages.warning(request, f"Nothing was confirmed: {changed}. Look at it again.")
        return _redirect_within(request, "back")
    messages.success(request, f"Confirmed {counted(count, 'answer')}.")
    return _redirect_within(request, "next")


def _redirect_within(request: ReportRequest, field: str) -> HttpResponse:
    url = request.POST.get(field, "")
    safe = url.startswith("/") and url_has_allowed_host_and_scheme(url, allowed_hosts=None)
    return redirect(url if safe else request.report.get_absolute_url())


def _desk(request: ReportRequest, module: Module) -> Desk:
    return Desk(request.report, request.rights, [q.id for q in questions_of(module)])


def _cards(request: ReportRequest, cards: Sequence[Card]) -> dict[str, Any]:
    report = request.report
    editable = set() if report.locked else modules_open_to(request.user, request.rights, report)
    return {
        "cards": cards,
        "editable": editable,
        "confirmable": [c for c in cards if c.unconfirmed and c.question.module in editable],
    }


def _standing(desk: Desk, module: Module) -> dict[str, Any]:
    summary = desk.report.summary
    return {
        "report": desk.report,
        "module": module,
        "summary": summary,
        "progress": summary.module(module.key),
        "wording": wording(desk.inputs, module),
        "sections": [
            (each, each.url(desk.report), sum(desk.card(q).open for q in each.questions))
            for each in sections_of(module)
        ],
    }


def _fresh_parts(request: ReportRequest, question_id: str) -> dict[str, Any]:
    question = question_of(request.report, question_id)
    module = module_of(request.report, question.module)
    desk = _desk(request, module)
    card = desk.card(question)
    context: dict[str, Any] = _standing(desk, module) | {"card": card, "can_edit": True}

    def part(name: str) -> str:
        return render_to_string(f"assessments/parts/{name}.html", context)

    return {
        "state": card.state,
        "needs_reason": card.contradicts or bool(card.lacking),
        "parts": {
            f"{card.anchor}-notes": part("notes"),
            "module-rate": part("rate"),
            "overall-rate": part("overall"),
            "wording": part("wording"),
        },
        "open": [count for _, _, count in context["sections"]],
        "skipped": {anchor(q.id): desk.card(q).skipped for q in sections_of(module)[-1].questions},
    }


def _neighbours(report: Assessment, modules: Iterable[Module], at: Section) -> dict[str, Any]:
    sections = [each for module in modules for each in sections_of(module)]
    place = [(each.module.key, each.number) for each in sections].index((at.module.key, at.number))
    found = {}
    for name, step in (("previous", -1), ("next", 1)):
        if 0 <= place + step < len(sections):
            other = sections[place + step]
            title = other.title if other.module is at.module else other.module.title
            found[name] = {"title": title, "url": other.url(report)}
    return found


def _to_question(report: Assessment, module: Module, question_id: str) -> HttpResponse:
    (home,) = (s for s in sections_of(module) if any(q.id == question_id for q in s.questions))
    return redirect(f"{home.url(report)}#{anchor(question_id)}")
