"""The compliance statement (GL07)."""

from collections.abc import Mapping, Sequence

from assessments.calc.answers import CHOICES
from assessments.calc.questionnaire import PROVENANCE
from assessments.calc.scoring import Deviation
from assessments.calc.statement import DISCLAIMERS, METHOD, Wording
from reporting.calc.document import (
    Block,
    Column,
    Document,
    Facts,
    KeyFigure,
    KeyFigures,
    Paragraph,
    Row,
    Section,
    Table,
    Text,
)
from reporting.calc.figures import Figure
from reporting.calc.inputs import Inputs
from reporting.calc.results import Compliance
from reporting.documents.terms import describe_vehicle
from vehicles.calc.display import long_date

KIND = "compliance-statement"
TITLE = "Compliance statement"
CONTRADICTED = "Answers that the data contradicts"


def build(inputs: Inputs, compliance: Compliance) -> Document:
    profile, assessment = inputs.profile, compliance.assessment
    report = f"{assessment.report.capitalize()} report"
    end = assessment.period_end or inputs.as_of
    sections = [
        Section("Compliance rates", [*_summary(profile.name, compliance), _rates(compliance)]),
        Section("Level of adoption or compliance", [_levels(compliance.wordings)]),
        Section("Deviations", _deviations(compliance)),
        Section(CONTRADICTED, _contradicted(compliance)),
        Section("Recommendations not followed", _recommendations(compliance)),
        Section("Basis of this statement", [_basis(compliance)]),
    ]
    return Document(
        KIND,
        TITLE if assessment.is_own else "INREV Guidelines compliance statement",
        profile.name,
        f"For the period ended {long_date(end)}" if end else f"{report}; period not stated",
        [section for section in sections if section.blocks],
        profile.manager,
        describe_vehicle(profile),
        profile.invented,
    )


def _name(wording: Wording) -> str:
    return f"{wording.module.number}\N{EN SPACE}{wording.module.title}".strip()


def _summary(name: str, compliance: Compliance) -> list[Block]:
    overall, completed, assessments, deviations = (
        compliance.figures[f"compliance.{key}"]
        for key in ("overall", "completed", "assessments", "deviations")
    )
    noun = " assessment" if assessments.value == 1 else " assessments"
    lead: Text = (
        f"The overall compliance rate of {name} is ", overall,
        ", based on ", completed, " of ", assessments, f"{noun}.",
    )  # fmt: skip
    if overall.value is None:
        lead = f"No overall compliance rate is given for {name}."
    others = any(wording.other_deviations for wording in compliance.wordings)
    tiles = [
        KeyFigure("Overall compliance rate", overall, "Mean of the completed modules"),
        KeyFigure("Assessments completed", completed, ("Out of ", assessments)),
    ]
    tallies = [wording.score.tally for wording in compliance.wordings]
    if any(tally.answered for tally in tallies):  # or "0" would read as a clean result
        caveats = ["The manager also reports others"] * others
        caveats += ["Some questions are unanswered"] * (not all(t.complete for t in tallies))
        tiles.append(KeyFigure("Deviations in the answers", deviations, "\n".join(caveats)))
    status = list(DISCLAIMERS[:2])
    if compliance.assessment.contradicted:
        status.append(f"The rates count every answer as given: see “{CONTRADICTED}”.")
    return [Paragraph(lead, "lead"), Paragraph(" ".join(status)), KeyFigures(tiles)]


def _rates(compliance: Compliance) -> Table:
    columns = [
        Column("Module", numeric=False),
        Column("Finding", numeric=False),
        Column("Applicable / all\nquestions"),
        Column("Deviations"),
        Column("Recommendations\nfollowed"),
        Column("Rate"),
    ]
    rows = [_rate_row(wording, compliance.figures) for wording in compliance.wordings]
    return Table(columns, rows, "Rates by module")


def _rate_row(wording: Wording, figures: Mapping[str, Figure]) -> Row:
    def of(name: str) -> Figure:
        return figures[f"compliance.{wording.module.key}.{name}"]

    score = wording.score
    recommendations: Text = (of("recommendations_followed"), " / ", of("recommendations"))
    if not score.recommendations.applicable:
        recommendations = "None apply"
    elif not score.recommendations.complete:
        recommendations = "Incomplete" if score.recommendations.answered else "Not answered"
    return Row(
        [
            _name(wording),
            of("finding"),
            (of("applicable"), " / ", of("questions")),
            # Where nothing was answered, "0" would read as a clean result.
            of("deviations") if score.tally.answered else "",
            recommendations,
            of("rate"),
        ]
    )


def _levels(wordings: Sequence[Wording]) -> Table:
    columns = [Column("Module", False, 27), Column("Statement", False, 73)]
    return Table(columns, [Row([_name(wording), wording.text]) for wording in wordings])


def _listed(
    compliance: Compliance, wording: Wording, shortfalls: Sequence[Deviation], others: str = ""
) -> list[Row]:
    rows = []
    for shortfall in shortfalls:
        citation = compliance.assessment.questionnaire.citation(shortfall.question)
        question = shortfall.question.text + (f" [{citation}]" if citation else "")
        rows.append(Row([question, CHOICES[shortfall.answer], shortfall.reason]))
    if others:
        rows.append(Row(["Other deviations from the module's own text", "", others]))
    return [Row([_name(wording)], "group"), *rows] if rows else []


def _columns(first: str) -> list[Column]:
    return [
        Column(first, False, 44),
        Column("Met", False, 9),
        Column("Manager's reason", False, 47),
    ]


def _deviations(compliance: Compliance) -> list[Block]:
    rows = [
        row
        for one in compliance.wordings
        for row in _listed(compliance, one, one.score.deviations, one.other_deviations)
    ]
    return [Table(_columns("Requirement or best practice"), rows)] if rows else []


def _contradicted(compliance: Compliance) -> list[Block]:
    assessment, rows = compliance.assessment, list[Row]()
    for wording in compliance.wordings:
        if found := [q for q in wording.module.questions if q.id in assessment.contradicted]:
            rows.append(Row([_name(wording)], "group"))
        for question in found:
            # The reason is for the reviewers, as is that of any answer that is no deviation.
            reason = "Recorded" if assessment.contradicted[question.id] else "None given"
            rows.append(
                Row([question.text, CHOICES[assessment.answers[question.id].value], reason])
            )
    columns = [
        Column("Question", False, 64),
        Column("Answer", False, 16),
        Column("Manager's reason", False, 20),
    ]
    note = "The vehicle's ledger or profile suggests that these are not met."
    return [Table(columns, rows, note=note)] if rows else []


def _recommendations(compliance: Compliance) -> list[Block]:
    rows = [
        row
        for one in compliance.wordings
        for row in _listed(compliance, one, one.score.unfollowed_recommendations)
    ]
    note = "Recommendations do not enter the rates and do not stand in the way of full compliance."
    return [Table(_columns("Recommendation"), rows, note=note)] if rows else []


def _basis(compliance: Compliance) -> Facts:
    questionnaire = compliance.assessment.questionnaire
    if compliance.assessment.is_own:
        questions = f"{questionnaire.title}, supplied by the manager."
    else:
        questions = f"{questionnaire.title}; questions in version {questionnaire.version}. "
        questions += PROVENANCE
    return Facts([("Status", " ".join(DISCLAIMERS)), ("Questions", questions), ("Rates", METHOD)])
