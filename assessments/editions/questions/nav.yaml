Documentation:
- id: nav-documented-method
  ask: The vehicle documentation says how the NAV is calculated.
  met: It names the accounting framework and says whether INREV's adjustments are made.
  evidence: the definition of NAV, compared with the latest calculation.
  basis: practice
- id: nav-documented-frequency
  ask: The vehicle documentation says how often the NAV is calculated.
  met: It fixes the dates or the interval.
  evidence: the clause and the year's NAV notices.
  basis: practice
Calculation:
- id: nav-calculated
  ask: An INREV NAV is calculated at the reporting date and included in the report.
  met: The figure is labelled as INREV NAV, in interim as well as annual reports, and stands apart from any NAV used for pricing.
  evidence: the approved calculation and the page that shows it.
  basis: {2021: text, 2024: summary}
  reference: {2021: section 0.2.2}
  check: inrev_nav
- id: nav-starting-point
  ask: The calculation starts from the net assets in the financial statements.
  met: Any accounting framework may be the start, provided that the adjustments bring it to the same result as IFRS would.
  evidence: the first line, agreed to the equity attributable to investors.
  basis: summary
- id: nav-shareholder-loans
  ask: Shareholder loans and hybrid instruments that are in substance investors' capital are counted as equity.
  met: They are added back with their accrued interest. Not applicable if there are none.
  evidence: the instruments' terms and the ledger balances.
  basis: summary
- id: nav-unpaid-dividends
  ask: Dividends that are recorded as owed but have not been paid are added back.
  met: The amount returns to NAV until the cash goes out. Not applicable if none was owed at the date.
  evidence: the dividend liability and the later payment.
  basis: summary
- id: nav-investment-property
  ask: Investment property is included at fair value.
  met: Property at cost in the accounts is revalued; where it is already at fair value, the adjustment is nil and the answer is yes.
  evidence: the valuation reports, with a check that lease incentives are not counted twice.
  basis: summary
- id: nav-development-property
  ask: Property that the vehicle is building or has built is included at fair value.
  met: The difference from accumulated cost is adjusted, up or down. Not applicable without such property.
  evidence: each project's appraisal and cost ledger.
  basis: summary
- id: nav-held-for-sale
  ask: Property held for sale is included at fair value.
  met: Any lower-of-cost measurement in the accounts is reversed. Not applicable if none is so classified.
  evidence: the agreed price or latest valuation, against the carrying amount.
  basis: summary
- id: nav-finance-leases
  ask: Property let under a finance lease is included at fair value.
  met: The lease receivable in the accounts gives way to the property's market value. Not applicable without such leases.
  evidence: the receivable schedule and the valuation.
  basis: summary
- id: nav-inventory
  ask: Property classed as inventory is included at fair value.
  met: Unrealised gains on units meant for sale are brought in. Not applicable without inventory.
  evidence: the stock list, with cost and appraised value.
  basis: summary
- id: nav-other-real-assets
  ask: Other real assets are included at fair value.
  met: Items such as solar installations or owner-occupied space are revalued from depreciated cost. Not applicable if there are none.
  evidence: the fixed asset register and the basis of each value.
  basis: summary
- id: nav-indirect-holdings
  ask: Holdings that are not consolidated are included at fair value.
  met: Stakes in joint ventures and other funds reflect their properties and debt at current values. Not applicable if there are none.
  evidence: each investee's NAV statement and the adjustments made to it.
  basis: summary
- id: nav-financial-instruments
  ask: Debt and other financial assets and liabilities are included at fair value.
  met: Loans at amortised cost, fixed-rate ones above all, are remeasured at current rates and margins.
  evidence: the valuation of each loan, with its market inputs.
  basis: summary
- id: nav-construction-contracts
  ask: Construction contracts for third parties are included at fair value.
  met: The expected profit or loss not yet in the accounts is adjusted for. Not applicable without such contracts.
  evidence: contract sums and forecasts of the cost to complete.
  basis: summary
- id: nav-set-up-costs
  ask: The costs of setting up the vehicle are capitalised and amortised over five years.
  met: Launch costs expensed in the accounts are restored and then run off. Once five years have passed, a nil balance is a yes.
  evidence: the schedule, with the original invoices.
  basis: summary
  reference: {2021: NAV-Q01, 2024: NAV-Q01}
  check: set_up_costs
- id: nav-acquisition-costs
  ask: The expenses of acquiring property are capitalised and amortised over five years.
  met: Transfer tax and deal fees are spread asset by asset. A longer period may suit a pricing NAV, but not INREV NAV.
  evidence: the schedule, agreed to completion statements.
  basis: summary
  reference: {2021: NAV-Q01, 2024: NAV-Q01}
  check: acquisition_expenses
- id: nav-impairment
  ask: Capitalised costs are tested for impairment at each NAV date.
  met: A balance is written down when it is no longer expected to be recovered. Not applicable if nothing remains capitalised.
  evidence: the test, particularly for assets that have fallen in value.
  basis: practice
- id: nav-sold-assets
  ask: Acquisition expenses still capitalised are written off when the property is sold.
  met: The schedule holds no balance for an asset that has gone. Not applicable if no such asset was sold.
  evidence: the period's sales, checked against the schedule.
  basis: practice
