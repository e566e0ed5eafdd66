"""Small questionnaires and answers for the tests."""

from assessments.calc.answers import Answer
from assessments.calc.inputs import Inputs
from assessments.calc.questionnaire import Module, Question, Questionnaire

YES = Answer("yes")
NO = Answer("no", "Left out for confidentiality.")
PARTLY = Answer("partly", "Done for the Dutch assets only.")
NOT_APPLICABLE = Answer("not_applicable", "The vehicle has no debt.")


def module(key, count, kind="compliance", recommendations=0, **more):
    level = "requirement" if kind == "compliance" else "best_practice"
    levels = [level] * count + ["recommendation"] * recommendations
    questions = tuple(
        Question(
            f"{key}-{n}", key, f"Statement {n} of {key}.", level, guidance="Ask the depositary."
        )
        for n, level in enumerate(levels, 1)
    )
    return Module("1", key, key.title(), kind, questions, **more)


def inputs_of(modules, answers, edition="2021", **more):
    return Inputs(Questionnaire(edition, 1, "Sample", tuple(modules)), answers, **more)


def answering(module, *answers):
    return {q.id: a for q, a in zip(module.questions, answers, strict=False) if a is not None}


def adopting(key, **changed):
    steps = {"considered": Answer("yes", "Full adoption")} | dict.fromkeys(
        ("documented", "assessed", "followed", "confirmed"), YES
    )
    return {f"{key}:{step}": answer for step, answer in (steps | changed).items() if answer}
