"""Whatever a ledger holds, every method gives a release in which each gap has its reason."""

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from indices.calc import tables
from indices.calc.eligibility import eligibility
from indices.calc.profiles import WITH_CRITERIA
from indices.calc.release import Release
from indices.files.supplement import supplement
from reporting.documents.index import snapshot
from tests.indices.peers import ENDS, all_funds, peers_of, release_of
from tests.performance.ledgers import awkward_rows


@st.composite
def awkward_peers(draw):
    ledgers = {}
    for name in "ABCD":
        rows = draw(awkward_rows())
        navs = {day: amount for day, kind, amount in rows if kind == "nav"}
        if draw(st.integers(0, 3)):  # most are valued quarterly, and so get in
            values = st.lists(st.integers(-20, 900), min_size=2, max_size=10)
            navs = dict(zip(ENDS, draw(values), strict=False))
        rows = [row for row in rows if row[1] != "nav"] + [(d, "nav", a) for d, a in navs.items()]
        ledgers[name] = ";".join(" ".join(map(str, row)) for row in rows)
    facts = all_funds("ABCD", structure=draw(st.sampled_from(["open", "closed"])), vintage=2020)
    return peers_of(ledgers, facts, guests=draw(st.sampled_from(["", "", "BCD"])))


@pytest.mark.parametrize("profile", ["all", "all-irr", "inrev-annual", "msci-debt"])
@settings(max_examples=20)
@given(awkward_peers(), awkward_peers(), st.booleans(), st.sampled_from([None, ENDS[0], ENDS[5]]))
def test_every_missing_figure_has_a_reason(profile, before, after, frozen, as_of):
    first = release_of(profile, before, as_of=as_of)
    release = release_of(profile, after, previous=first, frozen=frozen)
    assert Release.load(release.model_dump_json()) == release
    for series in release.series:
        for row in filter(None, (*series.periods, *series.horizons.values(), series.summary)):
            missing = [key for key, value in row.figures.items() if value is None]
            assert all(row.reason(key) for key in missing)
            assert not row.suppressed or len(missing) == len(row.figures)
            assert all(pd.notna(value) for value in row.figures.values() if value is not None)
    assert snapshot(release, "Peers").sections
    assert supplement(release, "Peers").startswith(b"PK")
    assert len(tables.members(release).rows) == len(release.members)


@settings(max_examples=15)
@given(awkward_peers())
def test_a_vehicle_that_fails_an_unobserved_rule_is_no_member(peers):
    for results in eligibility(peers, WITH_CRITERIA.values()):
        for result in results:
            if any(r.status != "passed" and r.review == "immediate" for r in result.rules):
                assert not result.member