- id: nav-contractual-fees
  ask: Contractual fees that the accounts do not yet recognise are deducted.
  met: Performance or disposal fees that would be due at the reported values reduce the NAV. Not applicable if the contracts provide for none.
  evidence: the fee clauses and the calculation at the NAV date.
  basis: summary
- id: nav-purchaser-savings
  ask: Savings of purchaser's costs are included only where a sale of shares is expected for that asset.
  met: Each property is judged on its structure and market, and only the seller's likely part of the saving counts. Not applicable if none is included.
  evidence: the exit assumption by asset, and comparable share deals.
  basis: summary
- id: nav-deferred-tax
  ask: Deferred tax is included at fair value.
  met: The amount reflects how and when the properties are expected to be sold. Not applicable to a vehicle that bears no tax on gains.
  evidence: the step from the nominal liability to the fair value.
  basis: summary
- id: nav-deferred-tax-by-asset
  ask: The fair value of deferred tax is worked out for each asset.
  met: One flat percentage across the portfolio fails. Not applicable without deferred tax.
  evidence: tax bases, rates and exit routes by property.
  basis: summary
  only: 2024
- id: nav-tax-on-adjustments
  ask: The tax effect of the other adjustments is taken into account.
  met: Revaluing debt or property in the bridge brings its own deferred tax. Not applicable to a vehicle that is exempt or transparent.
  evidence: the rate applied to each line.
  basis: summary
- id: nav-negative-equity
  ask: A subsidiary's negative equity is reversed only where the vehicle has no obligation to fund it.
  met: The debt is without recourse, and shareholder loans to that subsidiary are allowed for. Not applicable if no subsidiary is in deficit.
  evidence: the loan and guarantee terms, and the subsidiary's balance sheet.
  basis: summary
- id: nav-goodwill
  ask: Goodwill that arose from deferred tax or purchaser's costs is removed.
  met: Leaving it in would count the same benefit twice. Not applicable without goodwill.
  evidence: the purchase price allocation.
  basis: summary
- id: nav-minorities
  ask: Minority holders' share of the adjustments is taken out.
  met: Each adjustment in a partly owned subsidiary is cut to the vehicle's share. Not applicable if all are wholly owned.
  evidence: the adjustments by entity, with ownership percentages.
  basis: summary
- id: nav-no-portfolio-premium
  ask: The INREV NAV contains no premium or discount for the portfolio as a whole.
  met: No line of the bridge adds value for size or platform, or takes it off for a block sale.
  evidence: a review of any line outside INREV's list of adjustments.
  basis: summary
Disclosure:
- id: nav-bridge
  ask: The report reconciles the NAV in the accounts to INREV NAV line by line.
  met: Each kind of adjustment is a separate line, and the lines add up to the published figure.
  evidence: the bridge, with a working paper for every line.
  basis: summary
  reference: {2024: related to NAV04}
  check: nav_bridge
- id: nav-estimates-note
  ask: The notes explain the material estimates and methods in the bridge.
  met: Every large line has a note that says how the amount was reached, not merely what the line means.
  evidence: the notes, compared with the working papers.
  basis: summary
- id: nav-equity-note
  ask: The notes say why any loan or hybrid instrument is treated as equity.
  met: They give the features relied on, such as subordination and being held in step with the shares. Not applicable if there is none.
  evidence: the note and the instrument's terms.
  basis: summary
- id: nav-property-note
  ask: The notes give the basis of fair value for each class of property and other real asset.
  met: A cross-reference to the accounts is enough for classes that are at fair value there.
  evidence: the note, checked against the classes on the balance sheet.
  basis: summary
- id: nav-indirect-note
  ask: The notes say how indirect holdings were valued.
  met: They give the source and date of the investee figures. Not applicable without such holdings.
  evidence: the note and the investees' reports.
  basis: summary
- id: nav-debt-note
  ask: The notes say how the fair value of debt was estimated.
  met: The method and the source of rates and margins are given. Not applicable without debt.
  evidence: the note and the debt valuation.
  basis: practice
- id: nav-amortisation-note
  ask: The notes show the movement in capitalised set-up and acquisition costs.
  met: Additions, amortisation and write-offs lead from the opening to the closing balance. Not applicable if both are nil.
  evidence: the note, agreed to the schedules.
  basis: practice
  check: amortisation_note
- id: nav-fees-note
  ask: The notes describe the contractual fees that were deducted.
  met: They say what triggers each fee and what was assumed in measuring it. Not applicable if none was deducted.
  evidence: the note and the fee calculation.
  basis: practice
- id: nav-tax-note
  ask: The notes disclose the exit assumptions behind deferred tax and transfer tax savings.
  met: The assumed manner and timing of sales and the tax rates are given. Withholding them as confidential is a deviation. Not applicable without either adjustment.
  evidence: the note, compared with the asset business plans.
  basis: practice
- id: nav-negative-equity-note
  ask: The notes explain any reversal of a subsidiary's negative equity.
  met: They say why the vehicle neither must nor intends to make up the deficit. Not applicable without such a reversal.
  evidence: the note and the board's decision on support.
  basis: practice
- id: nav-goodwill-note
  ask: The notes explain any adjustment to goodwill.
  met: They identify the acquisition and the part of the goodwill removed. Not applicable without goodwill.
  evidence: the note, agreed to the goodwill in the accounts.
  basis: practice
