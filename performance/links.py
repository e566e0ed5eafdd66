from vehicles.navigation import Link, add
from vehicles.rights import Right

add(
    Link("vehicle", 10, "Ledger", "ledger", Right.VIEW),
    Link("vehicle", 20, "Performance", "performance", Right.VIEW),
    Link("organisation", 10, "Ledger imports", "ledgers", Right.ORGANISE),
)
