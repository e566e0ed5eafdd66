"""A report's rates by module and section, beside those of the report before it."""

from dataclasses import dataclass

from assessments.calc.inputs import Inputs
from assessments.calc.scoring import Score, Tally, section_tallies
from assessments.calc.statement import Wording, statement


@dataclass(frozen=True, slots=True)
class Rate:
    title: str
    tally: Tally
    previous: float | None

    @property
    def change(self) -> float | None:
        return _change(self.tally.rate, self.previous)


@dataclass(frozen=True, slots=True)
class ModuleResult:
    wording: Wording
    rate: Rate
    sections: tuple[Rate, ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    score: Score
    previous: Score | None
    modules: tuple[ModuleResult, ...]

    @property
    def like_for_like(self) -> bool:
        """Overall rates are means over the completed modules, and compare only over the same."""
        return self.previous is not None and _rated(self.score) == _rated(self.previous)

    @property
    def change(self) -> float | None:
        if self.previous is None or not self.like_for_like:
            return None
        return _change(self.score.overall_rate, self.previous.overall_rate)


def compare(inputs: Inputs, earlier: Inputs | None) -> Comparison:
    wordings = statement(inputs)
    before = {said.module.key: said.score for said in statement(earlier)} if earlier else {}
    modules = []
    for said in wordings:
        old = before.get(said.module.key)
        old_sections = section_tallies(earlier, old.module) if earlier and old else {}
        sections = tuple(
            Rate(title or "Questions", tally, old_sections.get(title, Tally()).rate)
            for title, tally in section_tallies(inputs, said.module).items()
        )
        rate = Rate(said.module.title, said.score.tally, old.rate if old else None)
        modules.append(ModuleResult(said, rate, sections))
    previous = Score(tuple(before.values())) if earlier else None
    return Comparison(Score(tuple(said.score for said in wordings)), previous, tuple(modules))


def _rated(score: Score) -> set[str]:
    return {module.module.key for module in score.modules if module.rate is not None}


def _change(now: float | None, before: float | None) -> float | None:
    return None if now is None or before is None else now - before
