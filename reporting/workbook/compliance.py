"""The answers, their points, each module's rate and the overall rate."""

from assessments.calc.answers import POINTS, SHORTFALLS, is_scored
from assessments.calc.inputs import Inputs
from assessments.calc.questionnaire import Question
from reporting.workbook.book import Book, Live, Page, rates
from tabular.write import Heading

RULED_OUT, UNANSWERED = "ruled_out", "unanswered"
_SCORED = '{level}<>"recommendation"'


def add(book: Book) -> None:
    if book.results.compliance is None:
        return
    assessment, wordings = book.results.compliance.assessment, book.results.compliance.wordings
    modules = book.page(
        "Compliance",
        label=Heading("Module", 40),
        rate=rates("Rate"),
        points=Heading("Points", 10),
        applicable=Heading("Applicable", 12),
        unanswered=Heading("Unanswered", 13),
        questions=Heading("Scored questions", 18),
        deviations=Heading("Deviations", 12),
        recommendations=Heading("Recommendations", 19),
        followed=Heading("Of which followed", 19),
        completed=Heading("Completed", 12),
        assessed=Heading("Applies", 10),
    )
    answers = book.page(
        "Answers",
        id=Heading("Question", 14),
        module=Heading("Module", 28),
        level=Heading("Level", 17),
        answer=Heading("Answer", 16),
        applicable=Heading("Applicable", 12),
        points=Heading("Points", 9),
        deviation=Heading("Deviation", 11),
        text=Heading("Statement", 80, wrap=True),
        reason=Heading("Reason", 60, wrap=True),
    )
    for wording in wordings:
        first, module, tally = len(answers.rows), wording.module, wording.score.tally
        for question in module.questions:
            _answer(answers, assessment, question, module.title)
        if not module.questions:
            answers.add(module=module.title)
        level, answer, applicable, points, deviation = (
            f"{{Answers.{column}[{first}:{len(answers.rows) - 1}]}}"
            for column in ("level", "answer", "applicable", "points", "deviation")
        )
        key, advised = f"compliance.{module.key}", f'{level},"recommendation",{answer}'
        modules.add(
            label=module.title,
            rate=Live(
                "IF(AND({unanswered}=0,{applicable}>0),{points}/{applicable},{NA})",
                figure=f"{key}.rate",
            ),
            points=Live(f"SUM({points})", figure=f"{key}.points"),
            applicable=Live(f"SUM({applicable})", figure=f"{key}.applicable"),
            unanswered=Live(f'SUMIFS({applicable},{answer},"{UNANSWERED}")', tally.unanswered),
            questions=Live(
                f'COUNTA({level})-COUNTIF({level},"recommendation")', figure=f"{key}.questions"
            ),
            deviations=Live(f"SUM({deviation})", figure=f"{key}.deviations"),
            recommendations=Live(
                f'COUNTIFS({advised},"<>{RULED_OUT}",{answer},"<>not_applicable")',
                figure=f"{key}.recommendations",
            ),
            followed=Live(f'COUNTIFS({advised},"yes")', figure=f"{key}.recommendations_followed"),
            completed=Live("IF(ISNUMBER({rate}),1,0)", int(tally.rate is not None)),
            assessed=Live("IF({applicable}>0,1,0)", int(tally.applicable > 0)),
        )
    if wordings:
        rate, deviations, completed, assessed = (
            f"{{Compliance.{column}[0:{len(wordings) - 1}]}}"
            for column in ("rate", "deviations", "completed", "assessed")
        )
        modules.add(
            label="Overall: the mean of the completed modules",
            rate=Live(f"IF(COUNT({rate})>0,AVERAGE({rate}),{{NA}})", figure="compliance.overall"),
            deviations=Live(f"SUM({deviations})", figure="compliance.deviations"),
            completed=Live(f"SUM({completed})", figure="compliance.completed"),
            assessed=Live(f"SUM({assessed})", figure="compliance.assessments"),
        )


def _answer(page: Page, assessment: Inputs, question: Question, module: str) -> None:
    ruled_out, answer = assessment.ruled_out(question), assessment.counted(question)
    value = RULED_OUT if ruled_out else answer.value if answer else UNANSWERED
    counts = is_scored(question) and value not in (RULED_OUT, "not_applicable")
    page.add(
        id=question.id,
        module=module,
        level=question.level,
        answer=value,
        applicable=Live(
            f'IF(AND({_SCORED},{{answer}}<>"not_applicable",{{answer}}<>"{RULED_OUT}"),1,0)',
            int(counts),
        ),
        points=Live(
            '{applicable}*IF({answer}="yes",1,IF({answer}="partly",0.5,0))',
            POINTS[answer.value] if counts and answer else 0,
        ),
        deviation=Live(
            '{applicable}*IF(OR({answer}="no",{answer}="partly"),1,0)',
            int(counts and value in SHORTFALLS),
        ),
        text=question.text,
        reason=ruled_out or (answer.reason if answer else None),
    )
