title: INREV Guidelines, 2021 edition
modules:
- number: "1"
  key: governance
  title: Corporate Governance
  kind: best_practice
  note: Written from public extracts of the 2014 module and its 2016 summary, and from general practice.
  files: [governance.yaml]
- number: "2.1"
  key: reporting
  title: Reporting
  kind: compliance
  note: Written mostly from general practice, with public extracts of parts of the 2014 module.
  files: [reporting-vehicle.yaml, reporting-portfolio.yaml]
- number: "2.2"
  key: sustainability_reporting
  title: Sustainability Reporting
  kind: compliance
  note: Written from general practice, without any text of this module.
  files: [reporting-esg.yaml]
- number: "3"
  key: valuation
  title: Property Valuation
  kind: best_practice
  note: Written from public extracts of the 2014 module, and from general practice.
  files: [valuation.yaml]
- number: "4"
  key: performance
  title: Performance Measurement
  kind: compliance
  note: Written from the full text of the module, PM01 to PM20.
  files: [performance.yaml]
- number: "5"
  key: nav
  title: INREV NAV
  kind: compliance
  note: Written from public extracts, INREV's published answers, funds' published NAV bridges and general practice.
  files: [nav.yaml]
- number: "6"
  key: fees
  title: Fee and Expense Metrics
  kind: compliance
  note: Written from public extracts of the 2020 module, and from general practice.
  files: [fees.yaml]
- number: "7"
  key: liquidity
  title: Liquidity
  kind: best_practice
  note: Written from public extracts of the module as updated in 2018, and from general practice.
  files: [liquidity.yaml]
- number: "8"
  key: data_delivery
  title: INREV Data Delivery
  kind: compliance
  note: Written from the compliance framework and general practice, without any text of this module.
  files: [data-delivery.yaml]
- number: "9"
  key: tax_conduct
  title: Code of Tax Conduct
  kind: best_practice
  applies_from: 2021-12-31  # GL03
  note: Written from public extracts of the 2021 Code, and from general practice.
  files: [tax-conduct.yaml]
