# Sustainability Reporting in the 2021 edition; part of Reporting in the 2024 edition.
# No extract of the earlier module was available, so *later marks what only the 2023 one confirms.
ESG strategy and progress:
- id: esg-adoption
  ask: The report gives the result of the yearly self-assessment against the Sustainability module.
  met: The result is set against the level of adoption that the vehicle documentation intends.
  evidence: the completed assessment and the clause on intended adoption.
  reports: annual
  basis: summary
  reference: {2024: "related to RG16, RG17"}
  only: 2024
- id: esg-strategy
  ask: The report describes the vehicle's long-term ESG strategy, or explains why it has none.
  met: The text is about this vehicle. It may stand in its own chapter, be spread through the report or be issued separately.
  evidence: the description, compared with the approved strategy.
  reports: annual
  basis: &later {2021: practice, 2024: summary}
  reference: {2024: related to RG70}
- id: esg-targets
  ask: The report states the vehicle's ESG objectives and targets.
  met: Each target has a measure, a base year and a date. Not applicable to a vehicle that has explained having no strategy.
  evidence: the approval of the targets and the baseline data.
  reports: annual
  basis: *later
  reference: {2024: related to RG70}
- id: esg-target-setting
  ask: The report explains how the ESG objectives were chosen.
  met: It refers to the materiality work, consultation or pathway behind them. Not applicable without objectives.
  evidence: the analysis referred to.
  reports: annual
  basis: *later
  reference: {2024: related to RG70}
- id: esg-next-year
  ask: The report sets out the ESG objectives for the coming year.
  met: They are definite steps towards the long-term targets, such as a number of energy audits.
  evidence: next year's plan and budget.
  reports: annual
  basis: practice
  only: 2021
- id: esg-progress
  ask: The report shows the progress made against the ESG objectives.
  met: Every objective reported last year has an outcome, including those missed or dropped.
  evidence: last year's report beside this year's results.
  reports: annual
  basis: practice
- id: esg-initiatives
  ask: The report describes the ESG initiatives carried out in the portfolio.
  met: It says what was done, at which assets and with what effect, keeping completed work apart from plans.
  evidence: project records for the examples given.
  reports: annual
  basis: *later
  reference: {2024: related to RG72}
- id: esg-legal-status
  ask: The report says how the vehicle stands with the ESG law that applies to it.
  met: It names the rules, such as the vehicle's SFDR category and minimum energy standards, and any shortfall.
  evidence: the compliance review and the regulatory disclosures.
  reports: annual
  basis: *later
  reference: {2024: related to RG75}
- id: esg-responsibility
  ask: The report says who is responsible for the vehicle's ESG performance.
  met: It identifies the role that leads the work and the body that oversees it.
  evidence: the terms of reference.
  reports: annual
  basis: practice
  only: 2021
- id: esg-investment-process
  ask: The report explains how ESG enters decisions to buy, develop and sell.
  met: It describes the checks made and what can stop or reprice a deal.
  evidence: the due diligence checklist of a recent transaction.
  reports: annual
  basis: practice
  only: 2021
- id: esg-interim-changes
  ask: Interim reports mention material changes to the ESG strategy and significant ESG incidents.
  met: A dropped target, pollution or a serious accident is not held over to the year end. Not applicable if there was none.
  evidence: the incident log for the period.
  level: recommendation
  reports: interim
  basis: practice
ESG data and methods:
- id: esg-required-set
  ask: Every ESG indicator that INREV requires is reported for the vehicle.
  met: The required table has 28 indicators. Check against INREV's own list, because the questions here do not name them all.
  evidence: that table, with a page reference for each indicator.
  reports: annual
  basis: summary
  reference: {2024: related to RG73}
  only: 2024
- id: esg-boundary
  ask: The report says which properties and which period the ESG data covers.
  met: The treatment of joint ventures, developments and assets bought or sold in the year is stated.
  evidence: the assets in the data, reconciled to the asset register.
  reports: annual
  basis: practice
- id: esg-method
  ask: The report explains the method used to calculate the ESG indicators.
  met: Any recognised standard will do if it is named, along with the source of the emission factors.
  evidence: the method note and the factor tables.
  reports: annual
  basis: *later
  reference: {2024: related to RG73}
- id: esg-estimates
  ask: The report shows how much of the ESG data is estimated.
  met: The estimated share is quantified, with the way in which gaps were filled.
  evidence: the data set, with actual and estimated readings flagged.
  reports: annual
  basis: *later
  reference: {2024: related to RG73}
- id: esg-assurance
  ask: The report says whether the ESG data was independently assured.
  met: If so, it gives the provider, the level and the indicators covered.
  evidence: the assurance report.
  level: recommendation
  reports: annual
  basis: practice
Energy and emissions:
- id: esg-energy-total
  ask: The portfolio's total energy use is reported.
  met: Electricity, fuel and district heating or cooling are included, in kWh, with the previous year.
  evidence: utility invoices for a sample of properties.
  reports: annual
  basis: practice
  only: 2021
- id: esg-energy-like-for-like
  ask: The like-for-like change in energy use is reported.
  met: Only properties in operation, with full data, in both years are compared.
  evidence: the list of those properties and their readings.
  reports: annual
  basis: practice
  only: 2021
- id: esg-energy-landlord
  ask: Measured energy use under the landlord's control is reported.
  met: Common parts and shared services are given in kWh for the year, without estimates mixed in.
  evidence: the landlord's meter readings and bills.
  reports: annual
  basis: summary
  reference: {2024: related to ENV1}
  only: 2024
