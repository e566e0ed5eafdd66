"""What fund accountants call each type of ledger row, in English, German, Dutch and French.

A name that could mean two types ("Fee", "Income", "Subscription amount") is left out on purpose:
the user maps it once. Plurals in -s and -en need no entry.
"""

from performance.calc.entry_types import TYPES

_NAMES: dict[str, tuple[str, ...]] = {
    "nav": (
        "Net asset value", "Net assets", "Valuation", "Closing NAV", "Ending NAV", "Fund NAV",
        "Reported NAV", "Total NAV", "Net asset value (NAV)", "Nettoinventarwert", "NIW",
        "Nettovermögen", "Nettovermögenswert", "Nettofondsvermögen", "Fondsvermögen", "Bewertung",
        "Intrinsieke waarde", "Nettovermogenswaarde", "Netto-inventariswaarde", "Fondsvermogen",
        "Waardering", "Actif net", "Actif net réévalué", "ANR", "Valeur nette d'inventaire", "VNI",
        "Valeur liquidative", "Valorisation",
    ),
    "gav": (
        "Gross asset value", "Gross assets", "Total assets", "Bruttovermögen",
        "Bruttovermögenswert", "Bruttofondsvermögen", "Bruttoinventarwert",
        "Brutovermogenswaarde", "Totale activa", "Actif brut", "Valeur brute des actifs",
    ),
    "debt": (
        "Borrowings", "Loans", "Debt outstanding", "Fremdkapital", "Darlehen", "Kredite",
        "Schuld", "Leningen", "Vreemd vermogen", "Dette", "Emprunts", "Endettement",
    ),
    "cash": (
        "Cash balance", "Cash and cash equivalents", "Liquidität", "Liquide Mittel", "Barmittel",
        "Liquide middelen", "Kas", "Trésorerie", "Liquidités",
    ),
    "units": (
        "Units in issue", "Units outstanding", "Number of units", "Shares", "Number of shares",
        "Shares outstanding", "Anteile", "Anzahl Anteile", "Participaties", "Aantal participaties",
        "Parts", "Nombre de parts",
    ),
    "bid_price": ("Redemption price", "Rücknahmepreis", "Biedprijs", "Prix de rachat"),
    "offer_price": ("Issue price", "Ausgabepreis", "Uitgifteprijs", "Prix de souscription"),
    "net_investment_income": (
        "NII", "Net income", "Ordentlicher Nettoertrag", "Nettoertrag", "Nettoerträge",
        "Nettoanlageertrag", "Direct resultaat", "Direct beleggingsresultaat",
        "Netto beleggingsinkomsten", "Revenu net", "Revenus nets", "Revenu net d'investissement",
        "Revenus nets de placement",
    ),
    "management_fee": (
        "Mgmt fee", "Fund management fee", "Asset management fee", "Verwaltungsgebühr",
        "Verwaltungsvergütung", "Managementgebühr", "Beheervergoeding", "Beheersvergoeding",
        "Managementvergoeding", "Frais de gestion", "Commission de gestion",
    ),
    "performance_fee": (
        "Carried interest", "Carry", "Incentive fee", "Promote", "Erfolgsgebühr",
        "Erfolgsvergütung", "Erfolgsabhängige Vergütung", "Performancegebühr",
        "Prestatievergoeding", "Commission de performance", "Commission de surperformance",
    ),
    "transaction_fee": (
        "Acquisition fee", "Disposal fee", "Debt arrangement fee", "Project management fee",
        "Transaktionsgebühr", "Transactievergoeding", "Commission de transaction",
    ),
    "vehicle_cost": (
        "Fund cost", "Fund expense", "Vehicle expense", "Audit fee", "Custody fee",
        "Depositary fee", "Administration fee", "Fondskosten", "Frais du fonds",
    ),
    "vehicle_tax": ("Fund tax", "Fondssteuern", "Fondsbelasting", "Taxe d'abonnement"),
    "property_fee": (
        "Property management fee", "Leasing commission", "Objektverwaltungsgebühr",
        "Vastgoedbeheervergoeding", "Honoraires de gestion locative",
    ),
    "property_cost": (
        "Property expense", "Bewirtschaftungskosten", "Exploitatiekosten", "Charges immobilières",
    ),
    "other_fee": ("Sonstige Gebühr", "Overige vergoeding", "Autres commissions"),
    "commitment": (
        "Capital commitment", "Committed capital", "Committed", "Kapitalzusage", "Zusage",
        "Zeichnungszusage", "Toezegging", "Kapitaaltoezegging", "Gecommitteerd kapitaal",
        "Engagement", "Capital engagé",
    ),
    "contribution": (
        "Capital call", "Call", "Drawdown", "Capital drawdown", "Capital contribution",
        "Subscription", "Paid in", "Paid-in capital", "Takedown", "Kapitalabruf", "Kapitalabrufe",
        "Abruf", "Einzahlung", "Kapitaleinzahlung", "Einlage", "Kapitaleinlage", "Storting",
        "Kapitaalstorting", "Kapitaalopvraging", "Kapitaaloproep", "Opvraging", "Inleg", "Inbreng",
        "Appel de fonds", "Appels de fonds", "Appel de capital", "Appel de capitaux", "Apport",
        "Souscription",
    ),
    "redemption": (
        "Withdrawal", "Unit redemption", "Rücknahme", "Rückgabe", "Anteilsrücknahme",
        "Anteilrücknahme", "Inkoop", "Terugkoop", "Uittreding", "Rachat", "Rachat de parts",
    ),
    "income_distribution": (
        "Dividend", "Distribution of income", "Distribution (income)", "Distributed income",
        "Dividends paid", "Dividend payment",
        "Ertragsausschüttung", "Gewinnausschüttung", "Dividende", "Dividenduitkering",
        "Winstuitkering", "Inkomstenuitkering", "Distribution de revenus", "Distribution de revenu",
    ),
    "capital_distribution": (
        "Return of capital", "Capital return", "Capital repayment", "Distribution of capital",
        "Distribution (capital)", "Kapitalrückzahlung", "Kapitalrückführung",
        "Kapitalausschüttung", "Substanzausschüttung", "Kapitaaluitkering",
        "Kapitaalterugbetaling", "Terugbetaling kapitaal", "Remboursement de capital",
        "Distribution de capital", "Retour de capital",
    ),
    "distribution": (
        "Payout", "Cash distribution", "Distribution to investors", "Distributions paid",
        "Ausschüttung", "Auszahlung", "Uitkering", "Distributie",
    ),
    "recallable_distribution": (
        "Recallable", "Recallable capital", "Recallable return of capital",
        "Distribution (recallable)", "Wiederabrufbare Ausschüttung", "Rückrufbare Ausschüttung",
        "Heropvraagbare uitkering", "Distribution rappelable", "Distribution provisoire",
    ),
    "recycled": (
        "Recycling", "Reinvested capital", "Reinvestiertes Kapital", "Wiederanlage",
        "Herbelegd kapitaal", "Herinvestering", "Capital recyclé", "Capital réinvesti",
    ),
    "external_fee": (
        "Fee outside the vehicle", "Fee outside the fund", "Externe Gebühr", "Externe vergoeding",
        "Frais externes", "Commission externe",
    ),
    "cash_flow": (
        "Net cash flow", "CF", "Zahlungsstrom", "Kasstroom", "Flux", "Flux de trésorerie",
    ),
}  # fmt: skip

TYPE_NAMES = {key: (entry.label, *_NAMES.get(key, ())) for key, entry in TYPES.items()}
