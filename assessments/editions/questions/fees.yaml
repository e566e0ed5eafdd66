Framework:
- id: fee-documented-charges
  ask: The vehicle documentation lists the fees and costs that the vehicle can be charged.
  met: Each fee has its rate and base, and it is clear which costs the manager bears itself.
  evidence: the clause, compared with the kinds of charge in the ledger.
  basis: practice
- id: fee-documented-metrics
  ask: The vehicle documentation says which expense ratios investors will receive.
  met: It names TGER and REER, or commits to this module.
  evidence: the reporting clause or a side letter that benefits all investors.
  basis: practice
- id: fee-versus-cost
  ask: Payments to the manager are classed as fees, and payments to third parties as costs.
  met: What the manager's affiliates receive counts with the manager's own fees.
  evidence: the expense ledger, analysed by payee.
  basis: summary
  reference: {2021: related to FEM03, 2024: related to FEM03}
- id: fee-bundled
  ask: A fee that pays for several services is divided among them.
  met: An all-in fee is split on a reasoned basis between vehicle and property activities. Not applicable without such a fee.
  evidence: the allocation and its support.
  basis: summary
  reference: {2021: related to FEM03, 2024: related to FEM03}
- id: fee-by-service
  ask: The nature of a service decides whether it is a vehicle or a property charge.
  met: Property management belongs in REER though the manager invoices it; fund accounting belongs in TGER though a property company pays.
  evidence: the mapping of accounts to ratios, tested on invoices.
  basis: summary
- id: fee-consistent
  ask: Charges are classified in the same way from year to year.
  met: If the mapping changes, the comparatives change with it and the report says so.
  evidence: this year's mapping beside last year's.
  basis: summary
- id: fee-outside-vehicle
  ask: Fees invoiced directly to investors are included when they pay for services to the vehicle.
  met: Charges for an investor's own advice or reporting stay out. Not applicable if nothing is invoiced outside.
  evidence: the manager's billing to investors, by service.
  basis: summary
- id: fee-waivers
  ask: Fee waivers and offsets reduce the ratios only if the vehicle's accounts record them.
  met: A private rebate from the manager to one investor is not deducted. Not applicable without waivers, offsets or rebates.
  evidence: credit notes traced to the ledger.
  basis: summary
Calculation:
- id: fee-tger
  ask: The Total Global Expense Ratio (TGER) is calculated and disclosed for the year.
  met: Twelve months of vehicle fees and vehicle costs are divided by average INREV GAV. The older TER does not replace it.
  evidence: the calculation, agreed to the ledger.
  reports: annual
  basis: summary
  reference: {2021: FEM-Q09, 2024: related to FEM05}
  check: tger
- id: fee-performance-included
  ask: TGER includes performance fees and carried interest.
  met: The year's charge counts, whether it is booked as an expense or allocated within equity. Not applicable without such fees.
  evidence: the movement in the accrual, traced to the numerator.
  reports: annual
  basis: summary
  check: tger_performance_fees
- id: fee-transaction-fees
  ask: TGER includes the manager's transaction fees.
  met: Fees for selling and for arranging debt count, and acquisition fees count at the amount amortised in the year. Not applicable without such fees.
  evidence: the fee invoices and the amortisation schedule.
  reports: annual
  basis: summary
  check: tger_transaction_fees
- id: fee-vehicle-costs
  ask: TGER includes all third-party costs of running the vehicle.
  met: Audit, depositary, bank and abortive deal costs are in, at every level of the structure.
  evidence: a reconciliation of consolidated expenses to the numerator.
  reports: annual
  basis: summary
- id: fee-exclusions
  ask: Financing, income tax and capital items are kept out of TGER and REER.
  met: Interest, building works, revaluations and exchange differences appear in neither numerator.
  evidence: the list of accounts excluded.
  reports: annual
  basis: practice
- id: fee-reer
  ask: The Real Estate Expense Ratio (REER) is calculated and disclosed for the year.
  met: Twelve months of property fees and costs are divided by average INREV GAV, with nothing that TGER already counts.
  evidence: the calculation, agreed to property expenses net of recoveries.
  reports: annual
  basis: summary
  reference: {2024: related to FEM06}
  check: reer
- id: fee-average-gav
  ask: The ratios use a time-weighted average INREV GAV from quarterly or more frequent figures.
  met: The mean of the opening and closing balance for the year fails.
  evidence: the GAV at each date and the weights.
  reports: annual
  basis: summary
  check: average_gav
- id: fee-daily-weighting
  ask: The averages weight cash flows by the day.
  met: A large purchase or capital call counts from its actual date instead of from the quarter end.
  evidence: the dated flows in the averaging.
  level: recommendation
  reports: annual
  basis: summary
- id: fee-land-leases
  ask: The GAV in the ratios is net of liabilities for leased land.
  met: The IFRS 16 gross-up is removed, as it would understate the ratios. Not applicable without ground leases.
  evidence: the step from total assets to the GAV used.
  reports: annual
  basis: summary
- id: fee-nav-tger
  ask: TGER is also given on the basis of NAV.
  met: The same numerator is divided by time-weighted average INREV NAV, and that average is shown.
  evidence: the NAV at each date and the calculation.
  level: recommendation
  reports: annual
  basis: summary
  reference: {2024: related to FEM13}
  check: nav_tger
- id: fee-after-tax
  ask: A version of the NAV-based TGER that includes the vehicle's tax is given.
  met: It is labelled as after tax and does not replace the main ratio. Not applicable to a vehicle that pays none.
  evidence: the tax added, agreed to the tax note.
  level: recommendation
  reports: annual
  basis: summary
  reference: {2024: related to FEM-Q05}
  check: nav_tger_after_tax
- id: fee-rolling-quarters
  ask: Ratios in interim reports cover the latest four quarters.
  met: They follow the annual method; one quarter is not multiplied by four. Not applicable if interim reports give none.
  evidence: the four quarters' inputs.
  level: recommendation
  reports: interim
  basis: summary
  check: rolling_ratios
Disclosure:
- id: fee-prior-year
  ask: The ratios are shown for the previous year as well as this one.
  met: Both years stand side by side on the same basis. Not applicable in the vehicle's first year.
  evidence: last year's report.
  reports: annual
  basis: summary
  check: prior_year_ratios
- id: fee-components
  ask: The amounts that make up TGER are disclosed for both years.
  met: Recurring, transaction and performance fees, vehicle costs and average GAV are separate lines from which the ratio can be recomputed.
  evidence: the table, recomputed.
  reports: annual
  basis: summary
  check: ratio_components
- id: fee-manager-table
  ask: A table shows every fee that the manager and its affiliates earned.
  met: It separates the fees that TGER counts from those that it does not, such as property management.
  evidence: the table, agreed to the related-party note.
  reports: annual
  basis: summary
  check: fee_table
- id: fee-reductions-disclosed
  ask: Fee reductions recorded in the accounts are disclosed.
  met: The amount is given, and other rebates are mentioned as far as the vehicle's documents allow. Not applicable if there are none.
  evidence: the waiver letters and the note.
  reports: annual
  basis: summary
- id: fee-method-note
  ask: The method and assumptions behind the ratios are disclosed.
  met: The note covers the averaging, any split of bundled fees and the handling of a short year.
  evidence: the note, compared with the calculation.
  reports: annual
  basis: summary
  check: ratio_method
- id: fee-forward-looking
  ask: Any forecast expense ratio is accompanied by the estimates on which it rests.
  met: The assumed size, leverage and deal volume are stated. Not applicable if no forecast is given.
  evidence: the model behind the forecast.
  level: recommendation
  basis: summary
