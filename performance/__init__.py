"""The ledger, and every measure computed from it."""
