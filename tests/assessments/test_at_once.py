"""Twenty people on one report, through a real server with several processes."""

from concurrent.futures import ThreadPoolExecutor
from datetime import date
from threading import Barrier

import pytest
import requests

from assessments.calc.progress import progress
from assessments.loading import answers_of, inputs_of
from assessments.models import Revision
from assessments.services.reports import create_report
from tests.assessments.reports import url
from tests.support.cast import person, token_of
from tests.support.jobs import site_environment
from tests.support.site import Site
from vehicles.models import Grant
from vehicles.trail import chain_faults

PEOPLE, EACH = 20, 3
SHARED = "fee-tger"


@pytest.mark.usefixtures("transactional_db")
def test_twenty_people_saving_at_once_lose_nothing(cast, tmp_path):
    report = create_report(cast.manager, cast.vehicle, date(2024, 12, 31))
    module = report.questionnaire.module("reporting")
    questions = [q.id for q in module.questions if not q.ruled_out("open")][: PEOPLE * EACH]
    people = [person(f"manager-{number}") for number in range(PEOPLE)]
    Grant.objects.bulk_create(Grant(vehicle=cast.vehicle, user=p, role="manager") for p in people)
    tokens, together = [token_of(each) for each in people], Barrier(PEOPLE)

    def work(number):
        def put(question):
            return requests.put(
                server.address + url("api-answer", report, question),
                json={"answer": "no", "reason": f"By {number}", "version": 0},
                headers={"Authorization": f"Bearer {tokens[number]}"},
                timeout=300,
            ).status_code

        together.wait()
        return [put(question) for question in (SHARED, *questions[number::PEOPLE])]

    with Site(site_environment(), tmp_path).serving() as server, ThreadPoolExecutor(PEOPLE) as pool:
        statuses = list(pool.map(work, range(PEOPLE)))

    assert [own for _, *own in statuses] == [[200] * EACH] * PEOPLE
    contested = [shared for shared, *_ in statuses]
    assert sorted(contested) == [200] + [409] * (PEOPLE - 1)
    expected = {question: f"By {at % PEOPLE}" for at, question in enumerate(questions)}
    expected[SHARED] = f"By {contested.index(200)}"
    assert {key: row.reason for key, row in answers_of(report).items()} == expected
    assert Revision.objects.count() == len(expected)
    report.refresh_from_db()
    assert report.summary.module("reporting") == progress(inputs_of(report), module)
    assert list(chain_faults(cast.organisation)) == []
