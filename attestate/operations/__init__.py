"""Running a site: its processes, upgrades and backups."""
