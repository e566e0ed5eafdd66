"""Two years of answers for both funds, given as a team would: the second carried forward."""

from datetime import date, timedelta

from django.core.files.base import ContentFile
from django.utils import timezone

from assessments.files.answers import read_answers
from assessments.loading import blank_inputs
from assessments.models import Assessment
from assessments.services.answers import add_comment, save_answers
from assessments.services.carrying import copy_answers
from assessments.services.evidence import support
from assessments.services.reports import assign, create_report
from attestate.demo.cast import DATA, Demo

YEARS = (2024, 2025)
ASSIGNED = ("valuation", "tax_conduct")  # to the contributor

# A file's name, its text, and the answers that it supports.
EVIDENCE = (
    (
        "Constitution, extracts.txt",
        "Sets out the investment policy, the matters reserved to investors, and the terms on "
        "which the manager can be removed.",
        ("gov-investment-policy", "gov-reserved-matters", "gov-removal-for-cause"),
    ),
    (
        "Valuation policy.txt",
        "Every property is valued at market value by an independent, qualified valuer at least "
        "once a year. A function apart from fund management reviews each valuation.",
        ("val-policy", "val-market-value", "val-annual-external", "val-separate-function"),
    ),
    (
        "Group tax policy.txt",
        "Structures need a business purpose, and dealings within the group are at arm's length.",
        ("tax-policy", "tax-business-purpose", "tax-arms-length"),
    ),
)
COMMENTS = (
    ("manager", "val-back-testing", "Did this year's back-test cover every property?"),
    ("contributor", "val-back-testing", "I checked the answer against the valuation file."),
    ("contributor", "tax-policy-public", "Group tax decides on this. Ask again next year."),
)


def load(demo: Demo) -> None:
    manager = demo.people["manager"]
    for fund, vehicle in demo.vehicles.items():
        earlier = None
        for year in YEARS:
            due = date(year + 1, 4, 30)
            if year == YEARS[-1]:  # still being worked on, whenever the demo is run
                due = max(due, timezone.localdate() + timedelta(days=30))
            report = create_report(manager, vehicle, date(year, 12, 31), due_date=due)
            if earlier:
                copy_answers(manager, report, earlier.pk, evidence=True)
            _answer(demo, report, fund)
            if earlier is None:
                _attach_evidence(demo, report)
            earlier = report
        for role, question, text in COMMENTS:
            add_comment(demo.people[role], report, question, text)


def _answer(demo: Demo, report: Assessment, fund: str) -> None:
    manager, contributor = demo.people["manager"], demo.people["contributor"]
    file = DATA / fund / f"Answers-{report.period_end.year}.csv"
    rows, _ = read_answers(file, blank_inputs(report))
    for module in ASSIGNED:
        assign(manager, report, module, contributor.pk)
    for person in (contributor, manager):
        theirs = (row for row in rows if (row.question.module in ASSIGNED) == (person != manager))
        save_answers(person, report, {row.question.id: row.answer for row in theirs if row.answer})


def _attach_evidence(demo: Demo, report: Assessment) -> None:
    for name, text, questions in EVIDENCE:
        content = f"Invented for the demo: {report.vehicle}\n\n{text}\n".encode()
        for question in questions:
            support(demo.people["manager"], report, question, [ContentFile(content, name)])
