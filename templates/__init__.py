"""Every page and PDF template, a folder per app, and the static files."""
