"""The dashboard, a questionnaire page and saving an answer, with 500 vehicles against 50.

Each site is a process with a SQLite file of its own, and the two take turns request by request.
Requests pass through all of Django, without a socket. One manager has every vehicle, and each
vehicle has five annual reports with every answer and its revision: four published, one open.
"""

import multiprocessing
import os
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from datetime import date
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from benchmarks.harness import Row, at_most, empty_site, report

YEARS = range(2021, 2026)
WORKS = ("Dashboard", "Questionnaire page", "Saving an answer")
WARM_UP, REQUESTS = 10, 200


def rows(few: int = 50, many: int = 500) -> Iterator[Row]:
    context, ends, sites = multiprocessing.get_context("spawn"), [], []
    for count in (many, few):
        ours, theirs = context.Pipe()
        sites.append(context.Process(target=_site, args=(theirs, count)))
        sites[-1].start()
        theirs.close()
        ends.append(ours)
    for end in ends:
        end.recv()
    for work in WORKS:
        seconds: list[list[float]] = [[], []]
        for turn in range(WARM_UP + REQUESTS):
            for end, taken in zip(ends, seconds, strict=True):
                end.send((work, turn))
                taken.append(end.recv())
        large, small = (statistics.quantiles(taken[WARM_UP:], n=20)[-1] for taken in seconds)
        name = f"{work}, 95th percentile, {many} vehicles with five years of answers"
        yield at_most(name, f"the same with {few}", 1.5, large, small)
    for end, site in zip(ends, sites, strict=True):
        end.send(None)
        site.join()


def _site(orders: Connection, count: int) -> None:
    with empty_site():
        request = _requests(*_populate(count))
        megabytes = Path(os.environ["ATTESTATE_DATA"], "attestate.sqlite3").stat().st_size / 1e6
        print(f"The database of {count} vehicles is {megabytes:,.0f} MB.", file=sys.stderr)
        orders.send("ready")
        while order := orders.recv():
            orders.send(request(*order))


def _requests(manager: Any, reports: list[Any]) -> Callable[[str, int], float]:
    from django.test import Client
    from django.urls import reverse

    from assessments.models import SavedAnswer
    from vehicles.access import unscoped

    client = Client(SERVER_NAME="localhost")
    client.force_login(manager)
    module = reports[0].questionnaire.module("governance")
    questions = [question.id for question in module.questions if question.applies_to == "both"]

    def request(work: str, turn: int) -> float:
        chosen, question = reports[turn * 37 % len(reports)], questions[turn % len(questions)]
        ids, send, body = [chosen.vehicle_id, chosen.pk], client.get, {}
        if work == "Dashboard":
            address = reverse("dashboard")
        elif work == "Questionnaire page":
            section = turn % len(module.sections) + 1
            address = reverse("report-section", args=[*ids, module.key, section])
        else:
            with unscoped():
                version = SavedAnswer.objects.get(assessment=chosen, question=question).version
            body = {
                "question": question,
                "value": "no",
                "reason": f"No. {turn}",
                "version": version,
            }
            address, send = reverse("report-save", args=ids), client.post
        start = time.perf_counter()
        reply = send(address, body)
        seconds = time.perf_counter() - start
        assert reply.status_code == 200, reply.content
        return seconds

    return request


def _populate(count: int) -> tuple[Any, list[Any]]:
    """The manager, and each vehicle's open report."""
    from django.core.management import call_command
    from django.db import transaction

    from assessments.calc.answers import Answer
    from assessments.calc.questionnaire import Question
    from assessments.loading import blank_inputs
    from assessments.services.answers import save_answers
    from assessments.services.reports import create_report, set_stage
    from vehicles.access import unscoped
    from vehicles.calc.profile import Profile
    from vehicles.services.organisations import create_organisation
    from vehicles.services.people import create_user
    from vehicles.services.vehicles import create_vehicle

    call_command("migrate", verbosity=0)
    with unscoped(), transaction.atomic():
        manager = create_user("manager@benchmark.example", "Manager", None)
        organisation = create_organisation("Benchmark", manager)
        first, *others = (
            create_vehicle(manager, organisation, Profile(f"Fund {number}", "open", "EUR"))
            for number in range(count)
        )
        for year in YEARS:
            made = create_report(manager, first, date(year, 12, 31), due_date=date(year + 1, 4, 30))
            answers = {
                key: Answer("no", "Not yet in place.")
                if isinstance(question, Question) and at % 12 == 0
                else Answer("yes", "Full adoption" if key.endswith(":considered") else "")
                for at, (key, question) in enumerate(blank_inputs(made).questions.items())
                if year < YEARS[-1] or not key.endswith(":confirmed")
            }
            save_answers(manager, made, answers)
            if year < YEARS[-1]:
                set_stage(made, "published", locked=True)
            reports = [made, *(_copy(made, vehicle) for vehicle in others)]
    return manager, reports


def _copy(original: Any, vehicle: Any) -> Any:
    """In SQL, since the services would take minutes over two million rows."""
    from django.db import connection

    from assessments.models import Assessment, Revision, SavedAnswer

    copy = Assessment.objects.get(pk=original.pk)
    copy.pk, copy.vehicle = None, vehicle
    copy.save()
    columns = "question, author_id, at, version, value, reason, confirmed, note"
    with connection.cursor() as cursor:
        for table in (SavedAnswer._meta.db_table, Revision._meta.db_table):
            cursor.execute(
                f"INSERT INTO {table} (vehicle_id, assessment_id, {columns}) "
                f"SELECT %s, %s, {columns} FROM {table} WHERE assessment_id = %s",
                [vehicle.pk, copy.pk, original.pk],
            )
    return copy


if __name__ == "__main__":
    report(rows(*map(int, sys.argv[1:])))
