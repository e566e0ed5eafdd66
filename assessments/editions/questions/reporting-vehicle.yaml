# *earlier: seen in an extract of the 2014 module only. *later: in one of the 2023 module only.
Content and frequency:
- id: rep-documented-terms
  ask: The vehicle documentation fixes the basis, frequency and deadlines of reporting to investors.
  met: It names the accounting framework and the number of days allowed for annual and for interim reports.
  evidence: the reporting clause.
  basis: &later {2021: practice, 2024: summary}
- id: rep-on-time
  ask: The period's reports reached investors within the agreed deadlines.
  met: Every annual and interim report was on time; flash figures and informal updates do not count as delivery.
  evidence: portal or dispatch records, set against the deadlines.
  basis: practice
- id: rep-full-accounts
  ask: Investors receive a full set of annual financial statements.
  met: The primary statements and notes are all there, under the framework that the documentation names. Extracts do not suffice.
  evidence: the signed accounts as sent.
  reports: annual
  basis: summary
- id: rep-audited
  ask: The annual financial statements are audited.
  met: An independent auditor has given an opinion on the vehicle as a whole, even where the law exempts it.
  evidence: the signed auditor's report.
  reports: annual
  basis: summary
- id: rep-interim-accounts
  ask: Interim reports contain condensed financial statements in the form agreed with investors.
  met: They need not be audited, but a NAV figure alone is too little.
  evidence: the interim report and the agreed format.
  reports: interim
  basis: &earlier {2021: summary, 2024: practice}
- id: rep-interim-basis
  ask: Interim figures are prepared on the same basis as the annual ones, or the difference is explained.
  met: Short cuts, such as updating deferred tax or carried interest only at the year end, are pointed out.
  evidence: the interim basis of preparation beside the annual policies.
  reports: interim
  basis: summary
- id: rep-interim-terms
  ask: Interim reports use the annual report's terms and indicators, and define any that are new.
  met: A measure with the same name is calculated in the same way all year.
  evidence: the two reports' definitions, compared.
  reports: interim
  basis: *earlier
- id: rep-sdds
  ask: Investors receive the data of INREV's Standard Data Delivery Sheet (SDDS).
  met: The completed template may be sent, or the same fields may be given inside the report.
  evidence: the sheet for the period, or a map from its fields to the report's pages.
  basis: summary
- id: rep-consistent
  ask: The commentary, the SDDS data and the financial statements agree, or the differences are explained.
  met: NAV, property value, debt and income are the same wherever they appear, also after late audit adjustments.
  evidence: a tie-out of the three.
  basis: summary
- id: rep-definitions
  ask: Terms and indicators that INREV has not defined are explained.
  met: House measures such as adjusted earnings or cash-on-cash yield come with their formula.
  evidence: the glossary, checked against the key figures.
  reports: annual
  basis: *later
- id: rep-compliance-statement
  ask: The annual report states the level of compliance with the INREV Guidelines for each module.
  met: Departures are described with reasons. One sentence saying that the Guidelines are followed fails.
  evidence: the statement, agreed to the completed assessments.
  reports: annual
  basis: {2021: text, 2024: summary}
  reference: {2021: GL02, 2024: "related to RG16, RG17"}
- id: rep-compliance-review
  ask: Management and the non-executive officers review the compliance disclosure before it is issued.
  met: They see the assessments behind it and consider whether it gives a true picture.
  evidence: the minute or sign-off of that review.
  reports: annual
  basis: {2021: text, 2024: practice}
  reference: {2021: section 0.2.2}
- id: rep-interim-compliance
  ask: Interim reports say how far the vehicle complies with the INREV Guidelines.
  met: A reference to the last annual statement, with any change since, is enough.
  evidence: the paragraph in the interim report.
  reports: interim
  basis: practice
The vehicle and its governance:
- id: rep-legal-facts
  ask: The report gives the vehicle's legal name, form and domicile.
  met: Its regulatory status is clear too. An interim report need only mention changes.
  evidence: the fact page, agreed to the register extract.
  basis: practice
- id: rep-life
  ask: The report says whether the vehicle is open or closed end, and gives the dates that mark its life.
  met: These are the launch and, where they exist, the end of the investment period, the term and the options to extend.
  evidence: the dates, agreed to the constitution as amended.
  reports: annual
  basis: practice
- id: rep-currency-year
  ask: The report states the vehicle's reporting currency and financial year.
  met: A change in either, or a period that is not twelve months, is pointed out with its effect on comparatives.
  evidence: the basis of preparation.
  reports: annual
  basis: practice
- id: rep-style
  ask: The report gives the vehicle's style under INREV's classification.
  met: Core, value added or opportunity follows from the targets for income, development and leverage. A marketing label such as core-plus is not one of them.
  evidence: the classification worked from the documented targets.
  reports: annual
  basis: *later
  reference: {2024: related to RG12}
  check: style
