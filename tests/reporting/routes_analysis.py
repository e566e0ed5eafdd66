from datetime import date
from decimal import Decimal

from django.core.files.uploadedfile import SimpleUploadedFile

from jobs.models import Job
from performance.calc.bridge import BridgeRow
from performance.calc.overrides import Override
from performance.calc.references import Reference
from performance.calc.schedules import ScheduleRow
from performance.importers.references import RatesImporter
from performance.services.bridge import add_event, set_bridge
from performance.services.composites import exclude, save_composite
from performance.services.own_figures import set_own_figure
from performance.services.references import set_reference
from reporting.analysis.composite_files import request_document
from tabular.source import Source
from tests.support.cast import add_vehicle
from tests.support.routes import ADMINISTRATOR, MANAGER, MEMBERS, VIEWERS, Row
from vehicles.imports.service import import_file
from vehicles.storage import save_blob

DAY = date(2015, 12, 31)
RATES = b"date,currency,rate\n2015-12-31,XTS,2.5\n"


def build(side):
    manager, vehicle, organisation = side.manager, side.vehicle, side.organisation
    set_bridge(manager, vehicle, DAY, [BridgeRow(DAY, "reported_nav", Decimal(1000))])
    side.event = add_event(
        manager, vehicle, ScheduleRow(DAY, "Launch", "set_up_costs", Decimal(60))
    )
    side.own_figure = set_own_figure(manager, vehicle, Override(DAY, "average_gav", 9, "Daily"))
    set_reference(manager, vehicle, Reference("target", "Target", rate=0.05))
    import_file(RatesImporter(manager, organisation), Source("rates.csv", RATES))
    side.member = add_vehicle(side, "Mandate")
    side.composite = save_composite(manager, organisation, None, name="Open", structure="open")
    exclude(manager, organisation, side.composite.pk, side.member.pk, "No discretion")
    made = side.composite_document = request_document(manager, organisation, side.composite.pk)
    made.vehicles, made.files, made.as_of = [vehicle.pk], {"pdf": save_blob(b"%PDF-")}, DAY
    made.save()
    Job.objects.filter(pk=made.job_id).update(status="done")
    side.bridge_day, side.reference_kind, side.pdf, side.rate_code = (
        str(DAY),
        "target",
        "pdf",
        "XTS",
    )


def file(text):
    return lambda side: {"file": SimpleUploadedFile("table.csv", text)}


def exclusion(side, other=None):
    return {"vehicle": (other or side).vehicle.pk, "reason": "No discretion"}


ALL_MEMBERS = MANAGER | ADMINISTRATOR  # who may see every vehicle of the composite
KIND, CODE, PDF = {"kind": "reference_kind"}, {"currency": "rate_code"}, {"extension": "pdf"}
EVENT = {"date": "2016-03-31", "item": "Offices", "event": "acquisition_expenses", "amount": "5"}
OWN = {"date": "2016-12-31", "figure": "average_nav", "value": "5", "reason": "Daily"}
WORDS = {"name": "Objective", "description": "Net of fees"}
LINES = {"date": "2016-12-31", "lines": [{"line": "reported_nav", "amount": "5"}]}
COMPOSITE = {"name": "Open end", "structure": "open", "currency": "EUR", "conversion": "fixed"}
IMPORTS = {
    "inrev-nav-import": b"date,line,amount\n2016-12-31,reported_nav,5\n",
    "schedules-import": b"date,item,event,amount\n2016-12-31,Shop,acquisition_expenses,5\n",
    "own-figures-import": b"date,figure,amount,reason\n2016-12-31,average_nav,5,Daily\n",
    "references-import": b"date,level\n2015-12-31,100\n2016-12-31,104\n",
}
READ = ["schedules", "expenses", "fund-measures", "own-figures", "references"]

