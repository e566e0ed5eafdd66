# *earlier: seen in an extract of the 2014 module only. *later: in one of the 2023 module only.
Property report:
- id: rep-portfolio-developments
  ask: The report describes how the portfolio developed in the period.
  met: It covers lettings, departures, the mix of tenants and the level of rents.
  evidence: the asset management reports from which it was drawn.
  basis: &later {2021: practice, 2024: summary}
- id: rep-property-details
  ask: Operating figures are given for individual properties.
  met: A schedule shows at least use, area, occupancy and rent for each significant asset.
  evidence: the schedule, agreed to the rent roll.
  level: recommendation
  basis: *later
- id: rep-acquisitions
  ask: Significant purchases are reported with their rationale and financial effect.
  met: The price, the funding and the fit with the strategy are given. Not applicable if there were none.
  evidence: completion statements and investment papers.
  basis: *later
- id: rep-disposals
  ask: Significant sales are reported with their rationale and financial effect.
  met: Proceeds are compared with the last valuation, and their use is stated. Not applicable if there were none.
  evidence: sale contracts and the calculation of the result.
  basis: *later
- id: rep-allocation
  ask: The portfolio is broken down by sector and by location.
  met: Both analyses add up to the portfolio's value, on a stated treatment of joint ventures.
  evidence: the valuation schedule, sorted both ways.
  basis: *later
- id: rep-allocation-strategy
  ask: The annual report discusses the portfolio's allocation in the light of the strategy.
  met: Where actual weights differ from the targets, it says why and what will be done.
  evidence: the target ranges beside the actual weights.
  reports: annual
  basis: *later
- id: rep-property-count
  ask: The number of properties is reported.
  met: A housing complex is one property however many homes it has.
  evidence: the asset register, rolled forward for purchases and sales.
  basis: *later
  reference: {2024: related to RG41}
- id: rep-portfolio-value
  ask: The fair value of the investment and development portfolio is reported.
  met: Right-of-use assets for leased land are left out of the figure.
  evidence: a reconciliation from the valuer's total to the balance sheet.
  basis: *later
  reference: {2024: related to RG45}
- id: rep-value-movement
  ask: The change in the portfolio's value is analysed by cause.
  met: Purchases, sales, capital spending, currency and revaluation are shown separately.
  evidence: the property roll-forward.
  basis: practice
- id: rep-occupancy
  ask: Occupancy is reported on the basis of rent.
  met: Empty space is taken at its estimated rental value and compared with that value plus contracted rent. A figure by floor area may be added.
  evidence: the rent roll and the valuer's rents for vacant units.
  basis: *later
  reference: {2024: related to RG50}
- id: rep-lease-expiries
  ask: The report shows when the leases expire.
  met: Rent is analysed by year of expiry or first break, with the weighted average term. Not applicable to homes let for an indefinite time.
  evidence: the profile, recomputed from lease data.
  basis: practice
- id: rep-tenant-concentration
  ask: The report shows how much of the rent comes from the largest tenants.
  met: Companies of one group are counted together; names may be withheld.
  evidence: the rent roll ranked by tenant.
  basis: practice
- id: rep-rental-growth
  ask: Rental growth is reported on a like-for-like basis.
  met: Only properties held, and not redeveloped, through both periods are compared.
  evidence: the calculation, with the properties excluded.
  reports: annual
  basis: practice
- id: rep-incentives
  ask: The report discloses the incentives given to tenants.
  met: Rent-free periods and fit-out contributions are quantified, so that headline and effective rents can be told apart.
  evidence: the incentive schedule, tested against new leases.
  reports: annual
  basis: practice
- id: rep-arrears
  ask: The report discloses rent arrears and losses from bad debts.
  met: The collection rate or overdue balance is given, with what was provided for or written off.
  evidence: the aged list of tenant debts.
  basis: practice
- id: rep-operating-costs
  ask: The report analyses the costs of operating the properties.
  met: It shows the step from gross rent to net operating income, including service charges not recovered.
  evidence: the property cost ledger.
  basis: practice
- id: rep-capex
  ask: Capital spending on standing properties is reported.
  met: The period's outlay and the amounts committed are given, with the main projects.
  evidence: the capital ledger and open contracts.
  basis: practice
- id: rep-development-exposure
  ask: The share of the vehicle that is under development is reported.
  met: The fair value of developments is expressed as a percentage of INREV GAV. Not applicable without developments.
  evidence: the list of projects with their values.
  basis: *later
  reference: {2024: related to RG57}
- id: rep-development-progress
  ask: The status of each significant development is reported.
  met: Cost to date and to complete, timing and pre-letting are compared with the plan. Not applicable without developments.
  evidence: the project monitor's reports.
  basis: practice
- id: rep-joint-ventures
  ask: Joint ventures and other indirect holdings are described.
  met: The vehicle's share, its degree of control and its part of their assets and debt are given. Not applicable if there are none.
  evidence: the shareholder agreements and the ventures' accounts.
  basis: practice
- id: rep-other-investments
  ask: Significant investments other than property are described.
  met: Loans granted, securities or operating businesses appear with their value and purpose. Not applicable if there are none.
  evidence: the balance sheet, reviewed for such holdings.
  basis: practice
Valuation disclosures:
- id: rep-valuation-frequency
  ask: The report says how often the properties are valued and what kind of valuation they get.
  met: Full, desktop and internal valuations are distinguished, with the part of the portfolio that each covered.
  evidence: the year's valuation calendar.
  reports: annual
  basis: *later
  reference: {2024: related to PV15}
- id: rep-valuation-practices
  ask: The annual report says how far the valuation policy adopts INREV's best practices.
  met: Practices that are not adopted are named.
  evidence: the section, compared with the valuation assessment.
  reports: annual
  basis: {2021: text, 2024: practice}
  reference: {2021: GL03}
