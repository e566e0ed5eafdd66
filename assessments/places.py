"""Where each question is found: a report has a page for every section."""

from dataclasses import dataclass
from hashlib import sha256
from urllib.parse import urlencode

from django.urls import reverse

from assessments.calc.adoption import SECTION, adoption_questions
from assessments.calc.inputs import Asked
from assessments.calc.questionnaire import Module
from assessments.models import Assessment


@dataclass(frozen=True, slots=True)
class Section:
    module: Module
    number: int
    title: str
    questions: tuple[Asked, ...]
    adoption: bool = False

    def url(self, report: Assessment) -> str:
        place = [report.vehicle_id, report.pk, self.module.key, self.number]
        return reverse("report-section", args=place)


def sections_of(module: Module) -> list[Section]:
    sections = [
        Section(module, number, title or "Questions", tuple(questions))
        for number, (title, questions) in enumerate(module.sections.items(), 1)
    ]
    closing = Section(module, len(sections) + 1, SECTION, adoption_questions(module), True)
    return [*sections, closing]


def anchor(question_id: str) -> str:
    """An own questionnaire's ids may hold anything, so they cannot name an element."""
    return f"q-{sha256(question_id.encode()).hexdigest()[:12]}"


def question_url(report: Assessment, question_id: str) -> str:
    """An address that leads on to the question's section."""
    path = reverse("report-go", args=[report.vehicle_id, report.pk])
    return f"{path}?{urlencode({'question': question_id})}"
