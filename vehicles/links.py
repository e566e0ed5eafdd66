from vehicles.navigation import Link, add
from vehicles.rights import Right

add(
    Link("vehicle", 0, "Overview", "vehicle"),
    Link("vehicle", 40, "Profile", "vehicle-profile", Right.VIEW),
    Link("vehicle", 45, "People", "vehicle-people", Right.ADMINISTER),
    Link("vehicle", 95, "Audit trail", "vehicle-trail", Right.VIEW, more=True),
    Link("organisation", 0, "Vehicles", "organisation"),
    Link("organisation", 80, "People", "organisation-people", Right.ADMINISTER),
    Link("organisation", 85, "Settings", "organisation-settings", Right.ADMINISTER),
    Link("organisation", 95, "Audit trail", "organisation-trail", Right.ADMINISTER, more=True),
)
