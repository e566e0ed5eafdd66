# *earlier: seen in an extract of the 2014 module only. *later: in one of the 2022 module only.
Law, ethics and the constitution:
- id: gov-legal-monitoring
  ask: The manager monitors the vehicle's compliance with the laws and regulations that apply to it.
  met: Obligations are listed for each country in which the vehicle or a subsidiary operates, and someone checks them on a schedule.
  evidence: the obligations register and the year's monitoring results.
  basis: summary
- id: gov-legal-confirmation
  ask: The manager confirms legal compliance to the non-executives or investors at least once a year.
  met: The confirmation is written, and lists any breach with what was done about it.
  evidence: the signed confirmation and the minutes of the meeting that received it.
  basis: summary
  only: 2021
- id: gov-outside-advice
  ask: Non-executives can take independent professional advice.
  met: They need no permission from the manager, and the vehicle pays reasonable costs. Not applicable without non-executives.
  evidence: the board's terms of reference or the letters of appointment.
  basis: &earlier {2021: summary, 2024: practice}
- id: gov-ethics-code
  ask: Everyone who runs the vehicle is bound by a written code of ethics.
  met: The code covers gifts, personal dealing and outside interests, has been given to staff, and has someone overseeing it.
  evidence: the code, staff attestations and the log of breaches.
  basis: summary
  reference: {2024: related to G03}
- id: gov-whistleblowing
  ask: Wrongdoing can be reported anonymously and without fear of reprisal.
  met: A channel bypasses line management, and the policy protects those who use it in good faith.
  evidence: the policy, a test of the channel and the summary of cases given to the governing body.
  basis: summary
  only: 2024
- id: gov-counterparty-screening
  ask: The manager screens counterparties so that the vehicle takes no part in unlawful transactions.
  met: Buyers, sellers and partners are checked for ownership, sanctions and source of funds before signing.
  evidence: screening records for a sample of the year's deals.
  basis: summary
  only: 2024
- id: gov-tax-framework
  ask: The governing body and the manager together oversee a tax policy for the vehicle.
  met: The policy aims at a tax position that can last, and the governing body hears how it is being applied.
  evidence: the approved policy and the latest tax report to the governing body.
  basis: summary
  only: 2024
- id: gov-clear-constitution
  ask: The constitutional documents state the rights and duties of manager and investors without ambiguity.
  met: Fees, votes, term and liquidity each have one reading, and the prospectus agrees with the fund agreement.
  evidence: counsel's review of consistency, and any disputes or clarifying amendments.
  basis: summary
- id: gov-investment-policy
  ask: The constitution sets an investment policy with measurable limits.
  met: Sectors, countries, leverage, development and single-asset exposure have figures and a stated base, such as GAV or commitments.
  evidence: the investment restrictions clause.
  basis: *earlier
- id: gov-constitution-monitoring
  ask: The manager regularly tests that the vehicle keeps within its constitution.
  met: Limits are tested before each deal and at each reporting date, and the outcome is reported.
  evidence: the restriction tests for the year's quarter ends and acquisitions.
  basis: summary
- id: gov-breach-remedies
  ask: The constitution says what follows when one of its terms is breached.
  met: It provides for notice, a period to put things right and a consequence, and treats market-driven breaches separately.
  evidence: the clause, and the handling of any breach in the year.
  basis: *earlier
- id: gov-reserved-matters
  ask: Changes to strategy, financing limits or fees need the investors' approval.
  met: The reserved matters are listed with majorities that can be reached in practice.
  evidence: the voting clause, and the resolutions behind any amendment.
  basis: *earlier
Skill and care:
- id: gov-staffing
  ask: The manager has enough qualified staff for the vehicle's strategy and markets.
  met: Investment, asset management, finance and risk are each covered, with no lasting vacancy in a key post.
  evidence: the organisation chart, the team's experience and staff turnover.
  basis: *earlier
- id: gov-training
  ask: Staff who work on the vehicle receive continuing professional training.
  met: A yearly plan covers both technical subjects and regulation, and completion is followed up.
  evidence: the plan and the attendance records.
  basis: *earlier
- id: gov-due-diligence
  ask: Investment decisions rest on documented due diligence.
  met: Legal, technical, tax and commercial findings reach the deciding body before it commits the vehicle.
  evidence: committee papers and advisers' reports for a sample of purchases.
  basis: *earlier
- id: gov-provider-selection
  ask: Advisers and service providers are assessed for competence before they are appointed.
  met: Experience, resources, price and conflicts are compared, also where the provider belongs to the manager's group.
  evidence: the selection file for the latest appointment.
  basis: *earlier
