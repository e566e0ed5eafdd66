"""Reads and writes users' spreadsheets, and knows nothing of funds.

A file goes through these stages: `source` (bytes), `delimited` or `workbook` (a grid of cells),
`header` (which column is which), `body` (which rows are data), `cells` (typed values), `table`.
"""
