from datetime import date

from assessments.services.reports import create_report
from performance.services.ledger import add_row
from tests.support.cast import client_of
from vehicles.services.vehicles import update_vehicle


def test_the_overview_leads_from_step_to_step(cast):
    def next_step(user=cast.manager):
        return client_of(user).get(cast.vehicle.get_absolute_url()).context["next"].action

    assert next_step() == "Import a ledger"
    assert next_step(cast.auditor) == "See the ledger"
    add_row(cast.manager, cast.vehicle, date(2024, 12, 31), "nav", 100)
    assert next_step() == "Complete the profile"
    stated = ["accounting_standard", "fees_deducted", "performance_fee_accounting"]
    stated += ["cash_flow_dating", "no_reference_reason"]
    values = dict.fromkeys(stated, "Stated") | {"cash_flow_frequency": "daily"}
    update_vehicle(cast.manager, cast.vehicle, **values)
    assert next_step() == "Start a report"
    create_report(cast.manager, cast.vehicle, date(2024, 12, 31))
    assert next_step() == "Open the questionnaire"


def test_a_contributor_sees_no_figure(cast):
    add_row(cast.manager, cast.vehicle, date(2024, 12, 31), "nav", 123456)
    assert "123,456" in client_of(cast.manager).get(cast.vehicle.get_absolute_url()).text
    assert "123,456" not in client_of(cast.contributor).get(cast.vehicle.get_absolute_url()).text
