"""A screen that a start can return to loads only what its first page shows."""

import subprocess
import sys

import pytest


@pytest.mark.parametrize(
    ("screen", "first_page", "later"),
    [
        ("trainer", "start", ["ui.felt.view", "training.dealing.session"]),
        ("drills", "menu", ["ui.felt.view", "training.drills.questions", "engine.settle", "ui.reports"]),
        (
            "tables",
            "table_list",
            ["ui.screens.tables.editor", "ui.screens.tables.house_list", "engine.odds", "engine.settle", "ui.reports"],
        ),
    ],
)
def test_the_later_pages_are_not_loaded(screen, first_page, later):
    script = f"import sys, dealerpad.ui.screens.{screen}.screen; print(*sys.modules)"
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8", check=True).stdout
    loaded = {name.removeprefix("dealerpad.") for name in printed.split()}
    assert f"ui.screens.{screen}.{first_page}" in loaded
    assert not loaded & set(later)