- id: rep-valuers-named
  ask: The report names the external valuers.
  met: With several firms, it shows how much of the portfolio each valued.
  evidence: the valuation certificates.
  reports: annual
  basis: practice
- id: rep-valuer-oversight
  ask: The report explains how valuers are appointed and supervised.
  met: It says who selects them, for how long, and how their work is reviewed.
  evidence: the description, compared with the valuation policy.
  reports: annual
  basis: *later
- id: rep-valuation-methods
  ask: The report gives the valuation method used for each kind of property.
  met: Standing assets, developments and land are dealt with separately, and a change of method is explained.
  evidence: the methods in the valuers' reports.
  reports: annual
  basis: *later
- id: rep-valuation-inputs
  ask: The report quantifies the key valuation inputs.
  met: Yields, discount rates and market rents are given as averages or ranges for each segment.
  evidence: the valuers' data by property, aggregated.
  reports: annual
  basis: *later
- id: rep-valuation-assumptions
  ask: The report discloses particular assumptions on exit, capital spending or transfer tax that affect the values.
  met: Each is described with the assets concerned. Not applicable if the valuations make none.
  evidence: the assumptions sections of the valuers' reports.
  reports: annual
  basis: *later
- id: rep-valuation-departures
  ask: Any difference between the reported values and the external valuer's is explained.
  met: The amount and reason are given, as is any disagreement about inputs. Not applicable if the valuer's figures were taken as they stood.
  evidence: booked and appraised values by property.
  basis: {2021: summary, 2024: practice}
- id: rep-valuation-sensitivity
  ask: The report shows how values respond to changes in yields and rents.
  met: The effect of a stated shift is given in money or as a share of NAV.
  evidence: the sensitivity run.
  level: recommendation
  reports: annual
  basis: practice
Risk and financing:
- id: rep-risk-organisation
  ask: The report explains how risk management is organised.
  met: It says who identifies and monitors risks, and to whom they report.
  evidence: the description, compared with the risk policy.
  reports: annual
  basis: practice
- id: rep-principal-risks
  ask: The report sets out the vehicle's principal risks and the response to each.
  met: The list is this vehicle's own and shows what has changed; an interim report need only give the changes.
  evidence: the risk register at the period end.
  basis: practice
- id: rep-financing-strategy
  ask: The report describes the financing strategy.
  met: It gives the target and maximum leverage and the kinds of debt used, or says that the vehicle does not borrow.
  evidence: the financing policy.
  reports: annual
  basis: practice
- id: rep-debt-structure
  ask: The report shows the amounts drawn and available under the vehicle's loans.
  met: Secured, unsecured and subscription facilities are distinguished. Not applicable without facilities.
  evidence: lenders' confirmations.
  basis: practice
- id: rep-debt-cost
  ask: The average cost of debt is reported.
  met: The rate is weighted by balance, and it is clear whether hedging and fees are in it. Not applicable without debt.
  evidence: the calculation by loan.
  basis: practice
- id: rep-debt-maturities
  ask: The report shows when the debt falls due.
  met: Repayments are given by year, with extension options shown separately. Not applicable without debt.
  evidence: the final dates in the loan agreements.
  basis: practice
- id: rep-refinancing
  ask: The report explains how debt that matures soon will be repaid or refinanced.
  met: Each loan due within about a year has a plan and a status. Not applicable if none is due.
  evidence: term sheets or sale plans.
  basis: practice
- id: rep-ltv
  ask: The loan-to-value ratio is reported.
  met: The definition shows how cash, shareholder loans and joint venture debt are treated. Not applicable without debt.
  evidence: the ratio, recomputed from the balance sheet.
  basis: practice
- id: rep-interest-cover
  ask: The interest cover ratio is reported.
  met: The income measure and the period that it covers are stated. Not applicable without debt.
  evidence: the ratio, recomputed from the income statement.
  basis: practice
- id: rep-debt-service-cover
  ask: The debt service cover ratio is reported.
  met: Scheduled repayments are counted along with interest. Not applicable without debt.
  evidence: the amortisation schedules and the calculation.
  basis: practice
- id: rep-covenants
  ask: The report says whether the loan covenants were met.
  met: Tests are shown with their headroom, and any breach, cash trap or waiver is described. Not applicable without covenants.
  evidence: the compliance certificates sent to lenders.
  basis: practice
- id: rep-interest-hedging
  ask: The report shows the exposure to interest rates and how it is hedged.
  met: It gives the share of debt that is fixed, swapped or capped, and when that protection ends. Not applicable without debt.
  evidence: the hedge schedule, matched to the loans.
  basis: practice
- id: rep-currency-hedging
  ask: The report shows the exposure to foreign currencies and how it is hedged.
  met: Net assets in each currency are given with the part that is covered. Not applicable to a vehicle with one currency.
  evidence: the exposure report and the forward contracts.
  basis: practice
- id: rep-derivatives
  ask: The fair value of derivatives is reported.
  met: It is given by type of instrument with the notional amounts. Not applicable without derivatives.
  evidence: counterparties' or independent valuations.
  basis: practice
- id: rep-cash-position
  ask: The report shows whether the vehicle's cash and funding cover its commitments.
  met: Free cash, undrawn loans and callable capital are set against contracted purchases, works and repayments.
  evidence: the liquidity forecast.
  basis: practice
- id: rep-debt-templates
  ask: Loans, covenants and derivatives are presented in INREV's disclosure templates.
  met: The templates, or tables with the same content, accompany the report. Not applicable without debt or derivatives.
  evidence: the completed tables, agreed to the notes to the accounts.
  level: recommendation
  basis: summary
  only: 2024
