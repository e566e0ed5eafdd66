from vehicles.navigation import Link, add
from vehicles.rights import Right

add(
    Link("vehicle", 50, "INREV NAV", "inrev-nav", Right.VIEW, more=True),
    Link("vehicle", 52, "Fees and expenses", "expenses", Right.VIEW, more=True),
    Link("vehicle", 54, "Points of reference", "references", Right.VIEW, more=True),
    Link("vehicle", 56, "Fund measures and style", "fund-measures", Right.VIEW, more=True),
    Link("vehicle", 58, "Own figures", "own-figures", Right.VIEW, more=True),
    Link("organisation", 30, "Composites", "composites"),
    Link("organisation", 88, "Exchange rates", "exchange-rates", more=True),
)