- id: rep-strategy
  ask: The report describes the investment strategy and objectives.
  met: It gives the target sectors, countries, return and leverage, and any change made in the period.
  evidence: the description, compared with the investment policy in force.
  basis: practice
- id: rep-restrictions
  ask: The report shows where the vehicle stands against its investment restrictions.
  met: Each limit appears beside the actual figure, with any breach or waiver.
  evidence: the restriction test at the period end.
  reports: annual
  basis: practice
- id: rep-structure
  ask: The report outlines the structure through which the properties are held.
  met: A chart or text shows feeders, holding companies and joint ventures with their ownership shares.
  evidence: the outline, agreed to the list of consolidated entities.
  reports: annual
  basis: practice
- id: rep-governing-bodies
  ask: The report identifies the manager and the members and roles of the boards and committees.
  met: Independent members are marked as such, and changes in the period are noted.
  evidence: the appointment records.
  basis: practice
- id: rep-service-providers
  ask: The report names the main service providers.
  met: The administrator, depositary and auditor appear, and any that belongs to the manager's group is marked.
  evidence: the list, agreed to current contracts.
  reports: annual
  basis: practice
- id: rep-governance-practices
  ask: The annual report describes the vehicle's governance and how far it adopts INREV's best practices.
  met: It covers actual arrangements, and says whether the intended framework was followed in the year.
  evidence: the section, compared with the governance assessment.
  reports: annual
  basis: &framework {2021: text, 2024: practice}
  reference: {2021: GL03}
- id: rep-liquidity-practices
  ask: The annual report describes the liquidity policy and how far it adopts INREV's best practices.
  met: Investors can see the ways in and out of the vehicle, and which of the practices it leaves aside.
  evidence: the section, compared with the liquidity assessment.
  reports: annual
  basis: *framework
  reference: {2021: GL03}
- id: rep-tax-practices
  ask: The annual report describes the approach to tax and how far it adopts the Code of Tax Conduct.
  met: This goes beyond the tax note in the accounts. Not applicable to periods that ended before the Code took effect.
  evidence: the section, compared with the tax conduct assessment.
  reports: annual
  basis: *framework
  reference: {2021: GL03}
- id: rep-investor-decisions
  ask: The report summarises the decisions that investors or their committee took in the period.
  met: Amendments, waivers and approved conflicts are included. Not applicable if there were none.
  evidence: resolutions and committee minutes.
  basis: practice
Capital and investor returns:
- id: rep-capital-changes
  ask: The report describes how the capital structure changed in the period.
  met: Closings, issues, redemptions, new classes and shareholder loans are covered, or it says that nothing changed.
  evidence: the movements in the investor register.
  basis: *later
  reference: {2024: RG21}
- id: rep-commitments
  ask: A table shows the commitments drawn and those still undrawn.
  met: The two add up to total commitments, with recallable and cancelled amounts made clear.
  evidence: the table, agreed to subscription agreements and call notices.
  basis: *later
  reference: {2024: RG22}
- id: rep-capital-returned
  ask: The report shows the capital that has been returned or redeemed.
  met: Repayments of capital are kept apart from distributions of income.
  evidence: the figures, agreed to the statement of changes in equity.
  basis: *later
  reference: {2024: RG22}
- id: rep-later-calls
  ask: Capital calls made after the period end are disclosed.
  met: Those issued up to the report's date are given by amount. Not applicable if there were none.
  evidence: notices dated after the period end.
  basis: *later
  reference: {2024: RG22}
- id: rep-pending-redemptions
  ask: Redemption requests not yet paid are disclosed.
  met: The amount outstanding at the reporting date is given, even if it is nil.
  evidence: the redemption register.
  applies_to: open
  basis: *later
  reference: {2024: RG22}
- id: rep-expected-flows
  ask: The report indicates the calls and repayments of capital expected in the coming period.
  met: Amounts or ranges let investors plan their cash.
  evidence: the cash flow forecast behind them.
  basis: *later
  reference: {2024: RG22}
- id: rep-flow-assumptions
  ask: The assumptions behind the expected capital flows are given.
  met: Readers can see which purchases, sales or refinancings the forecast depends on.
  evidence: the stated assumptions, compared with the business plan.
  level: recommendation
  basis: summary
  reference: {2024: RG22}
  only: 2024
- id: rep-nav-by-class
  ask: The NAV is shown for each class of share or unit.
  met: The accounting NAV, the INREV NAV and any dealing NAV are told apart. With a single class, the vehicle's figures suffice.
  evidence: the allocation among classes, adding up to the total.
  basis: *earlier
