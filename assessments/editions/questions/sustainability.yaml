Law and strategy:
- id: sus-legal-compliance
  ask: The manager monitors the vehicle's compliance with the sustainability law that applies to it.
  met: It has established which of SFDR, the EU Taxonomy, CSRD and national building rules apply, and checks each.
  evidence: the scoping analysis and the latest monitoring results.
  basis: summary
  reference: {2024: under G-P01}
- id: sus-voluntary-commitments
  ask: The vehicle keeps the voluntary ESG commitments that its constitution makes.
  met: Each framework or pledge named there is tracked like a legal duty. Not applicable if it names none.
  evidence: the list of commitments with proof of each.
  basis: summary
  reference: {2024: under G-P01}
- id: sus-coming-law
  ask: The manager assesses how forthcoming ESG rules will affect the vehicle.
  met: Known changes, such as minimum energy ratings for letting, are mapped to the assets affected before they take effect.
  evidence: the regulatory outlook and the actions drawn from it.
  basis: summary
  reference: {2024: under G-P01}
- id: sus-strategy
  ask: The vehicle's documents set out an ESG strategy with objectives of its own.
  met: The objectives fit this portfolio and term. A reference to the manager's corporate policy is not enough.
  evidence: the strategy in the prospectus or constitution.
  basis: summary
  reference: {2024: under G-P01}
- id: sus-materiality
  ask: The ESG strategy is founded on an assessment of which risks and opportunities are material.
  met: The assessment looks across the vehicle's whole life, and its top issues reappear as objectives.
  evidence: the dated assessment, traced to the strategy.
  basis: summary
  reference: {2024: under G-P01}
- id: sus-stakeholders-identified
  ask: The vehicle's main stakeholders and their ESG interests are identified.
  met: Tenants, neighbours, lenders, staff and suppliers are considered along with investors.
  evidence: the stakeholder map.
  basis: summary
  reference: {2024: related to G07}
- id: sus-stakeholders-consulted
  ask: The main stakeholders are consulted on ESG matters at regular intervals.
  met: Surveys or meetings follow a set cycle, and the findings reach those who set the strategy.
  evidence: the latest results and the response to them.
  basis: summary
  reference: {2024: under G-P01}
- id: sus-investor-preferences
  ask: Investors' sustainability preferences are taken into account when objectives are set.
  met: They are asked about matters such as net zero dates and exclusions, and told what was adopted.
  evidence: the consultation and the paper that followed it.
  basis: practice
Competence:
- id: sus-competence
  ask: The ESG competence of the team and the governing body has been assessed.
  met: The skills needed for the strategy are compared with those present, and gaps are filled by hiring or advice.
  evidence: the skills assessment.
  basis: summary
  reference: {2024: under G-P03}
- id: sus-capacity
  ask: Those with ESG duties have enough time to carry them out.
  met: The duties are part of their roles and workload, rather than an addition to a full post.
  evidence: role descriptions and the resource plan.
  basis: summary
  reference: {2024: under G-P03}
- id: sus-training
  ask: Funded ESG training is open to all who run the vehicle.
  met: It reaches deal, finance and asset staff and the governing body, not only specialists.
  evidence: the training budget and attendance by role.
  basis: summary
  reference: {2024: under G-P03}
Oversight and control:
- id: sus-board-role
  ask: The governing body's responsibility for ESG and climate matters is defined.
  met: Its terms say how often it is briefed and when it approves the strategy.
  evidence: the terms of reference and the year's agendas.
  basis: summary
  reference: {2024: under G-P04}
- id: sus-board-decisions
  ask: The governing body considers ESG when it oversees budgets, capital spending and transactions.
  met: The papers before it show the effect on ESG targets and risks.
  evidence: the annual budget and one purchase or sale paper.
  basis: summary
  reference: {2024: under G-P04}
- id: sus-accountable-people
  ask: A named senior person is accountable for the vehicle's ESG results.
  met: The responsibility is written down and counts in that person's appraisal.
  evidence: the allocation of responsibilities and the appraisal criteria.
  basis: practice
- id: sus-policies
  ask: Operating policies turn the ESG strategy into daily practice.
  met: They tell staff what to do in procurement, refurbishment and management, including how to avoid harm to third parties.
  evidence: the policies, and a project checked against them.
  basis: summary
  reference: {2024: under G-P04}
- id: sus-due-diligence
  ask: Every acquisition undergoes ESG due diligence.
  met: Energy performance, contamination, climate exposure and social impact are examined, and the cost of remedies enters the price. Not applicable if nothing was bought.
  evidence: the ESG findings in each investment paper.
  basis: summary
  reference: {2024: under G-P04}
- id: sus-asset-plans
  ask: Each property has an ESG action plan with targets.
  met: Measures are costed and dated in the asset's business plan, and together they deliver the vehicle's objectives.
  evidence: a sample of plans, agreed to the capital budget.
  basis: practice
- id: sus-physical-risk
  ask: Physical climate risk is part of the vehicle's risk management.
  met: Flood, heat, storm and subsidence are assessed by location, and highly exposed assets have a response.
  evidence: the screening results and the entries in the risk register.
  basis: practice
- id: sus-transition-risk
  ask: The risk from the move to a low-carbon economy is part of the vehicle's risk management.
  met: Assets are compared with a decarbonisation pathway, and the cost of keeping to it is estimated.
  evidence: the pathway analysis, with the year in which each asset exceeds it.
  basis: practice
- id: sus-suppliers
  ask: Contracts with property managers and main suppliers carry ESG requirements.
  met: They cover labour standards, safety and the delivery of data, and performance is reviewed.
  evidence: the clauses in a sample of contracts.
  basis: practice
- id: sus-tenants
  ask: The manager works with tenants on the ESG performance of their space.
  met: New leases provide for sharing consumption data and co-operating on improvements, or a programme does the same for homes.
  evidence: the standard lease clauses and their take-up.
  basis: practice
- id: sus-data-quality
  ask: ESG data is checked before it is used or reported.
  met: Gaps, outliers and floor areas are reviewed by someone other than the person who collected them.
  evidence: the validation log, and meter data traced to invoices.
  basis: practice
- id: sus-progress
  ask: Progress towards the ESG targets is reviewed during the year.
  met: Results are set against the baseline and the planned path, and a shortfall leads to action.
  evidence: the tracking reports and the decisions taken on them.
  basis: practice
Transparency:
- id: sus-reporting-framework
  ask: The constitution defines what ESG information investors receive, and when.
  met: The content agreed gives a balanced picture, with missed targets as well as achievements.
  evidence: the ESG reporting clause.
  basis: summary
  reference: {2024: under G-P05}
- id: sus-annual-information
  ask: Investors receive ESG information on the vehicle at least once a year.
  met: A chapter of the annual report or a separate report will do, provided that it is about this vehicle.
  evidence: the latest report and the date on which it was sent.
  basis: summary
  reference: {2024: under G-P05}
- id: sus-indicator-choice
  ask: The manager has considered a wide range of ESG indicators in choosing which to track.
  met: Social and governance measures were weighed as well as environmental ones, beyond the minimum that Reporting requires.
  evidence: the list considered, with the reasons for the choice.
  basis: summary
  reference: {2024: under G-P05}
