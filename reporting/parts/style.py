"""The style that the vehicle's targets give it, beside the declared one."""

from performance.calc.style import CONVENTION, check_style
from reporting.calc.figures import word
from reporting.calc.part import Basis, Data, Outcome, Part
from vehicles.calc.profile import STYLES


def compute(data: Data | None, basis: Basis) -> Outcome | None:
    check = check_style(basis.profile)
    if check is None:
        return None
    if not check.derived:
        return Outcome(notes=[check.finding])
    derived = word("style.derived", "Style by the targets", check.derived, STYLES[check.derived])
    verdict = ", as declared." if check.declared else "."
    if check.differs:
        verdict = f". This differs from the declared style, {STYLES[check.declared].lower()}."
    return Outcome(
        disclosures={"style": (derived, f" by the vehicle’s targets{verdict} {check.stated}")},
        method=[("Style", CONVENTION)],
        notes=[check.finding] if check.differs else [],
    )


PART = Part("style", "Style check", compute)
