"""What the compliance statement says of each module, chosen by GL07's four questions.

A finding of full compliance needs all of this: the module considered, a self-assessment made and
approved, every scored question answered, no deviation anywhere, no answer that the data
contradicts without a reason, and the closing confirmation.
"""

from dataclasses import dataclass
from typing import Any, Literal

from assessments.calc.adoption import Adoption
from assessments.calc.answers import is_scored
from assessments.calc.inputs import Inputs
from assessments.calc.questionnaire import Module
from assessments.calc.scoring import ModuleScore, Score, score_module

Finding = Literal[
    "not_stated",
    "not_considered",
    "not_assessed",
    "incomplete",
    "not_applicable",
    "not_confirmed",
    "contradicted",
    "fully",
    "partly",
    "not",
]
Following = Literal["fully", "partly", "not"]

_EITHER_KIND: dict[Finding, str] = {
    "not_stated": "No level stated",
    "not_considered": "Not considered",
    "not_assessed": "Not assessed",
    "incomplete": "Assessment incomplete",
    "not_applicable": "Not applicable",
    "not_confirmed": "No deviation reported; not confirmed",
    "contradicted": "Contradicted by the data",
}
LABELS: dict[str, dict[Finding, str]] = {
    "compliance": {
        **_EITHER_KIND,
        "fully": "Fully compliant",
        "partly": "Partly compliant",
        "not": "Not compliant",
    },
    "best_practice": {
        **_EITHER_KIND,
        "fully": "Fully adopted",
        "partly": "Partly adopted",
        "not": "Not adopted",
    },
}
DISCLAIMERS = (
    "This statement is the manager's self-assessment.",
    "INREV gives no assurance on it.",
    "Attestate is not affiliated with INREV.",
)
METHOD = (
    "A module's rate is its points over its applicable requirements and best practices: one point "
    "for yes, half for partly, none for no. Recommendations do not enter it. The overall rate is "
    "the plain mean of the completed modules' rates. INREV publishes no formula; this one is "
    "consistent with published compliance statements."
)


@dataclass(frozen=True, slots=True)
class Wording:
    """`sentences` leave the listed deviations to `score.deviations`, which go with them."""

    score: ModuleScore
    finding: Finding  # compliance, or for best practices how far the framework adopts them
    following: Following | None  # best practices only: whether the vehicle follows its framework
    sentences: tuple[str, ...]
    other_deviations: str = ""  # from the closing confirmation; `sentences` hold them too

    @property
    def module(self) -> Module:
        return self.score.module

    @property
    def label(self) -> str:
        return LABELS[self.module.kind][self.finding]

    @property
    def text(self) -> str:
        return " ".join(self.sentences)

    def as_json(self) -> dict[str, Any]:
        return {
            "finding": self.finding,
            "following": self.following,
            "label": self.label,
            "text": self.text,
        }


def statement(inputs: Inputs) -> tuple[Wording, ...]:
    return tuple(wording(inputs, module) for module in inputs.modules)


def results_json(inputs: Inputs) -> dict[str, Any]:
    """Rates, deviations and wording, as `attestate assess` and the API give them."""
    wordings = statement(inputs)
    return {
        "edition": inputs.questionnaire.edition,
        **Score(tuple(each.score for each in wordings)).as_json(),
        "modules": [each.score.as_json() | {"statement": each.as_json()} for each in wordings],
    }


def wording(inputs: Inputs, module: Module) -> Wording:
    score, adoption = score_module(inputs, module), inputs.adoption(module)
    title = module.title if inputs.is_own else f"INREV {module.title.removeprefix('INREV ')}"
    name = f"the {title} module"

    if adoption.value("considered") == "no":
        said = f"The manager has not considered and agreed a level of adoption of {name}."
        return Wording(score, "not_considered", None, (said, *_rate_without_finding(score)))

    sentences = _intention(adoption, name)
    if adoption.value("assessed") == "no":
        sentences.append("The current level of compliance has not been assessed.")
        return Wording(score, "not_assessed", None, (*sentences, *_rate_without_finding(score)))

    vouched = adoption.value("considered") == adoption.value("assessed") == "yes"
    finding = _finding(score, adoption, vouched)
    doubted = [q for q in module.questions if q.id in inputs.contradicted and is_scored(q)]
    unexplained = sum(not inputs.contradicted[question.id] for question in doubted)
    if unexplained and finding in ("fully", "not_confirmed", "not_applicable"):
        finding = "contradicted"
    if not vouched and not score.tally.answered and not score.tally.complete:
        sentences.append("No self-assessment of it is reported.")
    else:
        if adoption.assessed is None:
            sentences.append("The manager has not stated whether its self-assessment is approved.")
        sentences += _result(finding, score, adoption)
        sentences += _against_the_data(unexplained, len(doubted) - unexplained)
    if adoption.other_deviations:
        sentences.append(_quote("The manager also reports", adoption.other_deviations))
    following, said_of_following = _following(score, adoption, vouched)
    sentences += said_of_following
    return Wording(score, finding, following, tuple(sentences), adoption.other_deviations)


