"""Property-level returns and analytics."""
