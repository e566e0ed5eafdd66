Compliance and governance:
- id: tax-filing
  ask: Every entity in the vehicle filed its tax returns and paid its tax when due.
  met: This includes VAT, withholding and transfer taxes, and dormant holding companies.
  evidence: the filing calendar with submission dates, and any penalty notices.
  basis: practice
- id: tax-intent
  ask: Tax positions respect the purpose of the law as well as its wording.
  met: A position that relies on an unintended gap or mismatch is rejected even if it is arguable.
  evidence: the advice on the vehicle's main positions, and the manager's conclusions.
  basis: practice
- id: tax-international-rules
  ask: The structure is checked against national, EU and international tax rules as they change.
  met: Anti-hybrid, interest limitation, substance and reporting rules are each assessed for the entities they touch.
  evidence: the latest review of the structure and the resulting actions.
  basis: summary
- id: tax-arms-length
  ask: Loans and services between related entities are priced at arm's length.
  met: Interest on shareholder loans and intra-group fees have current benchmarks. Not applicable without such dealings.
  evidence: the transfer pricing documentation.
  basis: practice
- id: tax-policy
  ask: A written tax policy, owned by a named senior officer, applies to the vehicle.
  met: It states the appetite for tax risk and has been reviewed within the interval that it sets.
  evidence: the policy, with its approval and last review date.
  basis: practice
- id: tax-risk-controls
  ask: Tax risks are recorded and controlled.
  met: Each material exposure has an estimate, an owner and a decision on whether to provide for it.
  evidence: the tax risk register, agreed to the provisions in the accounts.
  basis: practice
- id: tax-expertise
  ask: Qualified staff or advisers handle the vehicle's tax in each country.
  met: Advisers know the manager's tax policy and are instructed to keep within it.
  evidence: engagement letters and the allocation of responsibility by country.
  basis: practice
Approach to tax:
- id: tax-business-purpose
  ask: Each entity and financing arrangement in the structure has a business purpose.
  met: A reason such as ring-fencing, lender security or pooling investors exists apart from any tax saved.
  evidence: the structure chart, with the reason for each layer.
  basis: summary
- id: tax-criteria
  ask: The manager's tax criteria exclude artificial arrangements and those aimed mainly at avoidance.
  met: The criteria are concrete enough to turn a proposal down. Structuring so that investors are not taxed twice remains acceptable.
  evidence: the criteria, and their use in a recent investment paper.
  basis: summary
- id: tax-aggressive-defined
  ask: The manager has defined what it regards as aggressive tax planning.
  met: The definition gives marks or examples, such as deducting the same cost twice, and can be shown to an investor.
  evidence: the passage in the tax policy.
  basis: summary
- id: tax-life-cycle
  ask: Investments are tested against the tax criteria while held and on exit, not only at purchase.
  met: Refinancings, restructurings and sales each trigger a fresh test.
  evidence: the tax sign-off for such events in the year.
  basis: summary
- id: tax-jurisdiction-screen
  ask: Before investing, the manager assesses the risk from any non-cooperative jurisdiction in the chain.
  met: Holding companies and joint venture partners are checked against a named official list.
  evidence: the dated check in the due diligence file.
  basis: summary
  reference: {2021: related to TAX-12, 2024: related to TAX-12}
- id: tax-jurisdiction-reason
  ask: Any entity in a non-cooperative jurisdiction is there for a documented business reason.
  met: The record also describes how that country taxes it. Not applicable if there is no such entity.
  evidence: the memorandum approving its use.
  basis: summary
- id: tax-jurisdiction-advantage
  ask: The manager can demonstrate that using a non-cooperative jurisdiction saves no tax.
  met: The burden is compared with that of a structure without the entity. Not applicable if there is no such entity.
  evidence: the comparative calculation.
  basis: summary
  reference: {2021: related to TAX-13, 2024: related to TAX-13}
- id: tax-low-tax-risk
  ask: The tax risks of having entities in low-tax countries are evaluated.
  met: Withholding, denied deductions, substance and reputation are considered. Not applicable without such entities.
  evidence: the evaluation for each country concerned.
  basis: summary
- id: tax-list-monitoring
  ask: The manager keeps watch on changes to the lists of non-cooperative jurisdictions.
  met: Each update is compared with the countries in the structure, and a new listing prompts a review.
  evidence: the record of the last comparison.
  basis: summary
Working with tax authorities:
- id: tax-requests
  ask: Requests from tax authorities are answered fully and by their deadlines.
  met: An unclear request is queried rather than ignored or read narrowly. Not applicable if none was received.
  evidence: the correspondence log, with dates due and dates answered.
  basis: summary
- id: tax-all-countries
  ask: The same standard of co-operation applies wherever the vehicle invests.
  met: Local administrators and partners who deal with foreign authorities are held to the manager's policy. Not applicable to a vehicle in one country.
  evidence: their instructions, and reports of local audits.
  basis: summary
- id: tax-clarification
  ask: Where the law is unclear on a material point, the manager raises it openly with the authority.
  met: All relevant facts are put forward. Not applicable if no such doubt arose.
  evidence: the list of uncertain positions and the related letters.
  basis: summary
- id: tax-cooperative-programmes
  ask: The manager considers advance rulings and co-operative compliance programmes where they are offered.
  met: Taking part is encouraged, not demanded; a reasoned decision either way is enough.
  evidence: rulings in force, or the note of the decision.
  level: recommendation
  basis: summary
Tax transparency:
- id: tax-investor-information
  ask: Investors are informed of the vehicle's tax policy and its material tax risks.
  met: They hear of disputes, audits and changes of law that could affect returns, as well as the general approach.
  evidence: the tax section of the annual report, compared with the risk register.
  basis: summary
- id: tax-policy-public
  ask: The tax policy, or a summary of it, is public.
  met: Anyone can read it without being an investor. This is encouraged rather than expected.
  evidence: the address at which it is published.
  level: recommendation
  basis: summary
