"""`attestate serve` and `attestate demo`."""

import os
import socket
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from attestate.commands.pango import require_pango
from attestate.commands.shared import BAD_INPUT, note, say
from attestate.commands.site import open_site
from attestate.operations.errors import CannotProceed

if TYPE_CHECKING:
    from attestate.operations.processes import Supervisor

Port = Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")]
_EVERYWHERE = ("0.0.0.0", "::", "")
_ELSEWHERE = ("DATABASE_URL", "REDIS_URL", "ATTESTATE_S3_BUCKET")


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Port = 8000,
    processes: Annotated[int, typer.Option(min=1, help="Web processes, of four threads.")] = 2,
) -> None:
    """Migrate and serve. Unless Redis is configured, run a worker too."""
    if host in _EVERYWHERE and not os.environ.get("ATTESTATE_URL"):
        note("Other machines are answered only once ATTESTATE_URL is the address that they use.")
    with _running(host, port) as (supervisor, door):
        from django.conf import settings

        from vehicles.services.first_run import setup_secret

        if not settings.REDIS_URL:
            require_pango()
            supervisor.start_worker()
        supervisor.start_web(door, processes)
        say(f"Attestate is at {settings.SITE_URL}/ with its data in {settings.DATA_FOLDER}")
        if secret := setup_secret():
            say(f"Create the first administrator at {settings.SITE_URL}/setup/?code={secret}")


def demo(port: Port = 8000) -> None:
    """Serve invented vehicles on this machine, with a sign-in for each role."""
    if not os.environ.get("ATTESTATE_DATA"):
        from platformdirs import user_data_path

        os.environ.update(dict.fromkeys(_ELSEWHERE, ""))
        os.environ["ATTESTATE_DATA"] = str(user_data_path("attestate-demo"))
    os.environ.update(ATTESTATE_URL="", ATTESTATE_OIDC_URL="", EMAIL_URL="")
    os.environ.setdefault("ATTESTATE_LOG_LEVEL", "WARNING")
    with _running("127.0.0.1", port) as (supervisor, door):
        from django.conf import settings

        from attestate.demo.load import finish_demo, open_demo

        require_pango()
        supervisor.start_worker()
        note("Loading invented vehicles…")
        cast = open_demo()
        note("The worker is rendering their documents…")
        documents = finish_demo(cast, lambda: bool(supervisor.worker and supervisor.worker.ended))
        supervisor.start_web(door, 2)
        say("\nPublished documents:")
        for path in documents:
            say(f"  {path}")
        say(f"\nSign in at {settings.SITE_URL}/ (start as the manager):")
        for account in cast.accounts:
            say(f"  {account['role']:<14} {account['email']:<28} {account['password']}")
        say(f"\nAPI tokens are in {settings.DATA_FOLDER / 'demo-accounts.json'}.")
        say("Ctrl-C stops the demo. To start afresh, delete that file's folder.")


@contextmanager
def _running(host: str, port: int) -> Iterator[tuple["Supervisor", socket.socket]]:
    """The block starts the processes of an upgraded site, which then run until it is stopped."""
    from attestate.operations.processes import Supervisor, reserve

    try:
        door = reserve(host, port)
    except CannotProceed as error:
        note(error)
        raise typer.Exit(BAD_INPUT) from None
    if not os.environ.get("ATTESTATE_URL"):
        name = "127.0.0.1" if host in _EVERYWHERE else f"[{host}]" if ":" in host else host
        os.environ["ATTESTATE_URL"] = f"http://{name}:{door.getsockname()[1]}"
    with door, open_site():
        from django.db import connection

        from attestate.operations.database import site_in_use, upgrade

        with site_in_use(), Supervisor() as supervisor:
            if copy := upgrade():
                note(f"The database was upgraded. A copy from before is at {copy}")
            yield supervisor, door
            connection.close()
            sys.stdout.flush()
            supervisor.watch()
