"""What the commands with a server share."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

import typer

from attestate.commands.shared import BAD_INPUT, note
from attestate.operations.errors import CannotProceed


@contextmanager
def open_site() -> Iterator[None]:
    """Load Django, which the commands without a server never do, and report what stops it."""
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.db import OperationalError

    os.environ["DJANGO_SETTINGS_MODULE"] = "attestate.settings"
    try:
        try:
            django.setup()
        except (ImproperlyConfigured, OSError, ValueError) as error:
            raise CannotProceed(f"The settings cannot be used: {error}") from error
        try:
            yield
        except OperationalError as error:
            raise CannotProceed(f"The database cannot be used: {error}") from error
    except CannotProceed as error:
        note(error)
        raise typer.Exit(BAD_INPUT) from None
