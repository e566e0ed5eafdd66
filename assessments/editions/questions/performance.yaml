# The full text is known for the 2021 edition only. In the 2024 edition a question rests on a
# public extract where one confirms it (*confirmed), and on general practice where none does (*carried).
Calculation principles:
- id: perf-documented-measures
  ask: The vehicle documentation names the performance measures that investors will receive.
  met: The fund agreement or prospectus lists the measures, or commits to those of this module. A habit of reporting them is not enough.
  evidence: the reporting clause, set against the measures in the latest report.
  basis: &carried {2021: text, 2024: practice}
  reference: {2021: PM01}
- id: perf-documented-frequency
  ask: The vehicle documentation says how often performance is reported.
  met: A stated interval, such as each quarter, satisfies it; "from time to time" does not.
  evidence: the clause, and the dates on which the year's performance reports went out.
  basis: *carried
  reference: {2021: PM01}
- id: perf-method
  ask: The method behind each performance measure is disclosed with the results.
  met: A reader can tell how flows were weighted, how periods were linked and how results were annualised.
  evidence: the method note, compared with the formulae in the calculation file.
  basis: *carried
  reference: {2021: PM01}
  check: method_disclosed
- id: perf-other-formula
  ask: Any formula that departs from the module's is identified and explained.
  met: The report says which measure differs, how, and why. Not applicable when every formula is the module's own.
  evidence: a comparison of each formula used with the module's, and the note on the differences.
  basis: *carried
  reference: {2021: PM01}
- id: perf-annual-minimum
  ask: Performance is measured at least once a year.
  met: No two consecutive NAV dates lie more than twelve months apart, in the investment and wind-down years too.
  evidence: the list of NAV dates since inception.
  basis: *carried
  reference: {2021: PM02}
  check: valuation_frequency
- id: perf-nav-frequency
  ask: Performance is calculated for every period for which a NAV is published.
  met: A quarterly NAV means quarterly returns, even in quarters when property values are held constant.
  evidence: the NAV notices sent to investors, matched to the periods in the calculation.
  basis: *carried
  reference: {2021: PM02}
  check: measure_frequency
- id: perf-fair-value
  ask: The NAV used for performance carries the investments at fair value.
  met: Where local GAAP keeps property at cost, the NAV is restated before returns are computed.
  evidence: a reconciliation of the property values in that NAV to the valuation reports.
  basis: *carried
  reference: {2021: PM02}
- id: perf-net-of-costs
  ask: The required measures are for the vehicle as a whole, after every cost that it bears.
  met: Financing, tax, fund expenses and management fees are all deducted. Property returns may be added but cannot stand in.
  evidence: agreement of the opening and closing NAV in the calculation with the vehicle's balance sheets.
  basis: *carried
  reference: {2021: PM02}
- id: perf-distortion
  ask: A comment tells readers when building up or selling down the portfolio distorts the measures.
  met: The measures are still given, with a note on effects such as early acquisition costs or a very small capital base. Not applicable to a stabilised vehicle.
  evidence: the comment, and the dates of the investment period.
  level: recommendation
  basis: *carried
  reference: {2021: PM02}
- id: perf-aggregate-basis
  ask: Measures are calculated from the vehicle's total NAV and total investor cash flows.
  met: Returns per unit may be shown too, but the required figures do not come from the movement in a unit price.
  evidence: the calculation inputs, agreed to the statement of changes in equity.
  basis: *carried
  reference: {2021: "PM18, PM19"}
- id: perf-nav-basis
  ask: The inputs follow INREV NAV or, where that is not possible, a named accounting framework.
  met: Either INREV NAV is the base, or the report says that IFRS or a particular local GAAP is, and which adjustments were made.
  evidence: the NAV series used, agreed to the INREV NAV bridge or to the accounts.
  basis: &confirmed {2021: text, 2024: summary}
  reference: {2021: PM19}
  check: nav_basis
- id: perf-valuation-module
  ask: The property values behind the measures are determined as the Property Valuation module describes.
  met: They are market values from the vehicle's regular valuation process, with no uplift made for performance reporting alone.
  evidence: the valuation policy and the external valuer's year-end certificate.
  basis: *carried
  reference: {2021: PM19}
- id: perf-flow-dates
  ask: Investor cash flows enter the calculation on their accounting dates.
  met: Daily dating is best. An open end vehicle may gather its flows at regular dates, ideally each month end.
  evidence: a sample of flows traced from the calculation to the general ledger.
  basis: *carried
  reference: {2021: PM19}
- id: perf-call-dates
  ask: A capital call is dated on the day that payment falls due.
  met: Neither the date of the notice nor the day on which a late investor paid is used.
  evidence: the drawdown notices, with their due dates matched to the calculation.
  basis: *carried
  reference: {2021: PM19}
