"""How a service says no. Pages and the API show the message as it stands."""


class Refused(Exception):
    """The request breaks a rule. The message names the rule and the remedy."""

    status = 400
    code = "refused"


class Conflict(Refused):
    """Someone else got there first."""

    status = 409
    code = "conflict"