ROWS = [
    *(Row(name, "GET", VIEWERS) for name in ["inrev-nav", *READ]),
    *(Row(f"api-{name}", "GET", VIEWERS) for name in ["nav", *READ]),
    *(Row(name, "GET", MANAGER) for name in IMPORTS),
    *(Row(name, "POST", MANAGER, file(text)) for name, text in IMPORTS.items()),
    *(
        Row(f"api-{name.removeprefix('inrev-')}", "POST", MANAGER, file(text), multipart=True)
        for name, text in IMPORTS.items()
    ),
    Row("inrev-nav-edit", "GET", MANAGER),
    Row("inrev-nav-edit", "POST", MANAGER, {"date": "2016-12-31", "reported_nav": "5"}),
    Row("inrev-nav-remove", "POST", MANAGER, {"as_of": str(DAY)}),
    Row("schedules", "POST", MANAGER, EVENT),
    Row("schedules-remove", "POST", MANAGER),
    Row("own-figures", "POST", MANAGER, OWN),
    Row("own-figures-remove", "POST", MANAGER),
    Row("references", "POST", MANAGER, {"kind": "target", "rate": "6"}),
    Row("reference-describe", "GET", MANAGER, ids=KIND),
    Row("reference-describe", "POST", MANAGER, WORDS, KIND),
    Row("reference-remove", "POST", MANAGER, ids=KIND),
    Row("composites", "GET", MEMBERS),
    Row("composite-create", "GET", MEMBERS),
    Row("composite-create", "POST", MEMBERS, COMPOSITE),
    Row("composite", "GET", MEMBERS),
    Row("composite", "POST", ALL_MEMBERS, exclusion, foreign=exclusion),
    Row("composite-edit", "GET", ALL_MEMBERS),
    Row("composite-edit", "POST", ALL_MEMBERS, COMPOSITE),
    Row("composite-remove", "POST", ALL_MEMBERS),
    Row("composite-include", "POST", ALL_MEMBERS),
    Row("composite-documents", "GET", ALL_MEMBERS, page=False),
    Row("composite-documents", "POST", ALL_MEMBERS),
    Row("composite-download", "GET", ALL_MEMBERS, ids=PDF, page=False),
    Row("exchange-rates", "GET", MEMBERS),
    Row("exchange-rates-import", "GET", ALL_MEMBERS),
    Row("exchange-rates-import", "POST", ALL_MEMBERS, file(RATES.replace(b"2.5", b"2.6"))),
    Row("exchange-rates-remove", "POST", ALL_MEMBERS, ids=CODE),
    Row("api-nav", "POST", MANAGER, LINES),
    Row("api-nav-date", "DELETE", MANAGER, ids={"day": "bridge_day"}),
    Row("api-schedules", "POST", MANAGER, EVENT),
    Row("api-schedule-event", "DELETE", MANAGER),
    Row("api-own-figures", "POST", MANAGER, OWN),
    Row("api-own-figure", "DELETE", MANAGER),
    Row("api-references", "POST", MANAGER, {"kind": "target", "rate": 0.06}),
    Row("api-references-kind", "PUT", MANAGER, WORDS, KIND),
    Row("api-references-kind", "DELETE", MANAGER, ids=KIND),
    Row("api-composites", "GET", MEMBERS),
    Row("api-composites", "POST", ALL_MEMBERS, COMPOSITE),
    Row("api-composite", "GET", MEMBERS),
    Row("api-composite", "PATCH", ALL_MEMBERS, {"name": "Renamed"}),
    Row("api-composite", "DELETE", ALL_MEMBERS),
    Row("api-composite-performance", "GET", MEMBERS),
    Row("api-exclusions", "POST", ALL_MEMBERS, exclusion, foreign=exclusion),
    Row("api-exclusion", "DELETE", ALL_MEMBERS),
    Row("api-composite-documents", "GET", ALL_MEMBERS),
    Row("api-composite-documents", "POST", ALL_MEMBERS),
    Row("api-composite-document", "GET", ALL_MEMBERS),
    Row("api-composite-file", "GET", ALL_MEMBERS, ids=PDF),
    Row("api-exchange-rates", "GET", MEMBERS),
    Row(
        "api-exchange-rates-import",
        "POST",
        ALL_MEMBERS,
        file(RATES.replace(b"2.5", b"2.6")),
        multipart=True,
    ),
    Row("api-exchange-rates-currency", "DELETE", ALL_MEMBERS, ids=CODE),
]
