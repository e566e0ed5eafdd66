from django.core.files.uploadedfile import SimpleUploadedFile

from indices.models import Participation
from indices.services.indices import add_vehicles, create_index
from tests.indices.site import add_fund, issue
from tests.support.cast import add_vehicle
from tests.support.routes import ADMINISTRATOR, MANAGER, MEMBERS, VIEWERS, Row
from vehicles.models import Membership

KEEPERS = ADMINISTRATOR | MANAGER  # members who have a role on every vehicle of the index


def build(side):
    side.index = create_index(side.manager, side.organisation, name="Peers", profile="all")
    side.empty_index = create_index(side.manager, side.organisation, name="Empty", profile="all")
    side.peer, *others = (add_fund(side, f"{side.house} peer {n}", n / 100) for n in range(3))
    ids = [vehicle.pk for vehicle in (side.peer, *others)]
    side.participation = next(
        part for part in add_vehicles(side.manager, side.index, ids) if part.vehicle == side.peer
    )
    side.release = issue(side.manager, side.index)
    side.offered = Participation.objects.create(
        index=side.index, vehicle=add_vehicle(side, "Offered")
    )
    side.release_file, side.index_profile = "supplement.xlsx", "inrev-odce"
    rivals = Membership.objects.get(user=side.outsider).organisation
    side.rival_index = create_index(side.outsider, rivals, name="Rivals", profile="all")


def facts_file(side):
    text = f"vehicle,occupancy\n{side.vehicle.name},93%\n"
    return {"file": SimpleUploadedFile("Vehicles.csv", text.encode())}


def code(side):
    return {"code": side.rival_index.code, "consent": ""}


NEW = {"name": "Another", "profile": "inrev-odce"}
EMPTY, PEER = {"index_id": "empty_index"}, {"vehicle_id": "peer"}
OFFERED = {"participation_id": "offered"}

ROWS = [
    Row("indices", "GET", MEMBERS),
    Row("indices", "POST", MEMBERS, NEW),
    Row("indices-facts-import", "GET", MEMBERS),
    Row("indices-facts-import", "POST", MEMBERS, facts_file),
    Row("index", "GET", MEMBERS),
    Row("index", "POST", KEEPERS),
    Row("index-settings", "GET", MEMBERS),
    Row("index-settings", "POST", KEEPERS, {"name": "Renamed", "materiality": 0.2}),
    Row("index-delete", "POST", MEMBERS, ids=EMPTY),
    Row(
        "index-add", "POST", KEEPERS, lambda side: {"vehicles": [side.vehicle.pk]},
        foreign=lambda side, other: {"vehicles": [other.vehicle.pk]},
    ),
    Row("index-accept", "POST", KEEPERS, ids=OFFERED),
    Row("index-remove", "POST", KEEPERS),
    Row("index-release", "GET", MEMBERS),
    Row("index-file", "GET", MEMBERS, page=False),
    Row("eligibility", "GET", VIEWERS, ids=PEER),
    Row("eligibility-rules", "GET", VIEWERS, ids=PEER),
    Row("index-facts", "GET", VIEWERS),
    Row("index-facts", "POST", MANAGER, {"occupancy": 93}),
    Row("index-facts-import", "GET", MANAGER),
    Row("index-facts-import", "POST", MANAGER, facts_file),
    Row("reference-from-index", "GET", VIEWERS, ids=PEER),
    Row("reference-from-index", "POST", MANAGER, code),
    Row("consent-revoke", "POST", MANAGER, ids=PEER),
    Row("vehicle-index-release", "GET", VIEWERS, ids=PEER),
    Row("vehicle-index-release", "POST", MANAGER, ids=PEER),
    Row("vehicle-index-file", "GET", VIEWERS, ids=PEER, page=False),
    Row("api-indices", "GET", MEMBERS),
    Row("api-indices", "POST", MEMBERS, NEW),
    Row("api-indices-facts-import", "POST", MANAGER, facts_file, multipart=True),
    Row("api-index", "GET", MEMBERS),
    Row("api-index", "PATCH", KEEPERS, {"frozen": True}),
    Row("api-index", "DELETE", MEMBERS, ids=EMPTY),
    Row("api-index-vehicles", "GET", MEMBERS),
    Row(
        "api-index-vehicles", "POST", KEEPERS, lambda side: {"vehicle": side.vehicle.pk},
        foreign=lambda side, other: {"vehicle": other.vehicle.pk},
    ),
    Row("api-index-vehicle", "DELETE", KEEPERS),
    Row("api-index-accept", "POST", KEEPERS, ids=OFFERED),
    Row("api-index-releases", "GET", MEMBERS),
    Row("api-index-releases", "POST", KEEPERS),
    Row("api-index-release", "GET", MEMBERS),
    Row("api-index-file", "GET", MEMBERS, page=False),
    Row("api-eligibility", "GET", VIEWERS, ids=PEER),
    Row("api-index-facts", "GET", VIEWERS),
    Row("api-index-facts", "PUT", MANAGER, {"date": None, "facts": {"occupancy": 0.93}}),
    Row("api-index-facts-import", "POST", MANAGER, facts_file, multipart=True),
    Row("api-consents", "GET", VIEWERS),
    Row("api-consents", "POST", MANAGER, code),
    Row("api-consent", "DELETE", MANAGER, ids=PEER),
    Row("api-vehicle-index-releases", "GET", VIEWERS, ids=PEER),
    Row("api-vehicle-index-file", "GET", VIEWERS, ids=PEER, page=False),
    Row("api-index-reference", "POST", MANAGER, ids=PEER),
]  # fmt: skip
