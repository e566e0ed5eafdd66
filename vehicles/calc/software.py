"""The software version, which every snapshot, backup and package records."""

VERSION = "1.0.0"
