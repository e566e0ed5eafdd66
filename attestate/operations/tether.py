"""Runs a command for as long as standard input stays open, then ends it and all its children.

The input closes however the parent ends, even by SIGKILL, so nothing is ever left behind.
"""

import os
import select
import signal
import subprocess
import sys
from contextlib import suppress

GRACE_SECONDS = 10


def main(command: list[str]) -> int:
    child = subprocess.Popen(
        command, stdin=subprocess.DEVNULL, start_new_session=True, close_fds=False
    )
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    try:
        while child.poll() is None and not select.select([sys.stdin], [], [], 0.5)[0]:
            pass
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        child.terminate()
        with suppress(subprocess.TimeoutExpired):
            child.wait(GRACE_SECONDS)
        with suppress(ProcessLookupError):
            os.killpg(child.pid, signal.SIGKILL)
    return child.wait()


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
