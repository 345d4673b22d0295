import os

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.disk import save
from dealerpad.files.folders import data_folder


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "round.yaml"
    path.write_text("old", encoding="utf-8")
    return path


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(0o444)
    if os.access(old, os.W_OK):
        pytest.skip("This user may write any file.")
    with pytest.raises(DealerPadError, match="read-only"):
        save(old, "new")
    assert old.read_text(encoding="utf-8") == "old"


def test_a_file_in_the_place_of_a_folder_is_named(old):
    with pytest.raises(DealerPadError, match=r"round\.yaml is a file, not a folder"):
        save(old / "inside" / "report.pdf", "new")


def test_a_data_folder_may_start_with_a_tilde_that_names_no_user(monkeypatch):
    monkeypatch.setenv("DEALERPAD_HOME", "~no-such-user/data")
    assert data_folder().name == "data"
