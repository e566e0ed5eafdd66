Documentation:
- id: liq-rights
  ask: The vehicle documentation explains how investors can enter and leave in normal conditions.
  met: The rights are written out even where statute fixes them, and the marketing papers say the same as the constitution.
  evidence: the liquidity sections of both documents, side by side.
  basis: summary
- id: liq-stressed-rights
  ask: The vehicle documentation explains how liquidity rights change in stressed conditions.
  met: It names the powers that the manager may then use, what triggers them and how long they can last.
  evidence: the clauses on suspension, deferral or delayed exit.
  basis: summary
- id: liq-exit-strategy
  ask: The vehicle documentation describes the intended exit strategy.
  met: It says how capital will in the end be returned, whether by asset sales, a portfolio sale, a listing or redemptions.
  evidence: the exit section of the offering document.
  basis: summary
- id: liq-protocol
  ask: A liquidity protocol brings together the procedures for issues, redemptions, transfers and exit.
  met: One document gives the steps, responsibilities and timing for each route that the vehicle offers.
  evidence: the protocol and its approval.
  basis: summary
- id: liq-protocol-current
  ask: The liquidity documents are reviewed and kept up to date.
  met: Amendments to the constitution, new regulation and changes in practice have all been worked in.
  evidence: the version history, compared with the dates of amendments.
  basis: summary
- id: liq-departures-agreed
  ask: Any departure from the liquidity practices agreed at launch had the consent of all investors.
  met: A majority vote, or a decision of the advisory committee alone, falls short. Not applicable if there has been no departure.
  evidence: the practices agreed at launch, and each investor's written consent.
  basis: summary
- id: liq-protocol-available
  ask: Prospective investors can read the liquidity protocol before they commit.
  met: It is offered to secondary buyers as well as to new subscribers.
  evidence: the data room's index.
  basis: summary
- id: liq-risk-factors
  ask: The risk factors show what investors face if the manager uses its liquidity powers to the full.
  met: They give the longest possible wait and the possible effect on price, rather than a general warning that property is illiquid.
  evidence: the risk factors, compared with the powers in the constitution.
  basis: summary
- id: liq-size-risk
  ask: Investors are warned of what follows if the vehicle stays below its target size.
  met: The warning covers less diversification, higher costs per unit and fewer inflows to meet redemptions.
  evidence: the risk factor in the prospectus.
  applies_to: open
  basis: summary
Issues of equity:
- id: liq-acknowledgement
  ask: Subscribers confirm in writing that they understand the limits on liquidity.
  met: The subscription form has a specific statement to that effect.
  evidence: signed forms for a sample of investors.
  basis: summary
- id: liq-dealing-dates
  ask: Dealing dates are aligned with the dates of independent valuations.
  met: Units are not issued or redeemed on values that have gone stale between valuation rounds.
  evidence: the dealing calendar beside the valuation calendar.
  applies_to: open
  basis: summary
- id: liq-issue-price
  ask: The issue price follows a defined method that is fair to both existing and new investors.
  met: Entry is at NAV, with any premium justified, or at cost with an equalisation charge; an investor could recompute it.
  evidence: the pricing clause and the calculation for the latest issue.
  basis: summary
- id: liq-current-values
  ask: A price based on NAV uses up-to-date values for the properties and for all other assets and liabilities.
  met: Debt, derivatives, tax and accrued fees are refreshed along with the independent valuation. Not applicable where entry is at cost.
  evidence: the pricing NAV, with the date of each input.
  basis: summary
- id: liq-price-adjustments
  ask: Adjustments to valuations that change a dealing price are disclosed with their reasons.
  met: Investors learn the amount as well as the cause. Not applicable if no price was adjusted.
  evidence: a reconciliation of the price to the appraised values, and the notice.
  basis: summary
- id: liq-pricing-assumptions
  ask: Special assumptions behind a dealing price are made known to everyone affected.
  met: Incoming, outgoing and remaining investors get the same information, whether the manager or the valuer made the assumption. Not applicable if none was made.
  evidence: the pricing notice and its recipients.
  basis: summary
- id: liq-issue-conflicts
  ask: Conflicts that a new issue creates between investors, or with the manager, are explained.
  met: Dilution, fee breaks for new money and the manager's gain from growth are addressed where they arise.
  evidence: the paper sent to investors before the latest capital raise.
  basis: summary
- id: liq-subscriber-checks
  ask: The identity and money-laundering checks for subscribers are set out by type of investor.
  met: A pension fund, a fund of funds or a nominee can each see in advance which papers it must supply.
  evidence: the current requirements and one completed file.
  basis: summary
Redemptions:
- id: liq-redemption-terms
  ask: Investors are regularly reminded of the terms for redeeming.
  met: Reports or notices repeat the notice period, the next dates, the price basis and when cash is paid.
  evidence: the latest such communication.
  applies_to: open
  basis: summary
