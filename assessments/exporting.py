"""A report as a workbook, which can be answered offline and imported again."""

from assessments.calc.inputs import Inputs
from assessments.calc.questionnaire import PROVENANCE
from assessments.calc.scoring import score
from assessments.calc.statement import statement
from assessments.files.sheets import Working, answers_sheet, questionnaire_sheet
from assessments.loading import answers_of, attachments_of, comments_of, inputs_with
from assessments.models import Assessment
from tabular.write import PERCENT_FORMAT, Heading, Sheet, write_xlsx


def version_mark(report: Assessment, version: int) -> str:
    """It names the report too, since a workbook may be imported into another one."""
    return f"r{report.pk}v{version}"


def file_name(report: Assessment) -> str:
    return f"{report.vehicle} {report.period_end} answers.xlsx"


def workbook_of(report: Assessment) -> bytes:
    saved, comments, attachments = answers_of(report), comments_of(report), attachments_of(report)
    inputs = inputs_with(report, saved)
    working = {}
    for key in inputs.questions:
        row = saved.get(key)
        working[key] = Working(
            reason=row.reason if row else "",
            comment=comments[key][-1].text if key in comments else "",
            confirmed=row.confirmed if row else True,
            version=version_mark(report, row.version if row else 0),
            evidence="\n".join(each.evidence.name for each in attachments.get(key, ()))[:4000],
        )
    given = {key: answer for key, row in saved.items() if (answer := row.answer)}
    shown = Inputs(inputs.questionnaire, given, inputs.structure, inputs.report, inputs.period_end)
    question, by = Heading("on question", 28), [Heading("by", 24), Heading("at (UTC)", 18)]
    sheets = [
        answers_sheet(shown, working),
        Sheet(
            "Comments",
            [question, Heading("text", 80, wrap=True), *by],
            [[c.question, c.text, str(c.author), c.at] for on in comments.values() for c in on],
        ),
        Sheet(
            "Evidence",
            [question, Heading("name", 44), Heading("link", 44), Heading("SHA-256", 66), *by],
            [
                [
                    a.question,
                    a.evidence.name,
                    a.evidence.url,
                    a.evidence.sha256,
                    str(a.author),
                    a.at,
                ]
                for on in attachments.values()
                for a in on
            ],
        ),
        _rates(inputs),
        _vehicle(report, inputs),
    ]
    return write_xlsx([*sheets, *([questionnaire_sheet(inputs.questionnaire)] * inputs.is_own)])


def _rates(inputs: Inputs) -> Sheet:
    result = score(inputs)
    rows: list[list[object]] = []
    for said in statement(inputs):
        tally = said.score.tally
        counts = [tally.points, tally.applicable, tally.questions]
        rows.append([said.module.title, tally.rate, *counts, tally.no_rate_reason or said.label])
    rows.append(["Overall", result.overall_rate, None, None, None, result.based_on])
    rows += [[], ["Rates as exported: they do not follow changes in this workbook."]]
    rows += [] if inputs.is_own else [[PROVENANCE]]
    headings = [Heading("module", 32), Heading("rate", format=PERCENT_FORMAT)]
    return Sheet(
        "Rates", [*headings, "points", "applicable", "questions", Heading("finding", 36)], rows
    )


def _vehicle(report: Assessment, inputs: Inputs) -> Sheet:
    """What `attestate assess` needs to give the same rates."""
    vehicle = report.vehicle
    rows: list[list[object]] = [
        ["name", vehicle.name],
        ["structure", vehicle.structure],
        ["currency", vehicle.currency],
        ["period_end", report.period_end],
        ["kind", report.kind],
    ]
    rows += [] if inputs.is_own else [["edition", report.edition]]
    rows += [["invented", "Yes"]] if vehicle.invented else []
    return Sheet("Vehicle", [Heading("field", 16), Heading("value", 44)], rows)
