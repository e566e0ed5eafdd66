"""Runs every benchmark, or those named, each in a process of its own."""

import os
import platform
import subprocess
import sys

from benchmarks.harness import HEADER, ROOT


def names() -> list[str]:
    """The modules that can be run; the others hold what those share."""
    modules = sorted((ROOT / "benchmarks").glob("[a-z]*.py"))
    return [path.stem for path in modules if '__name__ == "__main__"' in path.read_text("utf-8")]


def main() -> int:
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n\n{HEADER}", flush=True)
    failed = [
        name
        for name in sys.argv[1:] or names()
        if subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], cwd=ROOT).returncode
    ]
    if failed:
        print(f"\nMissed a target or failed: {', '.join(failed)}", file=sys.stderr)
    return 1 if failed else 0


sys.exit(main())