- id: gov-provider-oversight
  ask: The work of delegates and service providers is supervised against agreed standards.
  met: Administrators, property managers, valuers and auditors are reviewed periodically, and shortfalls are pursued.
  evidence: service level reports and the notes of review meetings.
  basis: summary
- id: gov-provider-controls
  ask: Key service providers report to the manager on their internal controls.
  met: An ISAE 3402 report or a comparable account is obtained, and exceptions in it are assessed for their effect on the vehicle.
  evidence: the latest reports and the manager's notes on them.
  basis: *earlier
- id: gov-board-capacity
  ask: The members of the governing body have the skills and time that the role needs.
  met: Together they cover property, finance and regulation, and their other mandates leave room for this one.
  evidence: a skills matrix, lists of mandates and meeting attendance.
  basis: practice
Oversight and control:
- id: gov-structure-documented
  ask: Current and prospective investors can read how the vehicle is operated, managed and overseen.
  met: One description shows the governing body, committees and service providers, and who decides what.
  evidence: the governance section of the prospectus, checked against today's arrangements.
  basis: &later {2021: practice, 2024: summary}
  reference: {2024: under G-P04}
- id: gov-independent-oversight
  ask: A body that is independent of the manager oversees it on the investors' behalf.
  met: Non-executive directors or an investor committee meet regularly and can do so without the manager present.
  evidence: the membership, terms of reference and minutes.
  basis: practice
- id: gov-director-criteria
  ask: The vehicle documentation gives the criteria for choosing independent directors.
  met: It defines independence and the experience sought. Not applicable without a non-executive board.
  evidence: the criteria, and the assessment of the latest appointee.
  basis: *earlier
- id: gov-risk-framework
  ask: A written risk framework sets the vehicle's risk appetite, limits, controls and responsibilities.
  met: It is specific to this vehicle's risks and meets the rules that govern the manager, such as the AIFMD.
  evidence: the approved framework and the risk register.
  basis: *later
  reference: {2024: under G-P04}
- id: gov-risk-monitoring
  ask: Risk exposures are monitored against their limits throughout the year.
  met: Someone outside the deal team measures them, and takes breaches to the governing body.
  evidence: the periodic risk reports and the record of escalations.
  basis: summary
  reference: {2024: under G-P04}
  only: 2024
- id: gov-internal-controls
  ask: The manager tests its internal controls over payments, accounting and investor records.
  met: Duties are separated, and internal audit or an outside firm checks that the controls worked during the period.
  evidence: the test report and the status of its findings.
  basis: practice
- id: gov-continuity
  ask: The manager has a tested plan for keeping the vehicle running through a serious disruption.
  met: It covers the loss of systems, a cyber attack and the failure of the administrator.
  evidence: the plan and the result of the last recovery exercise.
  basis: practice
  only: 2024
- id: gov-information-security
  ask: The vehicle's systems and its investors' data are protected against unauthorised access.
  met: Access rights are limited and reviewed, also at the administrator, and a change to an investor's bank details is verified by a second route.
  evidence: the last review of access rights, the security test results and the log of incidents.
  basis: practice
  only: 2024
- id: gov-board-evaluation
  ask: The governing body's own performance is evaluated periodically.
  met: A self-assessment or an outside review ends in recorded actions.
  evidence: the last evaluation and its follow-up.
  basis: practice
  only: 2024
Accountability:
- id: gov-availability
  ask: The manager and those who oversee it make themselves available to investors.
  met: An investor can reach the fund manager and the chair directly, and requests to meet are honoured.
  evidence: the contact details given to investors and the log of meetings.
  basis: summary
  reference: {2024: under G-P06}
- id: gov-liability
  ask: The constitution states what the manager is liable for.
  met: The manager bears a fair share of responsibility; a clause that excludes all liability fails.
  evidence: the liability clause and the manager's professional indemnity cover.
  basis: summary
  reference: {2024: under G-P06}
- id: gov-indemnity-negligence
  ask: The vehicle does not indemnify the manager for its own negligence or breach of duty.
  met: The indemnity falls away in both cases. One that survives anything short of gross negligence meets this only partly.
  evidence: the indemnity clause and any claims made under it.
  basis: summary
  only: 2021
- id: gov-indemnity-misconduct
  ask: No indemnity protects the manager or governing body if they act fraudulently, with gross negligence or in deliberate breach of duty.
  met: All three exclusions appear in the constitution and in the management agreement.
  evidence: both indemnity clauses, and any costs advanced under them.
  basis: summary
  reference: {2024: under G-P06}
  only: 2024
