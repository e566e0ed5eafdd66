# No text of this module was available beyond what the compliance framework says of it.
Delivery:
- id: data-delivered
  ask: The manager supplied INREV with the data on the vehicle that INREV asked for in the period.
  met: Every request that applies to the vehicle was met. Sending the SDDS to investors is a separate matter.
  evidence: INREV's requests and the confirmations of receipt.
  basis: {2021: text, 2024: summary}
  reference: {2021: section 0.2.2}
- id: data-registered
  ask: The vehicle is registered in INREV's database of vehicles.
  met: It appears once, under its current name and manager, without feeders counted as further vehicles.
  evidence: the database entry.
  basis: practice
- id: data-characteristics
  ask: The vehicle's descriptive data at INREV is up to date.
  met: Style, structure, target markets, term and contact were confirmed or corrected in the year.
  evidence: the entry, compared with the current documentation.
  basis: practice
- id: data-nav-income
  ask: NAV and income were delivered for every reporting period.
  met: The series has no gap, at the frequency with which the vehicle contributes.
  evidence: the history of submissions.
  basis: practice
- id: data-capital-flows
  ask: Capital calls, redemptions and distributions were delivered with their dates.
  met: Flows are not netted, and distributions of income are told from those of capital.
  evidence: the submitted flows, agreed to investor notices.
  basis: practice
- id: data-deadlines
  ask: Each delivery met INREV's deadline.
  met: Preliminary figures sent on time and finalised later satisfy this.
  evidence: submission dates against INREV's calendar.
  basis: practice
Quality:
- id: data-agrees
  ask: The data delivered agrees with what investors were told.
  met: A second person ties each submission to the investor report, and differences of definition are documented.
  evidence: the signed reconciliation.
  basis: practice
- id: data-status
  ask: Delivered figures are marked as preliminary, final or audited.
  met: The mark is true when sent and is updated once the audit ends.
  evidence: the status of the year-end submission, against the date of the audit opinion.
  basis: practice
- id: data-queries
  ask: INREV's queries about the data were answered.
  met: None was left open when results were published. Not applicable if there were none.
  evidence: the correspondence.
  basis: practice
- id: data-corrections
  ask: Errors and restatements in data already delivered were reported to INREV.
  met: The earlier period is corrected, rather than the difference being put through the current one. Not applicable if there were none.
  evidence: restatements in the accounts, matched to resubmissions.
  basis: practice
- id: data-review
  ask: Management and the non-executive officers review the vehicle's compliance with data delivery.
  met: They are told what was sent and what was missed, and consider whether the claim of compliance is justified.
  evidence: the minute of that review.
  basis: {2021: text, 2024: practice}
  reference: {2021: section 0.2.2}