- id: perf-declared-date
  ask: A unitised vehicle dates each distribution on the day it was declared.
  met: The flow falls in the same period as the drop in NAV that the declaration causes. Not applicable to a vehicle without units.
  evidence: the distribution resolutions and their dates.
  applies_to: open
  basis: *carried
  reference: {2021: PM19}
- id: perf-paid-date
  ask: A closed end vehicle dates each distribution on the day it was paid.
  met: The date is when cash left the vehicle, not when the underlying sale completed.
  evidence: bank statements for a sample of distributions.
  applies_to: closed
  basis: *carried
  reference: {2021: PM19}
- id: perf-net-of-carry
  ask: The required measures are net of performance fees, both crystallised and provided for.
  met: Carried interest that would be due at the reported values is deducted although unpaid. Not applicable where no such fee exists.
  evidence: the waterfall at the reporting date, and the provision in the NAV.
  basis: *confirmed
  reference: {2021: PM19}
- id: perf-exit-fees
  ask: Redemption or exit fees that the manager keeps are left out of the vehicle's performance.
  met: The redemption is recorded before such a fee. A levy retained by the vehicle stays in. Not applicable where the manager earns none.
  evidence: redemption statements that show who received each charge.
  basis: *carried
  reference: {2021: PM19}
- id: perf-external-fees
  ask: Fees billed straight to investors reduce performance as though the vehicle had paid them.
  met: Management fees invoiced outside the vehicle are added to the calculation. Not applicable when all fees run through its accounts.
  evidence: the manager's invoices to investors, totalled and agreed to the adjustment.
  basis: *carried
  reference: {2021: PM19}
- id: perf-vehicle-currency
  ask: The main performance figures are calculated in the vehicle's own currency.
  met: Figures translated for an investor or a hedged share class appear only as extras.
  evidence: the denomination in the fund agreement, and the currency of the calculation inputs.
  basis: *carried
  reference: {2021: PM19}
Time-weighted returns:
- id: perf-total-return
  ask: The time-weighted total return is disclosed over one, three, five and ten years and since inception.
  met: Each horizon that the track record reaches is shown. Closed end vehicles need it too, beside their IRR.
  evidence: the table of returns, recomputed from the NAVs and dated flows.
  basis: *confirmed
  reference: {2021: PM03, 2024: related to PM04}
  check: total_return
- id: perf-daily-weighting
  ask: Each period's return is divided by opening NAV adjusted for day-weighted investor flows.
  met: Contributions add to the base, and redemptions and distributions reduce it, for the days that they were in effect (Modified Dietz). A simple average NAV fails.
  evidence: the weights for one period with several flows.
  basis: *carried
  reference: {2021: PM03}
  check: daily_weighting
- id: perf-annualised
  ask: Returns over more than a year are annualised geometrically.
  met: The linked return is compounded down by the number of whole years, or by days over 365. Dividing it by the years fails.
  evidence: the cumulative and annualised figure for each horizon.
  basis: *carried
  reference: {2021: PM03}
  check: annualisation
- id: perf-income-return
  ask: The income return is disclosed over one, three, five and ten years and since inception.
  met: It is net investment income over the same capital base as the total return, for each horizon that the record reaches.
  evidence: the income of each period, agreed to the accounts, and the linked results.
  basis: *confirmed
  reference: {2021: PM04, 2024: related to PM05}
  check: income_return
- id: perf-income-definition
  ask: Net investment income is accrued operating income after expenses, with all capital items left out.
  met: Rent, income from indirect holdings and interest count, less property and vehicle expenses and the fees and tax that belong to income. Revaluations, sale results, deal costs and tax on gains do not.
  evidence: a mapping of each income statement line to income or capital.
  basis: *carried
  reference: {2021: PM04}
- id: perf-capital-return
  ask: The capital return is disclosed over one, three, five and ten years and since inception.
  met: Each period's figure is the total gain less net investment income. Once linked, income and capital need not add up to the total, and no adjustment is needed.
  evidence: a period-by-period proof that the two components make the total.
  basis: *confirmed
  reference: {2021: PM05, 2024: related to PM06}
  check: capital_return
- id: perf-distributed-income
  ask: The distributed income return is disclosed.
  met: It sets the dividends and interest paid to investors in the period against day-weighted capital. A dividend yield on closing NAV is a different figure.
  evidence: distribution notices that split income from capital.
  basis: *confirmed
  reference: {2021: PM06}
  check: distributed_income_return
- id: perf-gross-returns
  ask: Returns before fees are shown beside the net returns.
  met: The label says whether only performance fees or all management fees were added back. This is optional and never replaces the net figure.
  evidence: a gross-to-net reconciliation agreed to the fee ledger.
  level: recommendation
  basis: *confirmed
  reference: {2021: PM19}
  check: gross_returns
