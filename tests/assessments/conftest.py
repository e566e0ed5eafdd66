import pytest

from tests.assessments.reports import small_report


@pytest.fixture
def report(cast):
    return small_report(cast)
