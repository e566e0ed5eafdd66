class CannotProceed(Exception):
    """The operator reads the message, which names the cause and the remedy."""
