"""The command line: a module per command, which imports what it needs only when it runs."""
