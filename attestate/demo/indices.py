"""A peer index of the demo's two funds and twelve others, which take part by consent."""

import secrets

from attestate.demo.cast import DATA, Demo
from indices.files.vehicles import read_vehicles
from indices.services.consent import give_consent
from indices.services.facts import FactsImporter, state_facts
from indices.services.indices import accept, add_vehicles, create_index
from indices.services.releases import ask_for_release
from performance.services.ledger import import_ledger
from tabular.source import Source
from vehicles.calc.profile import Profile
from vehicles.imports.service import import_file
from vehicles.services.organisations import create_organisation
from vehicles.services.people import create_user
from vehicles.services.vehicles import create_vehicle

_FUND = {"vehicle_type": "fund", "institutional_share": 1, "europe_share": 1, "listed": False}
_PRACTICES = ("audited", "externally_valued", "inrev_nav", "agrees_to_be_named")
FACTS: dict[str, dict[str, object]] = {
    "open-end": {
        **_FUND,
        **dict.fromkeys(_PRACTICES, True),
        "region": "pan_european",
        "sector": "multi_sector",
        "investors": 34,
        "target_real_estate_share": 0.95,
    },
    "closed-end": {**_FUND, "region": "pan_european", "sector": "multi_sector", "investors": 11},
}


def load(demo: Demo) -> None:
    manager = demo.people["manager"]
    index = create_index(
        manager, demo.organisation, name="Example European Peer Index", profile="inrev-quarterly"
    )
    for fund, facts in FACTS.items():
        state_facts(manager, demo.vehicles[fund], None, facts)
    add_vehicles(manager, index, [demo.vehicles[fund].pk for fund in FACTS])

    keeper = create_user("peers@demo.example", "Demo fund administrator", secrets.token_urlsafe(24))
    house = create_organisation("Example Fund Administration", keeper)
    table = read_vehicles(DATA / "peers" / "Vehicles.csv")
    heading, *lines = (DATA / "peers" / "Ledger.csv").read_text("utf-8").splitlines(keepends=True)
    for row in table.table.records():
        name = row["vehicle"]
        profile = Profile(name, row["structure"], row["currency"], row["manager"], invented=True)
        vehicle = create_vehicle(keeper, house, profile)
        own = "".join([heading, *(line for line in lines if line.startswith(f"{name},"))])
        import_ledger(keeper, vehicle, Source("Ledger.csv", own.encode()))
        accept(manager, index, give_consent(keeper, vehicle, index.code).pk)
    import_file(FactsImporter(keeper, house), DATA / "peers" / "Vehicles.csv")
    ask_for_release(manager, index)
