"""The web server and the worker, as children of `serve`."""

import errno
import logging
import os
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Sequence
from typing import Self

from attestate.operations.errors import CannotProceed

log = logging.getLogger("attestate.serve")


def reserve(host: str, port: int) -> socket.socket:
    """Take the port before anything slow is done, so that a clash is reported at once."""
    door = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
    door.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    deadline = time.monotonic() + 5  # the children of a server that was killed may still hold it
    while True:
        try:
            door.bind((host, port))
            return door
        except OSError as error:
            if error.errno != errno.EADDRINUSE or time.monotonic() > deadline:
                door.close()
                raise CannotProceed(
                    f"Cannot serve on {host}, port {port}: {error.strerror}. "
                    "Choose another with --port or --host."
                ) from error
        time.sleep(0.2)


class Child:
    def __init__(self, module: str, *arguments: str, inherits: Sequence[int] = ()) -> None:
        # -P: a folder of the user's named like one of the packages must not be imported.
        python = [sys.executable, "-P", "-m"]
        self.command = [*python, "attestate.operations.tether", *python, module, *arguments]
        self.inherits = inherits
        self.start()

    def start(self) -> None:
        self.process = subprocess.Popen(
            self.command, stdin=subprocess.PIPE, pass_fds=self.inherits, start_new_session=True
        )

    @property
    def ended(self) -> bool:
        return self.process.poll() is not None

    def let_go(self) -> None:
        assert self.process.stdin
        self.process.stdin.close()


class Supervisor:
    """Leaving the block, by Ctrl-C and SIGTERM too, stops every child and waits for it."""

    def __init__(self) -> None:
        self.web: Child | None = None
        self.worker: Child | None = None

    def __enter__(self) -> Self:
        for stop in (signal.SIGINT, signal.SIGTERM):
            signal.signal(stop, lambda *_: sys.exit(0))
        return self

    def __exit__(self, *_: object) -> None:
        children = [child for child in (self.web, self.worker) if child]
        for child in children:
            child.let_go()
        for child in children:
            child.process.wait()

    def start_worker(self) -> None:
        jobs_at_once = str(min(os.cpu_count() or 1, 4))
        self.worker = Child("attestate", "worker", "--concurrency", jobs_at_once)

    def start_web(self, door: socket.socket, processes: int) -> None:
        door.listen(2048)  # visitors wait here while the server loads
        self.web = Child(
            "attestate.operations.web", str(door.fileno()), str(processes), inherits=[door.fileno()]
        )

    def watch(self) -> None:
        """Until the web server ends. A worker that ends is started again."""
        while self.web and not self.web.ended:
            time.sleep(1)
            if self.worker and self.worker.ended:
                log.error("The worker ended, and is started again.")
                self.worker.let_go()
                self.worker.start()
        raise CannotProceed("The web server ended. Its last words are above.")
