"""Which vehicles belong to a composite (PM20)."""

from dataclasses import dataclass

from performance.calc.style import check_style
from vehicles.calc.display import percent
from vehicles.calc.profile import STRUCTURES, STYLES, Profile


@dataclass(frozen=True, slots=True)
class Criteria:
    """An empty text or None does not restrict. Limits are inclusive, but for `ltv_above`."""

    style: str = ""
    structure: str = ""
    strategy: str = ""  # words that the vehicle's strategy contains
    ltv_above: float | None = None
    ltv_up_to: float | None = None
    vintage_from: int | None = None
    vintage_to: int | None = None

    def matches(self, profile: Profile) -> bool | None:
        """None where only something that the profile does not state could rule it out."""
        ltv, vintage, style = profile.maximum_ltv, profile.vintage_year, style_of(profile)
        tests: list[bool | None] = []
        if self.style:
            tests.append(style == self.style if style else None)
        if self.structure:
            tests.append(profile.structure == self.structure)
        if self.strategy:
            stated = profile.strategy.casefold()
            tests.append(self.strategy.casefold() in stated if stated else None)
        if self.ltv_above is not None:
            tests.append(None if ltv is None else ltv > self.ltv_above)
        if self.ltv_up_to is not None:
            tests.append(None if ltv is None else ltv <= self.ltv_up_to)
        if self.vintage_from is not None:
            tests.append(None if vintage is None else vintage >= self.vintage_from)
        if self.vintage_to is not None:
            tests.append(None if vintage is None else vintage <= self.vintage_to)
        return False if False in tests else None if None in tests else True

    @property
    def fault(self) -> str:
        if not self.words:
            return "Give at least one attribute that the members share (PM20)."
        if self.ltv_up_to is not None and self.ltv_up_to <= (self.ltv_above or -1):
            return "No vehicle can lie in this range of leverage. Correct its limits."
        if self.vintage_to is not None and self.vintage_to < (self.vintage_from or 0):
            return "The last vintage is before the first. Swap them."
        return ""

    @property
    def words(self) -> str:
        parts = [
            self.style and f"{STYLES[self.style]} style",
            self.structure and STRUCTURES[self.structure],
            self.strategy and f"Strategy mentions “{self.strategy}”",
            self.ltv_above is not None and f"Maximum LTV above {percent(self.ltv_above, 1)}",
            self.ltv_up_to is not None and f"Maximum LTV up to {percent(self.ltv_up_to, 1)}",
            self.vintage_from is not None and f"Vintage {self.vintage_from} or later",
            self.vintage_to is not None and f"Vintage {self.vintage_to} or earlier",
        ]
        return "; ".join(part for part in parts if part)


@dataclass(frozen=True, slots=True)
class Belonging:
    """What a member's own disclosure says of a composite (PM14, PM16): none of its figures."""

    name: str
    description: str
    criteria: str
    members: int


def style_of(profile: Profile) -> str:
    """PM20 groups by INREV's classification; the declared style serves only without one."""
    check = check_style(profile)
    return check.derived if check and check.derived else profile.style
