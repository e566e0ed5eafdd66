"""`attestate questions`: the built-in questions of an edition."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

from attestate.commands.shared import AsJson, print_json, reads_files, say
from tabular.errors import InputError

if TYPE_CHECKING:
    from assessments.calc.questionnaire import Question, Questionnaire


@reads_files
def questions(
    edition: Annotated[
        str | None, typer.Option(help="The edition of the Guidelines: 2021 (the default) or 2024.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """The built-in questions. With --json, their guidance too."""
    from assessments.calc.questionnaire import QuestionnaireError
    from assessments.files import editions

    try:
        questionnaire = editions.load(editions.DEFAULT_EDITION if edition is None else edition)
    except QuestionnaireError as error:
        raise InputError.of(str(error)) from None
    if as_json:
        print_json(_as_json(questionnaire))
    else:
        _print_modules(questionnaire)


def _as_json(questionnaire: "Questionnaire") -> dict[str, Any]:
    from assessments.calc.adoption import adoption_questions
    from assessments.calc.questionnaire import PROVENANCE

    return {
        "edition": questionnaire.edition,
        "version": questionnaire.version,
        "provenance": PROVENANCE,
        "modules": [
            {
                "module": module.key,
                "number": module.number,
                "title": module.title,
                "kind": module.kind,
                "applies_from": module.applies_from,
                "note": module.note,
            }
            for module in questionnaire.modules
        ],
        "questions": [
            {
                "module": question.module,
                "id": question.id,
                "question": question.text,
                "level": question.level,
                "section": question.section,
                "applies_to": question.applies_to,
                "reports": question.reports,
                "guidance": question.guidance,
                "reference": question.reference,
                "basis": question.basis,
            }
            for question in questionnaire.questions.values()
        ],
        "adoption_questions": [
            {
                "module": question.module,
                "id": question.id,
                "question": question.text,
                "guidance": question.guidance,
                "answers": list(question.labels),
            }
            for module in questionnaire.modules
            for question in adoption_questions(module)
        ],
    }


def _print_modules(questionnaire: "Questionnaire") -> None:
    from assessments.calc.adoption import SECTION, adoption_questions
    from assessments.calc.questionnaire import LEVELS, PROVENANCE

    say(f"{questionnaire.title}: {len(questionnaire.questions)} questions")
    say(PROVENANCE)
    for module in questionnaire.modules:
        say()
        say(f"{module.number} {module.title}")
        say(module.note)
        # An id is copied into the Answers table, so it stands on a line that is never wrapped.
        steps = adoption_questions(module)
        width = max(len(each.id) for each in module.questions + steps)
        for section, asked in module.sections.items():
            say(f"\n  {section}")
            for question in asked:
                facts = "; ".join([LEVELS[question.level].lower(), *_limits(question)])
                say(f"    {question.id:{width}}  {question.text} ({facts})")
        say(f"\n  {SECTION}")
        for step in steps:
            say(f"    {step.id:{width}}  {step.text}")


def _limits(question: "Question") -> list[str]:
    limits = [question.reference] if question.reference else []
    if question.applies_to != "both":
        limits.append(f"{question.applies_to} end only")
    if question.reports != "both":
        limits.append(f"{question.reports} reports only")
    return limits
