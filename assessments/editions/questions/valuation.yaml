# *earlier: seen in an extract of the 2014 module only. *later: in one of the 2023 module only.
Policy and basis of value:
- id: val-policy
  ask: The vehicle documentation describes how its properties are valued.
  met: It gives the basis of value, the frequency, who appoints the valuer and who approves the result.
  evidence: the valuation clause or policy, compared with what was done in the year.
  basis: summary
  reference: {2024: under PV-P01}
- id: val-market-value
  ask: Properties are valued at market value or fair value.
  met: The figure is an unbiased price between willing parties at the valuation date, with no smoothing or margin of prudence.
  evidence: the basis stated in the engagement letter and the valuation certificate.
  basis: summary
  reference: {2024: under PV-P01}
- id: val-standard
  ask: Valuations follow a recognised professional standard.
  met: The valuer confirms that it worked to IVS, the RICS Red Book or TEGOVA's European standards, and notes any departure.
  evidence: the compliance statement in each valuation report.
  basis: summary
  reference: {2024: under PV-P01}
- id: val-approach
  ask: Standing properties are valued by a market or an income approach.
  met: Replacement cost is used only in the rare case where neither can work, and the reason is recorded.
  evidence: the method listed for each property.
  basis: summary
  reference: {2024: under PV-P01}
  only: 2024
- id: val-developments
  ask: Properties under development are carried at market value.
  met: This is usually the finished value less what remains to be spent and an allowance for risk. Cost is acceptable only early on, while value cannot be judged. Not applicable without developments.
  evidence: the residual appraisal and the cost consultant's latest report.
  basis: &later {2021: practice, 2024: summary}
  reference: {2024: under PV-P01}
- id: val-purchasers-costs
  ask: Values are stated after the transfer tax and other costs that a buyer would bear.
  met: The deduction is made even if a share sale is planned; any expected saving belongs in the INREV NAV bridge.
  evidence: gross and net values by property, with the rates deducted.
  basis: summary
  reference: {2024: under PV-P05}
- id: val-no-portfolio-premium
  ask: The portfolio's value is the sum of its properties valued one by one.
  met: Any premium or discount for selling them together is kept out, though it may be mentioned separately.
  evidence: the valuer's schedule, added up and agreed to the balance sheet.
  basis: summary
- id: val-ethics
  ask: Everyone involved in valuations is bound by rules of ethical conduct.
  met: The rules forbid pressing a valuer for a particular figure, and reach asset managers as well as the valuer's staff.
  evidence: the relevant code provisions and the valuer's declaration.
  basis: summary
  reference: {2024: under PV-P01}
  only: 2024
The external valuer:
- id: val-independent
  ask: The external valuer is independent of the manager and the vehicle.
  met: It has no ownership link to either, no stake in the properties and no undue reliance on the manager's fees.
  evidence: the valuer's written confirmation, with the share of its income that the manager provides.
  basis: &earlier {2021: summary, 2024: practice}
- id: val-other-services
  ask: Other significant paid work by the valuer's firm is disclosed to investors.
  met: Letting, brokerage and advisory mandates for the vehicle are named, with the safeguards. Not applicable if there are none.
  evidence: all payments to the firm, analysed by service.
  basis: *earlier
- id: val-fee
  ask: The valuer's fee does not depend on the values that it reports.
  met: A fixed sum for each property satisfies this; a percentage of value does not.
  evidence: the fee schedule and a sample of invoices.
  basis: practice
- id: val-qualified
  ask: The valuers hold the professional qualifications and authority that each country requires.
  met: This is true of the people who sign, not just of the firm. Any exception is explained to investors.
  evidence: the signatories' registrations.
  basis: *earlier
- id: val-market-knowledge
  ask: The valuer has current experience of the markets and property types that it values.
  met: Specialist assets or new countries go to a team that works in them, and this is rechecked when the team changes.
  evidence: credentials from the tender and from the latest review.
  basis: *earlier
- id: val-appointment-review
  ask: The valuer's appointment is formally reviewed once in every three years or more often.
  met: The review judges quality and independence, and records a decision to keep or rotate the firm.
  evidence: the dated review and each valuer's length of service.
  basis: *earlier
- id: val-engagement
  ask: Each valuer works under written terms that fix scope, basis and timetable.
  met: The terms are signed before work starts and agree with the valuation policy.
  evidence: the current engagement letters and their approval.
  basis: *later
  reference: {2024: under PV-P04}
- id: val-valuer-liability
  ask: The external valuer accepts professional liability for its valuations.
  met: The vehicle may rely on the report, and any cap is reasonable for the portfolio's size.
  evidence: the reliance and liability terms, and proof of insurance.
  basis: summary
  reference: {2024: under PV-P06}
  only: 2024
Process and controls:
- id: val-annual-external
  ask: An external valuer values each property at least once a year.
  met: Valuing all at the year end is best, but a rolling programme counts if no property is missed.
  evidence: the property list with the date of each last external valuation.
  basis: *earlier
- id: val-inspection
  ask: The valuer physically inspects the properties.
  met: A large portfolio of similar assets may be visited over a three-year cycle, if the manager has judged that sufficient.
  evidence: inspection dates by property, and the reasoning for any cycle.
  basis: *earlier
- id: val-inspection-new
  ask: Properties bought or substantially redeveloped in the year were inspected in that year.
  met: They are visited outside any rotation. Not applicable if there were none.
  evidence: the year's purchases and projects, matched to inspection dates.
  basis: *earlier
