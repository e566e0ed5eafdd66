"""Background work. A job is a database row, and the broker only wakes a worker."""
