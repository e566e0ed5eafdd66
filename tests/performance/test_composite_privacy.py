import pytest

from performance.calc.composite_privacy import WITHHELD, without
from performance.calc.composites import composite_of
from tests.performance.test_composites import EUROS, member


def fund(size, *navs, start=2021):
    ends = (f"{start + 1 + at}-12-31" for at in range(len(navs)))
    rows = ((end, "nav", nav) for end, nav in zip(ends, navs, strict=True))
    return member((f"{start}-12-31", "contribution", size), *rows)


THREE = [fund(100, 110, 121), fund(100, 100, 90), fund(100, 90, 119)]


def seen(members, hidden):
    return without(composite_of(members, EUROS), hidden)


def test_three_hidden_members_of_like_size_show_their_rates_and_nothing_else():
    found = seen(THREE, {0, 1, 2})
    assert found.returns["total"]["1y"].value == pytest.approx(330 / 300 - 1)
    assert found.pooled.multiples["tvpi"].value == pytest.approx(1.1)
    assert (found.members, found.periods, found.growth, found.pooled.flows) == ((), [], [], [])
    assert found.pooled.sums == {}
    assert [year.throughout for year in found.years] == [{}, {}]


@pytest.mark.parametrize(
    ("members", "hidden"),
    [
        (THREE, {0}),  # the reader takes out the two that they know
        (THREE, {0, 1}),
        ([*THREE[:2], fund(400, 410, 420)], {0, 1, 2}),  # one has two thirds
    ],
)
def test_rates_that_would_give_a_member_away_are_withheld(members, hidden):
    found = seen(members, hidden)
    figures = [figure for series in found.returns.values() for figure in series.values()]
    figures += [found.pooled.irr, *found.pooled.multiples.values()]
    figures += [year.total for year in found.years]
    assert [figure.value for figure in figures] == [None] * len(figures)
    assert found.returns["total"]["1y"] == found.pooled.irr == WITHHELD


def test_only_the_spans_in_which_a_member_was_alone_are_withheld():
    found = seen([fund(100, 100, 110, 121, start=2020), *THREE[1:]], {0, 1, 2})
    assert [year.total.value for year in found.years] == pytest.approx([None, 0, 0.1])
    assert found.returns["total"]["3y"] == found.returns["total"]["since_inception"] == WITHHELD


def test_multiples_are_withheld_once_only_one_hidden_member_is_live():
    paid_out = ("2022-12-31", "capital_distribution", 105), ("2022-12-31", "nav", 0)
    over = member(("2021-12-31", "contribution", 100), *paid_out)
    assert seen([THREE[0], over, over], {0, 1, 2}).pooled.multiples["rvpi"] == WITHHELD
