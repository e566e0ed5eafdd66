from vehicles.navigation import Link, add
from vehicles.rights import Right

add(
    Link("organisation", 40, "Peer indices", "indices", Right.ORGANISE),
    Link("vehicle", 80, "Index eligibility", "eligibility", Right.VIEW, more=True),
    Link("vehicle", 81, "Peer indices", "reference-from-index", Right.VIEW, more=True),
)