- id: perf-gross-capitalised-fees
  ask: A gross return adds back only the period's amortisation of any capitalised fee.
  met: An acquisition fee spread over five years in the NAV returns to the result at the same pace. Not applicable without gross returns or capitalised fees.
  evidence: the amortisation schedule, agreed to the amount added back.
  level: recommendation
  basis: summary
  only: 2024
IRR and multiples:
- id: perf-irr
  ask: The internal rate of return since inception is disclosed.
  met: It is net to investors, from every dated flow since the first contribution, with the closing NAV as the last flow.
  evidence: the cash flow schedule, which discounts to zero at the stated rate.
  applies_to: closed
  basis: *confirmed
  reference: {2021: PM07, 2024: related to PM08}
  check: irr
- id: perf-pic
  ask: The paid-in capital multiple (PIC) is disclosed.
  met: Capital contributed to date is divided by that amount plus what can still be drawn.
  evidence: the commitment register and the total of the drawdown notices.
  applies_to: closed
  basis: *confirmed
  reference: {2021: PM08}
  check: pic
- id: perf-tvpi
  ask: The total value multiple (TVPI) is disclosed.
  met: Closing NAV plus all distributions to date is divided by paid-in capital, not by commitments or peak equity.
  evidence: the three inputs agreed to the capital accounts, and a check that it equals DPI plus RVPI.
  applies_to: closed
  basis: *confirmed
  reference: {2021: PM09, 2024: related to PM10}
  check: tvpi
- id: perf-dpi
  ask: The realisation multiple (DPI) is disclosed.
  met: Distributions to date are divided by paid-in capital. A distribution that the vehicle retained instead of paying counts as realised.
  evidence: the distribution history, with retained amounts marked.
  applies_to: closed
  basis: *carried
  reference: {2021: PM10}
  check: dpi
- id: perf-rvpi
  ask: The residual value multiple (RVPI) is disclosed.
  met: The NAV at the reporting date, after accrued carried interest, is divided by paid-in capital.
  evidence: the closing NAV agreed to the balance sheet or the INREV NAV bridge.
  applies_to: closed
  basis: *confirmed
  reference: {2021: PM11}
  check: rvpi
- id: perf-recycled
  ask: Recycled capital counts in the multiples both as distributed and as paid in.
  met: The treatment is the same whether proceeds were paid out and recalled or reinvested directly. Not applicable if nothing was recycled.
  evidence: a schedule of reinvested proceeds, traced to both sides of the multiples.
  applies_to: closed
  basis: *carried
  reference: {2021: PM20}
Asset-level returns:
- id: perf-asset-returns
  ask: Time-weighted returns are also reported at asset level.
  met: The properties' own return is given, singly or for the portfolio, and is labelled so that nobody takes it for the investors' return.
  evidence: values, net operating income and capital spending by property, with the calculation.
  level: recommendation
  basis: summary
  reference: {2024: related to PM19}
  check: asset_level_returns
  only: 2024
- id: perf-asset-unlevered
  ask: Asset-level returns are calculated before the effect of debt.
  met: Loans, interest and hedging appear in neither the gain nor the capital base. Not applicable if no such returns are reported.
  evidence: the capital base agreed to gross property values.
  level: recommendation
  basis: summary
  reference: {2024: related to PM19}
  only: 2024
- id: perf-asset-components
  ask: Asset-level returns are split into income and capital growth.
  met: Net operating income makes one part; the change in value after capital spending, purchases and sales makes the other.
  evidence: both numerators agreed to the property ledgers.
  level: recommendation
  basis: practice
  only: 2024
Disclosures:
- id: perf-as-of-date
  ask: The date to which the measures are calculated is stated beside them.
  met: The table or its heading carries the date; the date on the report's cover is not enough where the two differ.
  evidence: the stated date, compared with that of the last NAV used.
  basis: *carried
  reference: {2021: PM12}
  check: as_of_date
- id: perf-currency
  ask: The currency of the measures is stated beside them.
  met: Percentages and multiples need it too, since a return changes with the currency in which it is measured.
  evidence: the heading or footnote of each performance table.
  basis: *carried
  reference: {2021: PM12}
  check: currency
- id: perf-fees-deducted
  ask: The fees deducted in arriving at net performance are listed.
  met: Each kind is named, such as fund management, acquisition and performance fees. The word "net" alone fails.
  evidence: the list, compared with the fee schedule in the management agreement.
  basis: *carried
  reference: {2021: PM12}
  check: fees_deducted
- id: perf-accounting-standard
  ask: The accounting standards behind the measures are named.
  met: The disclosure gives the framework, for example IFRS as adopted by the EU or Luxembourg GAAP.
  evidence: the basis of preparation in the audited accounts.
  basis: *carried
  reference: {2021: PM12}
  check: accounting_standard
