"""Has LibreOffice calculate workbooks."""

import io
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from python_calamine import CalamineWorkbook


def recalculated(*workbooks):
    """For each workbook, its sheets' rows as they are once it has been opened."""
    office = shutil.which("soffice") or shutil.which("libreoffice")
    if office is None:
        pytest.skip("LibreOffice is not installed")
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        paths = [folder / f"{at}.xlsx" for at in range(len(workbooks))]
        for path, content in zip(paths, workbooks, strict=True):
            path.write_bytes(content)
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir"]
        subprocess.run([*command, folder / "out", *paths], check=True, capture_output=True)
        return [stored((folder / "out" / path.name).read_bytes()) for path in paths]


def stored(content):
    """The rows of each sheet, with the results that the file holds."""
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def computed(sheets):
    """What the formulas gave, by the figure's key; None where it is undefined."""
    rows = (row for row in sheets["Figures"][1:] if row[4] != "No formula")
    return {row[5]: None if row[2] == "n/a" else row[2] for row in rows}


def disagreements(sheets):
    checked = (row for row in sheets["Figures"][1:] if row[4] != "No formula")
    return [row[:6] for row in checked if row[3] != "agrees"]
