"""The composites that the vehicle is in (PM14, PM16), without their figures."""

from performance.calc.grouping import Belonging
from reporting.calc.part import Basis, Data, Outcome, Part
from reporting.parts.supplements import from_parts, sentence


def compute(data: Data | None, basis: Basis) -> Outcome | None:
    composites = from_parts({"composite": data}).composites
    if not composites:
        return None
    said = [basis.profile.composite_description, *map(_described, composites)]
    said.append("A composite’s figures are presented in a document of its own.")
    return Outcome(disclosures={"composite_description": "\n".join(filter(None, said))})


def _described(one: Belonging) -> str:
    place = "the only vehicle" if one.members == 1 else f"one of {one.members} vehicles"
    said = f"It is {place} in “{one.name}”. Shared attributes: {one.criteria}."
    return f"{said} {sentence(one.description)}".strip()


PART = Part(
    "composite",
    "Composites",
    compute,
    public=lambda data: data,
)