- id: rep-nav-movement
  ask: The report explains the movement from opening to closing NAV.
  met: Capital flows, income, revaluations and distributions are separate steps.
  evidence: the roll-forward, agreed to the accounts.
  basis: *earlier
- id: rep-distributions
  ask: Distributions made during the period and since its end are reported.
  met: Each has its date and amount, and one paid from a sale is linked to that sale.
  evidence: distribution notices and bank payments.
  basis: *earlier
- id: rep-fee-effect
  ask: The report explains how fees affect the capital structure and investors' returns.
  met: It covers fees that are capitalised, paid in units or taken through a carried interest class.
  evidence: the explanation, compared with how each fee is booked.
  basis: *earlier
- id: rep-returns-commentary
  ask: The manager comments on investors' returns against the target and any point of reference.
  met: The gap is quantified and its causes are given; a table alone is not commentary.
  evidence: the text, agreed to the performance calculation and the index.
  basis: *later
  reference: {2024: RG23}
- id: rep-asset-contribution
  ask: The report analyses what individual assets contributed to the return.
  met: The properties or segments that helped and hurt most are identified.
  evidence: asset-level returns reconciled to the vehicle's.
  level: recommendation
  basis: summary
  reference: {2024: RG23}
  only: 2024
Manager's report:
- id: rep-economy
  ask: The manager describes the economic conditions that affected the period's results.
  met: Interest rates, inflation and growth are tied to this vehicle's figures. An interim report need only cover what changed materially.
  evidence: the commentary and the sources of its data.
  basis: practice
- id: rep-property-markets
  ask: The manager describes the letting and investment markets in which the vehicle operates.
  met: Rents, vacancy and yields are discussed for its own sectors and countries.
  evidence: the research used, checked for consistency with the valuer's view.
  basis: practice
- id: rep-key-figures
  ask: The report has a table of key financial figures.
  met: GAV, NAV, income, result, distributions and leverage can be read in one place.
  evidence: each figure, agreed to the accounts.
  reports: annual
  basis: practice
- id: rep-history
  ask: Key figures are compared with those of earlier years.
  met: About five years are shown, or all since launch, and restatements are marked.
  evidence: the earlier annual reports.
  reports: annual
  basis: practice
- id: rep-income-review
  ask: The manager explains the main movements in income and expenses.
  met: Changes in rent, costs and interest are traced to causes such as sales, indexation or refinancing.
  evidence: the variance analysis behind the text.
  basis: practice
- id: rep-balance-review
  ask: The manager explains the main movements in the balance sheet.
  met: Large changes in property, cash, receivables and debt each have a cause.
  evidence: the roll-forwards of those balances.
  basis: practice
- id: rep-one-offs
  ask: One-off items are identified with their effect on the result.
  met: Surrender premiums, aborted deals or settlements are separated from recurring income. Not applicable if there were none.
  evidence: a review of unusual ledger entries.
  basis: practice
- id: rep-nav-basis
  ask: The report says on what basis its NAV is struck and how far that follows INREV NAV.
  met: A reader can tell which NAV each headline figure uses and where the manager applied judgement.
  evidence: the NAV note, compared with the key figures.
  basis: summary
  reference: {2024: related to RG27}
- id: rep-expense-ratios
  ask: The manager's report presents the vehicle's expense ratios.
  met: TGER and REER appear in the report to investors, not only in a data sheet.
  evidence: the ratios, agreed to their calculation.
  reports: annual
  basis: *later
  reference: {2024: related to RG30}
- id: rep-fee-arrangements
  ask: The report describes the fee arrangements with the manager and its affiliates.
  met: The rate and base of each fee are given, including those charged to property companies.
  evidence: the management and service agreements.
  reports: annual
  basis: summary
- id: rep-fee-amounts
  ask: The report shows the manager's fees earned, paid and still accrued.
  met: The amounts reconcile the opening to the closing balance owed.
  evidence: invoices and the related-party note.
  basis: summary
- id: rep-performance-fee-status
  ask: The report shows where the performance fee stands against its hurdle.
  met: It gives what has accrued, been paid or been clawed back, and the return on which that depends. Not applicable without such a fee.
  evidence: the waterfall at the reporting date.
  basis: summary
- id: rep-related-parties
  ask: Transactions with the manager's related parties, other than fees, are reported.
  met: Sales between its vehicles, loans and leases are given with their terms. Not applicable if there were none.
  evidence: the conflicts register.
  basis: practice
- id: rep-later-events
  ask: Significant events since the period end are reported.
  met: Deals, financing and tenant failures up to the date of issue are covered, or the report says that there were none.
  evidence: minutes and contracts dated after the period end.
  basis: practice
- id: rep-outlook
  ask: The manager sets out the outlook and its plans for the next period.
  met: The priorities for investing, letting, selling and financing are specific to the vehicle.
  evidence: the approved business plan.
  basis: practice
