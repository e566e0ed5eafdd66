title: INREV Guidelines, 2021 edition
modules:
- number: 4
  key: performance
  title: Performance Measurement
  kind: compliance
  note: Written from the full text of the module, PM01 to PM20.
  files: [performance.yaml]
