title: INREV Guidelines, 2024 edition
modules:
- number: "1"
  key: governance
  title: Governance
  kind: best_practice
  note: Written from public extracts of the 2022 module, and from general practice.
  files: [governance.yaml]
- number: "2"
  key: reporting
  title: Reporting
  kind: compliance
  note: Written from public extracts of parts of the 2023 module, INREV's data definitions and general practice.
  files: [reporting-vehicle.yaml, reporting-portfolio.yaml, reporting-esg.yaml]
- number: "3"
  key: valuation
  title: Property Valuation
  kind: best_practice
  note: Written from public extracts of the 2023 module, and from general practice.
  files: [valuation.yaml]
- number: "4"
  key: performance
  title: Performance Measurement
  kind: compliance
  note: Written from public extracts of the 2022 module; the general practice cited is that of the module's earlier text.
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
  note: Written from public extracts of the 2021 Code, and from general practice.
  files: [tax-conduct.yaml]
- number: "10"
  key: sustainability
  title: Sustainability
  kind: best_practice
  note: Written from public extracts of the 2023 module, and from general practice.
  files: [sustainability.yaml]