def _intention(adoption: Adoption, name: str) -> list[str]:
    """GL07's first and second questions."""
    if adoption.considered is None:
        return [f"The manager has not stated whether it has agreed a level of adoption of {name}."]
    documented = {
        "yes": "which the vehicle's documentation describes",
        "no": "which the vehicle's documentation does not describe",
        None: "and has not stated whether the vehicle's documentation describes it",
    }[adoption.value("documented")]
    return [
        f"The manager has considered {name} and agreed an intended level of adoption, "
        f"{documented}.",
        _quote("Intended level", adoption.considered.reason),
    ]


def _rate_without_finding(score: ModuleScore) -> list[str]:
    if not score.tally.answered:
        return []
    return ["The answers reported for this module support no claim of compliance or adoption."]


def _finding(score: ModuleScore, adoption: Adoption, vouched: bool) -> Finding:
    tally = score.tally
    if not tally.complete:
        return "incomplete" if vouched or tally.answered else "not_stated"
    # In a compliance module, falling short of the intended level is itself a deviation.
    short = score.module.kind == "compliance" and adoption.value("followed") in ("partly", "no")
    if score.deviations or adoption.other_deviations or short:
        disowned = score.module.kind == "compliance" and adoption.value("followed") == "no"
        return "partly" if tally.points and not disowned else "not"
    if not tally.applicable:
        return "not_applicable"
    followed = score.module.kind != "compliance" or adoption.value("followed") == "yes"
    confirmed = adoption.value("confirmed") == "yes"
    return "fully" if vouched and followed and confirmed else "not_confirmed"


def _result(finding: Finding, score: ModuleScore, adoption: Adoption) -> list[str]:
    """GL07's fourth question; for best practices, the first of its two findings."""
    tally, count = score.tally, len(score.deviations)
    listed = {0: [], 1: ["One deviation is listed, with its reason."]}.get(
        count, [f"{count} deviations are listed, with their reasons."]
    )
    if finding == "incomplete":
        return [
            f"The self-assessment is incomplete ({tally.no_rate_reason}), so no rate is given and "
            "no level is claimed.",
            *listed,
        ]
    if finding == "not_applicable":
        return ["None of the module's scored questions applies to the vehicle."]
    compliance = score.module.kind == "compliance"
    if finding == "contradicted":
        return [f"Full {'compliance' if compliance else 'adoption'} is not claimed."]
    if finding == "not_confirmed":
        lacking = (
            "completed its declarations on this module"
            if adoption.value("confirmed") == "yes"
            else "confirmed them against the module's own text"
        )
        return [
            f"The answers show no deviation, but the manager has not {lacking}, so full "
            f"{'compliance' if compliance else 'adoption'} is not claimed."
        ]
    if compliance:
        said = {
            "fully": "The vehicle complies with all of the module's applicable requirements.",
            "partly": "The vehicle complies with the module in part, not in full.",
            "not": "The vehicle does not comply with the module.",
        }
    else:
        said = {
            "fully": "The intended framework adopts all of the module's applicable best practices.",
            "partly": "The intended framework adopts the module's best practices in part.",
            "not": "The intended framework does not adopt the module's best practices.",
        }
    sentences = [said[finding], *listed]
    if adoption.value("confirmed") in (None, "no"):
        sentences.append("The manager has not confirmed that there is no other deviation.")
    elif finding == "fully":
        sentences.append("The manager has checked the module's own text and knows of no deviation.")
    return sentences


def _against_the_data(unexplained: int, overruled: int) -> list[str]:
    return [
        f"The vehicle's data contradicts {'one answer' if count == 1 else f'{count} answers'}, "
        f"for which the manager has {given}."
        for count, given in ((unexplained, "given no reason"), (overruled, "recorded a reason"))
        if count
    ]


def _following(
    score: ModuleScore, adoption: Adoption, vouched: bool
) -> tuple[Following | None, list[str]]:
    """Practice against intention. A shortfall is always printed; a claim needs an assessment."""
    separate = score.module.kind == "best_practice"
    intended = "intended framework" if separate else "intended level of adoption"
    followed = adoption.followed
    if followed and followed.value != "yes":
        partly = followed.value == "partly"
        said = f"follows its {intended} in part" if partly else f"does not follow its {intended}"
        following: Following = "partly" if partly else "not"
        return following if separate else None, [_quote(f"The vehicle {said}", followed.reason)]
    if not (separate and vouched and score.tally.complete):
        return None, []
    if followed is None:
        return None, [f"The manager has not stated whether the vehicle follows its {intended}."]
    return "fully", [f"The vehicle follows its {intended} in full."]


def _quote(lead: str, words: str) -> str:
    """The manager's words, in quotation marks so that nobody takes them for a finding."""
    words = " ".join(words.split())
    return f"{lead}: “{words}”{'' if words.endswith(('.', '!', '?')) else '.'}"