- id: val-input-data
  ask: The data given to the valuer is checked for accuracy and delivered on time.
  met: Rent rolls, floor areas and lease events are agreed to the property system before they are sent.
  evidence: the signed-off data pack for one valuation round.
  basis: *later
  reference: {2024: under PV-P04}
- id: val-cost-information
  ask: The valuer is told of the long-term costs and liabilities attached to each property.
  met: Maintenance plans, contamination surveys and required upgrades are shared in enough detail to be priced.
  evidence: the information sent, traced to deductions in the valuation.
  basis: *earlier
- id: val-manager-review
  ask: The manager reviews the main judgements in each valuation before accepting it.
  met: Yields, market rents, void periods and large movements are understood and, where needed, challenged.
  evidence: the review notes and the recorded approval.
  basis: *later
  reference: {2024: under PV-P04}
- id: val-audit-trail
  ask: Discussions with the valuer and changes to draft values are recorded.
  met: For every value that moved after the first draft, the file shows who raised what and why the valuer agreed.
  evidence: a comparison of draft and final values, with the correspondence.
  basis: summary
  reference: {2024: under PV-P04}
  only: 2024
- id: val-model-check
  ask: Valuation models are checked for completeness and arithmetic.
  met: Someone confirms that all properties and units are in, and recomputes a sample.
  evidence: the check sheets and the errors that they found.
  basis: summary
  reference: {2024: under PV-P04}
  only: 2024
- id: val-back-testing
  ask: Earlier valuation assumptions are tested against what later happened.
  met: Sale prices, new rents and actual capital spending are compared with the forecasts, and any bias is raised with the valuer.
  evidence: the latest back-test.
  basis: summary
  reference: {2024: under PV-P04}
  only: 2024
- id: val-later-events
  ask: Values are updated for significant events between the valuation and the reporting date.
  met: A tenant failure, damage or sharp market move in that gap leads to a fresh figure.
  evidence: the check made at the reporting date, or the valuer's confirmation of no material change.
  basis: *later
  reference: {2024: under PV-P04}
- id: val-separate-function
  ask: Those who control valuations are independent of those who manage the portfolio.
  met: They have a separate reporting line, and their pay does not follow the values.
  evidence: the organisation chart and the valuation committee's membership.
  basis: practice
  only: 2024
- id: val-override-escalation
  ask: A departure from the external valuer's figure is exceptional and needs senior approval.
  met: The policy sends it beyond the fund team, with written reasons. Answer on the policy if none has occurred.
  evidence: the rule, and a comparison of booked with appraised values.
  basis: *earlier
- id: val-process-review
  ask: The manager and the governing body periodically review how well the valuation process works.
  met: The review takes in auditors' findings and leads to improvements with owners and dates.
  evidence: the minutes and the action list.
  basis: summary
  reference: {2024: under PV-P06}
  only: 2024
- id: val-manager-responsibility
  ask: The constitution leaves the manager and governing body answerable for valuations.
  met: Using an external valuer does not release them, and no indemnity covers fraudulent, deliberate or grossly negligent misvaluation.
  evidence: the valuation and liability clauses read together.
  basis: summary
  reference: {2024: under PV-P06}
  only: 2024
Valuation reporting:
- id: val-full-report
  ask: The valuer provides a written report that gives its methods, inputs and assumptions.
  met: The method is stated for each type of property. A letter with totals alone is not enough.
  evidence: the year-end report of each valuer.
  basis: *later
  reference: {2024: under PV-P05}
- id: val-market-evidence
  ask: The valuer supports its key assumptions with market evidence.
  met: Comparable sales and lettings stand behind yields and rents, in enough detail for fair value disclosures under IFRS 13.
  evidence: the comparables for a sample of properties.
  basis: *earlier
- id: val-single-figure
  ask: Each property's valuation concludes with a single value.
  met: Where two methods or valuers differ, a rule set in advance produces one figure rather than a range.
  evidence: the concluded values and the reconciliation of any second opinion.
  basis: summary
  reference: {2024: under PV-P05}
  only: 2024
- id: val-special-assumptions
  ask: Any special assumption in a valuation is disclosed.
  met: Assuming a permit, letting or completion that does not yet exist is flagged, with the properties affected. Not applicable if none was made.
  evidence: the assumptions in the valuer's report, traced to investor reporting.
  basis: *earlier
- id: val-uncertainty
  ask: Material uncertainty reported by the valuer is passed on to investors.
  met: The report names the assets or markets concerned and the cause. Not applicable if the valuer reported none.
  evidence: the valuer's wording and the matching disclosure.
  basis: *earlier
- id: val-internal-identified
  ask: Values that the manager set itself are identified as internal.
  met: Investors can see what part of the portfolio was valued in-house at each NAV date. Not applicable if all values are external.
  evidence: the split of value by valuer in each report.
  basis: practice
- id: val-sustainability-inputs
  ask: Investors are told how sustainability factors entered the valuations.
  met: The disclosure says whether energy ratings, retrofit costs or climate exposure affected rents, yields or spending, or that they did not.
  evidence: the valuer's commentary and the note to investors.
  basis: summary
  only: 2024
- id: val-balanced-communication
  ask: The governing body checks that what investors are told about values is balanced.
  met: Falls in value and their causes are explained as fully as gains.
  evidence: the minute of its review of the valuation commentary.
  basis: summary
  reference: {2024: under PV-P05}
  only: 2024