- id: perf-performance-fee-accounting
  ask: The disclosure explains how performance fees are accounted for.
  met: It says when the fee is recognised, and whether as an expense or a share of equity. Not applicable where no such fee exists.
  evidence: the accounting policy and the latest accrual.
  basis: *carried
  reference: {2021: PM12}
  check: performance_fee_accounting
- id: perf-cash-flow-dating
  ask: The disclosure explains how cash flows are dated.
  met: It gives the rule for contributions, redemptions and distributions, including any roll-up to month end.
  evidence: the stated rule, tested on one flow of each type.
  basis: *carried
  reference: {2021: PM12}
  check: cash_flow_dating
- id: perf-cash-flow-restrictions
  ask: Restrictions that affect the timing of cash flows are explained.
  met: Cash held back by capital maintenance rules, regulation or a lender is mentioned. Not applicable where nothing is restricted.
  evidence: the note, and the rule or loan clause behind it.
  level: recommendation
  basis: *carried
  reference: {2021: PM12}
  check: cash_flow_restrictions
- id: perf-point-of-reference
  ask: A point of reference is disclosed, or the report says that no suitable one exists.
  met: Where one is available and meaningful, it shares the vehicle's vintage or year of inception. Saying nothing fails.
  evidence: the index data used, or the record of the indices considered and rejected.
  basis: *carried
  reference: {2021: PM13}
  check: point_of_reference
- id: perf-reference-share
  ask: The manager has checked that its own vehicles do not dominate the point of reference.
  met: An index in which the manager or the vehicle has a large weight is avoided. Not applicable if none is used.
  evidence: the manager's share of the index by NAV and by number of vehicles.
  basis: *carried
  reference: {2021: PM13}
- id: perf-objective-as-reference
  ask: A performance objective that serves as a point of reference is clearly labelled as the objective.
  met: A target return is not passed off as a market index. Not applicable if no objective is used this way.
  evidence: the label, and the target in the fund documentation.
  basis: *carried
  reference: {2021: PM13}
  check: objective_labelled
- id: perf-reference-described
  ask: Each point of reference that is shown is described.
  met: The reader learns its publisher, what it contains, its currency and whether it is net of fees and leverage. Not applicable if none is shown.
  evidence: the description, compared with the publisher's method.
  basis: *carried
  reference: {2021: PM14}
  check: reference_described
- id: perf-vintage
  ask: The vehicle's vintage year is disclosed.
  met: One year is stated with the measures, and it stays the same from report to report.
  evidence: the first closing documents and the first drawdown notice.
  applies_to: closed
  basis: *carried
  reference: {2021: PM15}
  check: vintage_year
- id: perf-flow-period
  ask: The span and the frequency of the cash flows in the calculation are disclosed.
  met: The disclosure gives the first and last date, and says whether flows are daily, monthly, quarterly or annual.
  evidence: the statement, compared with the cash flow schedule.
  basis: *carried
  reference: {2021: PM17}
  check: cash_flow_period
Composites:
- id: perf-composite-described
  ask: Each composite that is presented comes with a description.
  met: It says which kind of vehicle the composite gathers and how many there are. Not applicable if none is presented.
  evidence: the description and the list of members.
  basis: *carried
  reference: {2021: "PM14, PM16"}
  check: composite_description
- id: perf-composite-attributes
  ask: The vehicles in a composite have at least one defined attribute in common.
  met: INREV style, structure, strategy, point of reference or leverage will do; closed end vehicles are best grouped by vintage as well. Not applicable without a composite.
  evidence: the criteria, tested against each member.
  basis: *carried
  reference: {2021: PM20}
  check: composite_attributes
- id: perf-composite-complete
  ask: A composite holds every vehicle of the manager that meets its criteria, or gives the reason for each one left out.
  met: Liquidated vehicles stay in for the periods in which they were live. Not applicable without a composite.
  evidence: the manager's full track record, reconciled to the members.
  basis: *carried
  reference: {2021: PM20}
- id: perf-composite-weighting
  ask: A composite's time-weighted return weights each member by its size.
  met: Weights are renewed at each valuation date; a plain average of returns fails. Not applicable without a composite.
  evidence: the members' capital and returns for one period, with the result.
  basis: *carried
  reference: {2021: PM20}
  check: composite_weighting
- id: perf-composite-irr
  ask: A composite of closed end vehicles shows an IRR since inception from their pooled cash flows.
  met: One rate is solved from the merged flows; the members' own IRRs are not averaged. Not applicable without such a composite.
  evidence: the pooled schedule, agreed to each member's flows.
  applies_to: closed
  basis: *carried
  reference: {2021: PM20}
  check: composite_irr