- id: esg-energy-tenant
  ask: Measured energy use under the tenants' control is reported.
  met: It is a separate figure, from tenants' meters or the grid operator.
  evidence: the data received from tenants or utilities.
  reports: annual
  basis: summary
  reference: {2024: related to ENV2}
  only: 2024
- id: esg-energy-estimated
  ask: Estimated energy use is reported for the space that has no readings.
  met: The estimate covers both landlord and tenant areas and is kept apart from measured use.
  evidence: the benchmarks and floor areas used.
  reports: annual
  basis: summary
  reference: {2024: related to ENV3}
  only: 2024
- id: esg-energy-coverage
  ask: The share of floor area for which energy data exists is reported.
  met: The base is the whole portfolio, including space that tenants control.
  evidence: areas with data, reconciled to total area.
  reports: annual
  basis: *later
  reference: {2024: related to ENV5}
- id: esg-energy-intensity
  ask: Energy use per square metre is reported.
  met: Consumption and floor area refer to the same space, so that missing data does not flatter the figure.
  evidence: both inputs by property type.
  reports: annual
  basis: practice
- id: esg-renewables
  ask: The use of renewable energy is reported.
  met: Energy generated on site is distinguished from green power that is bought.
  evidence: generation meters and guarantees of origin.
  reports: annual
  basis: practice
- id: esg-scope-1
  ask: Direct (scope 1) greenhouse gas emissions are reported.
  met: Fuel burned in plant that the landlord runs is converted to tonnes of CO2 equivalent.
  evidence: fuel volumes and the factors applied.
  reports: annual
  basis: practice
- id: esg-scope-2
  ask: Emissions from energy that the landlord buys (scope 2) are reported.
  met: The figure rests on measured use, and says whether grid-average or contract factors were applied.
  evidence: purchased electricity and heat, with the conversion.
  reports: annual
  basis: *later
  reference: {2024: related to ENV15}
- id: esg-scope-3
  ask: Emissions from tenants' energy use (scope 3) are reported.
  met: The figure says what part of the let space it covers.
  evidence: tenant consumption data, with the conversion.
  reports: annual
  basis: practice
- id: esg-emissions-like-for-like
  ask: The like-for-like change in emissions is reported.
  met: The same properties are compared, so that a sale does not look like a saving.
  evidence: both years' emissions for that set.
  reports: annual
  basis: practice
  only: 2021
- id: esg-emissions-estimated
  ask: Estimated emissions are reported separately from measured ones.
  met: The estimate spans all three scopes and is consistent with the estimated energy use.
  evidence: the calculation from estimated consumption.
  reports: annual
  basis: summary
  reference: {2024: related to ENV17}
  only: 2024
- id: esg-operational-carbon
  ask: The portfolio's total operational carbon is reported.
  met: It is the sum of measured and estimated emissions, before any offsets.
  evidence: the total, agreed to its parts.
  reports: annual
  basis: summary
  reference: {2024: related to ENV18}
  only: 2024
- id: esg-carbon-intensity
  ask: Emissions per square metre are reported.
  met: The scopes included and the definition of area are stated.
  evidence: the ratio, recomputed from reported emissions.
  reports: annual
  basis: practice
Other ESG indicators:
- id: esg-physical-risk
  ask: The portfolio's level of physical climate risk is reported.
  met: The share of assets in each risk band is given, with the scenario and horizon.
  evidence: the hazard screening by property.
  reports: annual
  basis: summary
  reference: {2024: related to ENV23}
  only: 2024
- id: esg-water
  ask: The portfolio's water use is reported.
  met: The year's volume is in cubic metres, and it is clear whether tenants' use is in it.
  evidence: water bills or meter readings.
  reports: annual
  basis: practice
- id: esg-water-like-for-like
  ask: The like-for-like change in water use is reported.
  met: The comparison keeps to properties metered in both years, and explains leaks or large changes in occupancy.
  evidence: both years' readings for that set.
  reports: annual
  basis: practice
  only: 2021
- id: esg-water-coverage
  ask: The share of floor area for which water data exists is reported.
  met: It is given separately from energy coverage, since the two often differ.
  evidence: the properties with water readings and their areas.
  level: recommendation
  reports: annual
  basis: summary
  reference: {2024: related to ENV59}
  only: 2024
- id: esg-waste
  ask: The waste produced at the properties is reported.
  met: The weight is given with the share recycled, and says which sites have no data.
  evidence: the waste contractors' records.
  reports: annual
  basis: practice
- id: esg-waste-like-for-like
  ask: The like-for-like change in waste is reported.
  met: The same sites are compared, leaving out construction waste.
  evidence: both years' tonnage for those sites.
  reports: annual
  basis: practice
  only: 2021
- id: esg-certificates
  ask: The share of the portfolio with a green building certificate is reported.
  met: Only certificates valid at the reporting date count, by scheme, on a stated base of value or area.
  evidence: the certificates with their expiry dates.
  reports: annual
  basis: practice
- id: esg-energy-ratings
  ask: The portfolio is analysed by energy performance rating.
  met: Floor area is shown for each rating, including space that has none.
  evidence: the register of energy performance certificates.
  reports: annual
  basis: practice
- id: esg-green-leases
  ask: The share of rent from leases with ESG clauses is reported.
  met: The report says which clauses make a lease count.
  evidence: flagged leases in the rent roll, with a sample read.
  level: recommendation
  reports: annual
  basis: *later
  reference: {2024: related to SOC21}
- id: esg-social
  ask: The report covers the vehicle's effect on tenants and local communities.
  met: It gives at least one measured result, such as tenant satisfaction, safety or affordability.
  evidence: the survey or records behind it.
  level: recommendation
  reports: annual
  basis: practice
