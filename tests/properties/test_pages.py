import io
from datetime import date

import jsonschema
import openpyxl
import pytest
from django.urls import reverse
from drf_spectacular.generators import SchemaGenerator

from performance.services.ledger import import_ledger
from performance.services.measures import measures_of
from properties.services.imports import IMPORTERS, import_table
from properties.services.reports import proposals
from properties.services.stored import has_properties, part_data
from properties.views.topics import TOPICS
from tests.conftest import ROOT
from tests.properties.files import BENCHMARK, FEBRUARY, JANUARY, store, upload
from tests.support.cast import api_of, client_of


def address(cast, route):
    return reverse(route, args=[cast.vehicle.pk])


def page(cast, route, user=None, **query):
    reply = client_of(user or cast.manager).get(address(cast, route), query)
    assert reply.status_code == 200
    return reply.text


def test_a_vehicle_without_property_data_has_only_a_way_in_for_its_manager(cast):
    link = f'href="{address(cast, "properties")}"'
    assert f"{link}>Add property data<" in page(cast, "vehicle-profile")
    assert link not in page(cast, "vehicle-profile", cast.auditor)
    assert api_of(cast.manager).get(address(cast, "api-properties")).status_code == 404
    store(cast, JANUARY)
    assert f"{link}>Properties<" in page(cast, "vehicle-profile", cast.auditor)


def test_a_manager_previews_a_file_and_reaches_a_propertys_own_page(cast, visit):
    window = visit(cast.manager)
    window.goto(address(cast, "properties"))
    window.get_by_role("link", name="Import property data").click()
    file = {"name": "january.csv", "mimeType": "text/csv", "buffer": JANUARY.encode()}
    window.get_by_label("File").set_input_files(file)
    window.get_by_role("button", name="Preview").click()
    confirm = window.get_by_role("button", name="Import", exact=True)
    confirm.wait_for()
    assert not has_properties(cast.vehicle)
    confirm.click()
    window.get_by_role("link", name="By property").click()
    window.get_by_role("link", name="B", exact=True).click()
    window.get_by_role("heading", name="B", exact=True).wait_for()
    assert "−2.00%" in window.locator(".figures").inner_text()


def test_the_pages_follow_the_chosen_date_and_say_what_is_missing(cast):
    store(cast, JANUARY)
    store(cast, FEBRUARY)
    assert "2.40%" in page(cast, "properties")  # (1 + 20/1500) × (1 + 16/1525) − 1
    assert "2.40%" not in page(cast, "properties", as_of="2024-01-31")
    assert "No property has a return by" in page(cast, "properties", as_of="2020-01-31")
    assert "Select a valid choice" in page(cast, "properties", sample="best")
    assert "It needs a benchmark" in page(cast, "property-attribution")
    store(cast, BENCHMARK, "benchmark")
    assert "2.52%" in page(cast, "property-attribution")  # 1.0125² − 1


@pytest.mark.parametrize("sample", ["all", "non_operating"])
def test_names_stay_text_on_every_page_and_in_the_workbook(cast, sample):
    name = "=1+1<b>$x^$ & co/"
    store(cast, JANUARY.replace("A,", f"{name},").replace("office", name))
    for topic in TOPICS:
        assert "<b>$x" not in page(cast, topic.route, sample=sample)
    assert "&lt;b&gt;$x" in page(cast, "property", name=name, sample=sample)
    reply = client_of(cast.auditor).get(address(cast, "property-workbook"))
    sheet = openpyxl.load_workbook(io.BytesIO(reply.getvalue()))["Months by property"]
    assert (sheet["A2"].value, sheet["A2"].data_type) == (name, "s")
    assert sheet["C2"].value == pytest.approx(0.03)


def test_the_disclosure_gets_nothing_until_the_manager_asks_and_then_no_later_row(cast):
    store(cast, JANUARY)
    day = date(2024, 1, 31)
    assert part_data(cast.vehicle, day) is None
    assert proposals(cast.vehicle, day) == {}
    api_of(cast.manager).patch(address(cast, "api-property-options"), {"disclosure": "portfolio"})
    frozen = part_data(cast.vehicle, day)
    assert frozen["properties"]["market_value"] == ["1000", "1020", "500", "475"]
    store(cast, FEBRUARY)
    assert part_data(cast.vehicle, day) == frozen
    assert "1.33%" in proposals(cast.vehicle, day)["asset_level_returns"].why
    assert proposals(cast.vehicle, date(2024, 12, 31)) == {}


def test_the_api_previews_stores_and_refuses(cast):
    api, target = api_of(cast.manager), address(cast, "api-property-import-properties")

    def post(text, **more):
        return api.post(target, {"file": upload(text), **more}, format="multipart")

    assert post(JANUARY, dry_run=True).json()["added"] == 4
    assert not has_properties(cast.vehicle)
    (fault,) = post(JANUARY.replace("475", "-475")).json()["error"]["details"]
    assert (fault["row"], fault["column"]) == (5, "market_value")
    assert post(JANUARY).status_code == 201
    found = api.get(address(cast, "api-properties")).json()
    assert found["properties"][0]["months"][0]["income_return"] == pytest.approx(0.01)
    assert api.get(address(cast, "api-properties"), {"period": "2y"}).status_code == 400


def strict(schema):
    """OpenAPI 3.0 as JSON Schema, allowing no key that it does not name."""
    if isinstance(schema, list):
        return list(map(strict, schema))
    if not isinstance(schema, dict):
        return schema
    found = {key: strict(value) for key, value in schema.items()}
    if found.get("type") == "object":
        found.setdefault("additionalProperties", False)
    return {"anyOf": [found, {"type": "null"}]} if found.get("nullable") is True else found


def test_the_full_report_has_the_documented_shape_and_ends_at_the_funds_return(cast):
    folder = ROOT / "examples/open-end"
    import_ledger(cast.manager, cast.vehicle, folder / "Ledger.csv")
    for kind, importer in IMPORTERS.items():
        import_table(cast.manager, cast.vehicle, kind, folder / f"{importer.layouts[0].name}.csv")
    found = api_of(cast.auditor).get(address(cast, "api-properties")).json()
    components = strict(SchemaGenerator().get_schema(public=True)["components"])
    shape = {"$ref": "#/components/schemas/PropertyReport", "components": components}
    jsonschema.validate(found, shape)
    fund = measures_of(cast.vehicle).returns["total"]["1y"].value
    assert sum(layer["impact"] for layer in found["bridge"]["layers"]) == pytest.approx(fund)
    assert found["attribution"]["by"] == "sector"
