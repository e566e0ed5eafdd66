"""What a person held through a role ends with it."""

import pytest
from django.test import Client

from assessments.models import Assignment
from assessments.services.reports import assign
from reporting.services.links import create_link
from tests.reporting.workflow import answered, published
from vehicles.models import Grant
from vehicles.services.people import remove_person, revoke
from vehicles.trail import events_of


def revoke_role(cast, role, person=None):
    grant = cast.vehicle.grants.get(role=role, user=person or getattr(cast, role))
    revoke(cast.administrator, cast.vehicle, grant.pk)


@pytest.mark.parametrize("wholly", [False, True])
def test_a_managers_links_end_with_their_access(cast, wholly):
    version = published(cast, answered(cast))
    Grant.objects.create(vehicle=cast.vehicle, user=cast.staff, role="manager")
    own, colleagues = (create_link(who, version, "A bank")[1] for who in (cast.manager, cast.staff))
    if wholly:
        remove_person(cast.administrator, cast.organisation, cast.manager.pk)
    else:
        revoke_role(cast, "manager")
    assert Client().get(own).status_code == 404
    assert Client().get(colleagues).status_code == 200
    assert events_of(cast.vehicle).first().action == "link.revoked"


def test_a_contributors_modules_are_freed_unless_another_role_answers_them(cast):
    report = answered(cast)
    Grant.objects.create(vehicle=cast.vehicle, user=cast.manager, role="contributor")
    assign(cast.manager, report, "fees", cast.contributor.pk)
    assign(cast.manager, report, "liquidity", cast.manager.pk)
    revoke_role(cast, "contributor")
    revoke_role(cast, "contributor", cast.manager)
    assert [each.module for each in Assignment.objects.all()] == ["liquidity"]
