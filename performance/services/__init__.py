"""The only code that writes: check the right, change the rows and log it, in one transaction."""
