"""`attestate backup` and `attestate restore`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from attestate.commands.shared import AsJson, note, print_json, say
from attestate.commands.site import open_site

if TYPE_CHECKING:
    from attestate.operations.archive import Manifest

Archive = Annotated[Path, typer.Argument(metavar="FILE", help="The archive, a ZIP file.")]


def backup(file: Archive, as_json: AsJson = False) -> None:
    """Write the database and all files to one archive. The site may be running."""
    with open_site():
        from attestate.operations.backup import back_up

        _tell("Wrote", file, back_up(file), as_json)


def restore(
    file: Archive,
    replace: Annotated[
        bool, typer.Option("--replace", help="Replace the site that is here, after backing it up.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Check an archive, and load it into an empty data folder or database."""
    with open_site():
        from attestate.operations.restore import restore as restore_site

        restored = restore_site(file, replace=replace)
    if restored.replaced:
        note(f"The site that was here is kept in {restored.replaced}")
    for fault in restored.trail_faults:
        note(f"Warning: the archive's audit trail is broken. {fault}")
    _tell("Restored", file, restored.manifest, as_json)


def _tell(verb: str, file: Path, manifest: "Manifest", as_json: bool) -> None:
    count = len(manifest.files)
    if as_json:
        print_json({"file": str(file), "created_at": manifest.created_at, "files": count})
    else:
        say(f"{verb} {file}: the database as of {manifest.created_at}, and {count:,} files.")
