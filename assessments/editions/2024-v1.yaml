title: INREV Guidelines, 2024 edition
modules:
- number: 4
  key: performance
  title: Performance Measurement
  kind: compliance
  note: Written from the 2021 text and public extracts of the 2022 revision.
  files: [performance.yaml]
