"""A data folder and an export that release 1 saved. They are never edited, and tests open only copies."""

import shutil
from pathlib import Path

import pytest

SAVED = Path(__file__).with_name("1")


@pytest.fixture
def old_home(home):
    return shutil.copytree(SAVED / "home", home, dirs_exist_ok=True)


@pytest.fixture
def old_export(tmp_path):
    return Path(shutil.copy(SAVED / "evening.dealerpad", tmp_path))
