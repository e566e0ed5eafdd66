"""What the commands with a server share."""

import os

PANEL = "With the server"


def open_site() -> None:
    """Load Django, which the commands without a server never do."""
    import django

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "attestate.settings")
    django.setup()