- id: liq-price-discretion
  ask: Any discretion that the manager has over the redemption price is disclosed.
  met: The documents give its grounds and its limits. Not applicable if the price is purely by formula.
  evidence: the redemption pricing clause.
  applies_to: open
  basis: summary
- id: liq-deferral-rights
  ask: The manager's rights to defer or limit redemption payments are disclosed.
  met: Gates, the longest deferral and the ranking of deferred requests are stated.
  evidence: the clause, and its summary in the prospectus.
  applies_to: open
  basis: summary
- id: liq-powers-reported
  ask: Each use of a power to reprice or defer redemptions was promptly reported with reasons.
  met: Investors heard when the decision was taken, not in the next annual report. Not applicable if no such power was used in the period.
  evidence: the decision and the dated notice.
  applies_to: open
  basis: summary
- id: liq-withdraw-request
  ask: An investor may withdraw a redemption request that has been deferred or materially repriced.
  met: The documents give a definite time in which to do so.
  evidence: the clause, and the option's mention in any deferral notice.
  applies_to: open
  basis: summary
- id: liq-queues
  ask: Investors are told the size of the queues to subscribe and to redeem.
  met: Each report gives the amounts waiting and when they are expected to clear, or says that there are none.
  evidence: the queue registers, agreed to the report.
  applies_to: open
  basis: practice
Secondary transfers:
- id: liq-transferable
  ask: The constitution lets investors transfer their interests without unreasonable restriction.
  met: It sets out the legal steps, and limits transfers only to protect the vehicle or the other investors. Consent at the manager's sole discretion falls short.
  evidence: the transfer clause and the outcome of recent requests.
  basis: summary
- id: liq-transfer-policy
  ask: A written policy says what the manager considers when asked to approve a transfer.
  met: The factors, such as tax status and ability to meet calls, are listed, so that a refusal can be tested against them.
  evidence: the policy and the file of the latest decision.
  basis: summary
- id: liq-transfer-costs
  ask: The documents say who bears the costs of a transfer.
  met: Legal fees and any transfer tax triggered inside the structure are assigned, so that they do not fall on the other investors by default.
  evidence: the clause and the recharges for recent transfers.
  basis: practice
- id: liq-primary-secondary
  ask: The transfer policy deals with competition between new issues and investors who want to sell.
  met: It says how incoming demand is shared between the two, treating all sellers alike.
  evidence: the rule, and the record of how new money was matched.
  applies_to: open
  basis: summary
- id: liq-eligible-buyers
  ask: The documents define who may buy an interest.
  met: Criteria cover the kind of investor, its country, its credit standing and the smallest and largest stake allowed.
  evidence: the definition of an eligible transferee.
  basis: summary
- id: liq-buyer-checks
  ask: The identity and money-laundering checks for secondary buyers are defined.
  met: A seller can tell a bidder what will be needed, and no transfer is registered before the checks are done.
  evidence: the requirements, and clearance dates against registration dates.
  basis: summary
- id: liq-confidentiality
  ask: Confidentiality terms allow a seller to give information to a prospective buyer.
  met: The documents say whether a non-disclosure agreement must be signed first.
  evidence: the exception in the confidentiality clause.
  basis: summary
- id: liq-standard-nda
  ask: The manager provides a standard non-disclosure agreement for prospective buyers.
  met: It is ready to sign without negotiation. Not applicable if none is required.
  evidence: the template.
  basis: summary
- id: liq-buyer-information
  ask: A prospective buyer who has agreed to confidentiality can see what existing investors see.
  met: Reports, the constitution and notices to investors are all available to it.
  evidence: the contents of the data room for the latest trade, or the policy if there was none.
  basis: summary
- id: liq-pre-emption
  ask: Pre-emption rights lapse after a fixed time, leaving the seller free to go to the market.
  met: The seller then has a known window and price range in which to deal. Not applicable without such rights.
  evidence: the timetable in the pre-emption clause.
  basis: summary
- id: liq-transfer-agreement
  ask: A model transfer agreement has been available since launch.
  met: It passes on undrawn commitments and recall obligations with the interest. One drafted later meets this partly.
  evidence: the form annexed to the constitution or protocol.
  basis: summary
End of life and extensions:
- id: liq-end-procedure
  ask: The documents lay down the steps and timetable for deciding to wind up or extend.
  met: Investors can tell when the question will be put, with what information, and how it is settled.
  evidence: the clauses on the term, and the dates worked out from them.
  applies_to: closed
  basis: summary
- id: liq-extension-rights
  ask: The constitution states the rights of the manager and of investors when the term is extended.
  met: It says who must agree, for how long the term can run on and what happens to fees.
  evidence: the extension clause.
  applies_to: closed
  basis: summary
  reference: {2021: related to LQ38, 2024: related to LQ38}