- id: gov-removal-for-cause
  ask: Investors can remove the manager for cause at any time.
  met: The documents define cause, say who establishes it and give the majority needed.
  evidence: the removal clause, including whether the manager's affiliates may vote.
  basis: *earlier
- id: gov-removal-without-cause
  ask: Investors can remove the manager without cause by a special majority.
  met: The right is usable in practice, and the fees and carried interest then due to the manager are laid down.
  evidence: the clause, with its threshold, any initial lock-out and the compensation.
  basis: *earlier
- id: gov-inspection
  ask: Investors have the right to inspect the vehicle's books.
  met: Reasonable notice may be required, but the manager cannot simply refuse.
  evidence: the clause, and the response to any request.
  basis: summary
  reference: {2024: under G-P06}
- id: gov-special-audit
  ask: Investors can have an outside auditor examine the vehicle.
  met: The documents say what share of investors may ask, and who pays. The statutory audit alone does not satisfy this.
  evidence: the clause on special audits.
  basis: summary
  reference: {2024: under G-P06}
Transparency:
- id: gov-regular-information
  ask: Investors are kept informed of results, plans, risks, deals, fees and compliance in good time.
  met: Reports cover all six subjects and arrive within the deadlines in the vehicle documentation.
  evidence: the year's reports with their dispatch dates.
  basis: summary
  reference: {2024: related to G37}
- id: gov-balanced-communication
  ask: The governing body checks that communication with investors is fair and balanced.
  met: It sees reports before they go out, and setbacks get as much prominence as successes.
  evidence: minutes that record the review and any changes asked for.
  basis: summary
  reference: {2024: under G-P05}
  only: 2024
- id: gov-material-events
  ask: Investors are told of material events without waiting for the next report.
  met: The loss of key staff, a covenant breach or a change in the manager's ownership prompts a notice to all investors together.
  evidence: the year's notices, with the dates of the events.
  basis: *earlier
- id: gov-investor-questions
  ask: Investors' reasonable questions are answered promptly.
  met: Requests are tracked to completion, and material information given to one investor is offered to the others.
  evidence: the query log with response times.
  basis: *earlier
- id: gov-investor-meetings
  ask: A meeting of investors is held at least once a year.
  met: All investors are invited, with papers in advance and the chance to question the manager.
  evidence: the notice, agenda and minutes.
  basis: *earlier
- id: gov-call-meeting
  ask: Investors can call a meeting themselves.
  met: A stated minority can convene one and set its agenda, and can contact the other investors to do so.
  evidence: the requisition clause.
  basis: *earlier
- id: gov-side-letters-permitted
  ask: Side letters are agreed only within what the constitution allows.
  met: The constitution says which terms may be varied, and no letter harms another investor. Not applicable if there are none.
  evidence: the register of side letters, reviewed against that clause.
  basis: *earlier
- id: gov-side-letters-available
  ask: Investors can see the terms of side letters on request.
  met: Names may be removed, but preferential fees, liquidity and information rights are shown. Not applicable if there are none.
  evidence: the summary offered to investors.
  basis: *earlier
- id: gov-independent-valuation
  ask: Investors can rely on property values set by a valuer from outside the manager.
  met: The constitution obliges the manager to use one, under a policy that follows the Property Valuation module.
  evidence: the valuation clause and the current engagement letters.
  basis: summary
  only: 2021
- id: gov-confidentiality
  ask: The constitution puts all investors under the same duty of confidentiality.
  met: It says what is confidential, such as tenant terms and pending deals, and any exception rests on law rather than favour.
  evidence: the clause and any side letter that varies it.
  basis: summary
  reference: {2024: under G-P05}
- id: gov-openness-prevails
  ask: Confidentiality is not used to withhold what investors need to exercise their rights.
  met: Where the two conflict, disclosure prevails, and investors may consult their advisers and each other.
  evidence: the permitted disclosures in the clause, and the reasons for any request refused.
  basis: summary
  reference: {2024: under G-P05}
- id: gov-onward-disclosure
  ask: An investor who passes on confidential information is responsible for how the recipient treats it.
  met: The documents require the investor to mark the information as confidential when handing it to an adviser or client.
  evidence: the clause on onward disclosure.
  basis: summary
  reference: {2024: under G-P05}
  only: 2024
Investors' interests:
- id: gov-investors-first
  ask: Decisions to buy, hold, sell or borrow are justified by the investors' interest rather than the manager's fees.
  met: Where a choice raises or prolongs fees, the paper says so and shows the benefit to investors.
  evidence: hold-or-sell analyses and investment committee papers.
  basis: summary
  reference: {2024: under G-P02}
  only: 2024
