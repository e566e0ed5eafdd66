"""The Answers and Questionnaire sheets that the product writes, and can read again."""

from collections.abc import Mapping
from dataclasses import dataclass

from assessments.calc.adoption import SECTION, AdoptionQuestion
from assessments.calc.answers import CHOICES
from assessments.calc.inputs import Asked, Inputs
from assessments.calc.questionnaire import LEVELS, Questionnaire
from assessments.files.layouts import ANSWERS, QUESTIONNAIRE
from tabular.write import Heading, Sheet


@dataclass(frozen=True, slots=True)
class Working:
    """What the workspace keeps beside an answer."""

    reason: str = ""  # it may have been typed before the answer was chosen
    comment: str = ""
    confirmed: bool = True
    version: str = ""
    evidence: str = ""


def answers_sheet(inputs: Inputs, working: Mapping[str, Working] | None = None) -> Sheet:
    """A row for each question. With `working`, also the columns that only an export has."""
    headings = [
        Heading("question", 28),
        Heading("statement", 64, wrap=True),
        Heading(
            "answer", 15, choices=list(CHOICES.values()), hint="A requirement takes no 'Partly'."
        ),
        Heading("reason", 44, wrap=True, hint="Needed with No, Partly and Not applicable."),
    ]
    if working is not None:
        headings += [
            Heading("comment", 32, wrap=True, hint="Internal: investors never see it."),
            Heading("confirmed", 11, choices=["Yes", "No"], hint="With No, it does not count."),
            Heading("evidence", 28, wrap=True),
            Heading("version", 10, hint="Leave as it is: it shows what changed since the export."),
        ]
    headings += [
        Heading("module", 24),
        Heading("section", 24, wrap=True),
        Heading("level", 16),
        Heading("guideline", 20),
        Heading("status", 26, wrap=True),
        Heading("guidance", 110, wrap=True),
    ]
    rows = []
    for key, question in inputs.questions.items():
        answer, kept = inputs.answers.get(key), (working or {}).get(key, Working())
        row = [key, question.text, CHOICES[answer.value] if answer else ""]
        row.append(answer.reason if answer else kept.reason)
        if working is not None:
            row += [kept.comment, "" if kept.confirmed else "No", kept.evidence, kept.version]
        rows.append(row + _about(inputs, question))
    return Sheet(ANSWERS.name, headings, rows)


def _about(inputs: Inputs, question: Asked) -> list[str]:
    module = inputs.questionnaire.module(question.module).title
    status = inputs.ruled_out(question) or ""
    if isinstance(question, AdoptionQuestion):
        return [module, SECTION, "", "", status, _adoption_guidance(question)]
    if not status and inputs.structure is None and question.applies_to != "both":
        status = f"Applies to {question.applies_to} end vehicles only."
    citation = inputs.questionnaire.citation(question) or ""
    return [module, question.section, LEVELS[question.level], citation, status, question.guidance]


def _adoption_guidance(question: AdoptionQuestion) -> str:
    meanings = []
    for choice, label in question.labels.items():
        parts = [label.lower()] if label != CHOICES[choice] else []
        if choice in question.reasons:
            parts.append(f"as the reason, give {question.reasons[choice]}")
        if parts:
            meanings.append(f"{CHOICES[choice]} = {'; '.join(parts)}.")
    return " ".join([question.guidance, *meanings])


def questionnaire_sheet(questionnaire: Questionnaire | None = None) -> Sheet:
    headings = [
        Heading("module", 24),
        Heading("id", 20, format="@"),  # or Excel turns 1.10 into 1.1
        Heading("question", 64, wrap=True),
        Heading("level", 18, choices=list(LEVELS.values())),
        Heading("section", 24),
        Heading("applies_to", 12, choices=["both", "open", "closed"]),
        Heading("reports", 12, choices=["both", "annual", "interim"]),
        Heading("reference", 16),
        Heading("guidance", 80, wrap=True),
    ]
    rows = [
        [module.name or module.key, q.id, q.text, LEVELS[q.level], q.section, q.applies_to,
         q.reports, q.reference, q.guidance]
        for module in (questionnaire.modules if questionnaire else ())
        for q in module.questions
    ]  # fmt: skip
    return Sheet(QUESTIONNAIRE.name, headings, rows)
