"""What an uploaded table would change, and storing it."""