- id: gov-undrawn-investors
  ask: The constitution says how investors with undrawn commitments are treated.
  met: Their place in the drawdown order, their votes and their information rights are all settled.
  evidence: the clause, and the order in which the year's calls were made.
  basis: summary
  reference: {2024: under G-P02}
  only: 2024
- id: gov-stakeholders
  ask: The manager weighs the interests of tenants, lenders and other stakeholders in its decisions.
  met: Proposals with a real effect on such a group record that effect and how it was dealt with.
  evidence: a redevelopment or refinancing paper from the year.
  basis: summary
  reference: {2024: related to G07}
  only: 2024
- id: gov-co-investment
  ask: The manager or its key staff keep a meaningful sum invested for the vehicle's life.
  met: The stake is their own money, on the investors' terms. Not applicable where regulation or the type of vehicle makes this unsuitable.
  evidence: the investor register and the restriction on selling the stake.
  basis: *earlier
- id: gov-base-fee
  ask: The base fee is set to pay for running the vehicle.
  met: Its level and base reflect the work involved, and do not reward borrowing or growth for their own sake.
  evidence: the fee rationale given to investors, or a comparison with similar vehicles.
  basis: *earlier
- id: gov-performance-fee
  ask: The performance fee rewards only returns above a hurdle that suits the vehicle's risk.
  met: A whole-fund waterfall, high-water mark or clawback stops the manager gaining from risk that investors did not choose. Not applicable without such a fee.
  evidence: the fee clause, with the hurdle set against the target return.
  basis: *earlier
- id: gov-remuneration
  ask: A remuneration policy covers the staff whose decisions shape the vehicle's strategy or risk.
  met: Those people are identified, and their variable pay depends on results over several years.
  evidence: the policy and the list of staff within it.
  basis: *earlier
- id: gov-key-persons
  ask: The documents name the key persons and say what happens if they leave.
  met: Typically investing pauses, and investors may end the mandate if no acceptable successor is found in time.
  evidence: the clause, checked against the present team.
  basis: *earlier
- id: gov-conflicts-protocol
  ask: A written protocol governs conflicts of interest.
  met: It reaches new issues, redemptions, transfers and co-investments as well as property deals, and says who decides.
  evidence: the protocol and the conflicts register.
  basis: *earlier
  reference: {2021: under CG-S07}
- id: gov-investor-conflicts
  ask: Investors must declare their own conflicts before they vote or advise.
  met: An investor that is also a lender, bidder or joint venture partner says so, and stands aside where needed.
  evidence: declarations in the advisory committee's minutes.
  basis: *earlier
  reference: {2021: under CG-S07}
- id: gov-related-parties
  ask: Dealings with the manager's related parties need approval from investors or independent members.
  met: Approval comes before signing, with independent support for the price.
  evidence: the list of such dealings, each with its approval.
  basis: practice
- id: gov-deal-allocation
  ask: Opportunities are shared among the manager's vehicles under a policy that investors know.
  met: Rotation, exclusivity or another objective rule applies. Not applicable if no other mandate could want the same assets.
  evidence: the policy and the allocation log.
  basis: practice
- id: gov-dealing-terms
  ask: The constitution sets fair terms on which interests are issued, transferred and redeemed.
  met: It gives the timing and price basis for each that the vehicle allows, with no advantage to one group of investors.
  evidence: the dealing clauses, tested on a transaction in the year.
  basis: summary
  reference: {2024: under G-P02}
- id: gov-unit-valuation
  ask: The constitution says how, and how often, units are valued for dealing.
  met: The dealing dates, the NAV used and any spread or amortisation of costs are all defined.
  evidence: the clause, and the latest price recomputed from it.
  applies_to: open
  basis: summary
  reference: {2024: under G-P02}
- id: gov-pricing-review
  ask: The unit pricing policy is reviewed regularly, including its working in stressed markets.
  met: The review asks whether entrants or leavers dilute the others, and when dealing should be suspended.
  evidence: the last review, with spreads compared with actual transaction costs.
  applies_to: open
  basis: practice
  only: 2024
- id: gov-secondary-role
  ask: The manager discloses the part that it plays in secondary trades.
  met: Investors know whether it matches buyers and sellers, uses a platform or agent, and charges for it.
  evidence: the disclosure, and fees earned on the year's transfers.
  applies_to: closed
  basis: summary
  reference: {2024: under G-P02}
  only: 2024
Sustainability:
- id: gov-sustainability-impacts
  ask: The vehicle's effects on the environment and society are assessed as part of its governance.
  met: The governing body receives an assessment of the main impacts and agrees how they will be managed.
  evidence: the assessment and the minute of that decision.
  basis: summary
  reference: {2024: G-P07}
  only: 2024
