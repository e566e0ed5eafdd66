"""Figures from published examples and public bug reports. Each case names its source."""

import json
from pathlib import Path

import pytest


def cases(name):
    lines = Path(__file__).with_name(f"{name}.jsonl").read_text("utf-8").splitlines()
    return [pytest.param(case, id=case["id"]) for case in map(json.loads, lines)]
