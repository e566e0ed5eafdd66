import pytest

from performance.calc.style import TARGETS, check_style
from vehicles.calc.profile import Profile


def check(*targets, declared=""):
    stated = dict(zip(TARGETS, targets, strict=True))
    return check_style(Profile("Fund", "open", "EUR", style=declared, **stated))


@pytest.mark.parametrize(
    ("targets", "style"),
    [
        ((0.15, 0.05, 0.60, 0.40), "core"),
        ((0.15, 0.05, 0.60, 0.75), "core"),  # leverage alone never takes a fund out of core
        ((0.151, 0.05, 0.60, 0.40), "value_added"),
        ((0.15, 0.051, 0.60, 0.40), "value_added"),
        ((0.15, 0.05, 0.599, 0.40), "value_added"),
        ((0.40, 0.25, 0.10, 0.60), "value_added"),
        ((0.401, 0.25, 0.10, 0.60), "opportunity"),
        ((0.40, 0.251, 0.10, 0.60), "opportunity"),
        ((0.40, 0.25, 0.10, 0.601), "opportunity"),
        ((0.10, 0.02, 0.70, None), "core"),
        ((None, 0.30, None, None), "opportunity"),
        ((0.20, 0.10, 0.50, None), ""),
    ],
)
def test_targets_decide_the_style_on_both_sides_of_each_limit(targets, style):
    assert check(*targets).derived == style


def test_a_declared_style_that_the_targets_contradict_is_flagged():
    found = check(0.3, 0.1, 0.5, 0.5, declared="core")
    assert found.differs
    assert "value added, which differs from its declared style, core" in found.finding
    assert not check(0.1, 0.0, 0.7, 0.3, declared="core").differs


def test_a_missing_target_is_named_and_never_guessed():
    found = check(0.2, 0.1, 0.5, None, declared="core")
    assert not found.differs
    assert "maximum loan-to-value" in found.finding
    assert check(None, None, None, None) is None