- id: liq-extension-outlook
  ask: A manager that can extend on its own says in its regular reports whether it expects to.
  met: The view appears in quarterly as well as annual reports. Not applicable if every extension needs consent.
  evidence: the passage in each of the year's reports.
  applies_to: closed
  basis: summary
  reference: {2021: related to LQ39, 2024: related to LQ39}
- id: liq-extension-reasons
  ask: A decision to extend is explained with the benefit that investors can expect.
  met: The gain is put in figures, after the further fees. Not applicable if no extension was decided.
  evidence: the notice and the projections behind it.
  applies_to: closed
  basis: summary
  reference: {2021: related to LQ40, 2024: related to LQ40}
- id: liq-extension-analysis
  ask: A request to extend compares selling now with holding on.
  met: It brings revised asset plans, the consequences for loans, hedges and partners, the costs and the manager's proposed terms. Not applicable if none was made.
  evidence: the consent paper.
  applies_to: closed
  basis: summary
  reference: {2021: related to LQ41, 2024: related to LQ41}
- id: liq-extension-notice
  ask: Any extension was proposed a year or more before the term was due to end.
  met: The year is counted back from the original end date. Not applicable if none was proposed.
  evidence: the date of the first written proposal.
  applies_to: closed
  basis: summary
  reference: {2021: related to LQ42, 2024: related to LQ42}
- id: liq-wind-up-notice
  ask: Investors received notice of the wind-up a year or more before the end date.
  met: Two years is better. Not applicable while the end date is more than a year away and no notice has been given.
  evidence: the dated notice.
  applies_to: closed
  basis: summary
- id: liq-voting-time
  ask: Investors have eight weeks or more to consider a vote on the vehicle's future.
  met: The time runs from delivery of the full papers. Answer on the documents if no vote has been held.
  evidence: the notice period, or the dates of the papers and the vote.
  applies_to: closed
  basis: summary
- id: liq-end-committee
  ask: An advisory committee of investors takes part in end-of-life decisions.
  met: The existing committee has that remit, or the documents provide for forming one.
  evidence: its terms of reference and any minutes on the subject.
  applies_to: closed
  basis: summary
- id: liq-senior-lead
  ask: A senior person at the manager leads the consultation on the vehicle's future.
  met: For an extension this is ideally someone other than the fund manager, who can take a fresh view. Not applicable before consultation starts.
  evidence: the appointment and attendance at investor meetings.
  applies_to: closed
  basis: summary
- id: liq-fallback-plan
  ask: The manager has a plan for winding up on time if investors refuse an extension.
  met: Sales and loan repayments are scheduled so that a refusal forces no fire sale.
  evidence: the disposal plan, set against the end date and loan maturities.
  applies_to: closed
  basis: summary
Winding up:
- id: liq-residual-limited
  ask: Late sales are arranged so that the liabilities left behind are small and short-lived.
  met: Warranties are capped, limited in time or insured, with the liquidation date in mind. Not applicable before the sell-down begins.
  evidence: the warranty terms of recent sale contracts.
  applies_to: closed
  basis: summary
- id: liq-residual-reported
  ask: Liabilities that remain after sales are reported to investors.
  met: They are given for each project and overall, relative to commitments, with their effect on the closing date. Not applicable if there are none.
  evidence: the schedule of warranties, escrows and guarantees, agreed to the report.
  applies_to: closed
  basis: summary
- id: liq-recall-cap
  ask: The right to recall distributions has a disclosed limit in both amount and time.
  met: Investors can work out the most that they may have to repay, and when the risk ends. Not applicable without such a right.
  evidence: the giveback clause.
  applies_to: closed
  basis: summary
- id: liq-recall-updates
  ask: Investors are regularly told how much capital can still be recalled.
  met: The update also says whether, and for what, the manager expects to use it. Not applicable if nothing is recallable.
  evidence: capital account statements and distribution notices.
  applies_to: closed
  basis: summary
- id: liq-restrictions-lapse
  ask: The portfolio's investment limits cease to apply once liquidation starts.
  met: Diversification rules cannot then dictate the order of sales.
  evidence: the exception in the investment restrictions.
  applies_to: closed
  basis: summary
- id: liq-conflicted-sales
  ask: A wind-up sale in which the manager is conflicted needs the investors' consent.
  met: The conflict is declared at the outset and someone independent acts for the vehicle. Answer on the documents if no such sale has arisen.
  evidence: the rule, and the consent for any sale to a related vehicle.
  applies_to: closed
  basis: summary
- id: liq-separate-teams
  ask: Separate teams act for seller and buyer when the manager may stay on after a sale.
  met: An information barrier divides them from the start of the process. Not applicable if the case has not arisen.
  evidence: the team lists and access restrictions.
  applies_to: closed
  basis: summary
- id: liq-wind-up-fees
  ask: The manager's fees fall as the work of winding up diminishes.
  met: The fee base shrinks with each sale, and no minimum fee rewards keeping an empty structure alive.
  evidence: the fee terms for the liquidation period.
  applies_to: closed
  basis: summary
