import pytest

from dealerpad.engine.errors import UnreadableError
from dealerpad.files.house_paytables import read_house_id
from dealerpad.files.names import safe_file_name
from dealerpad.training.answers import MAIN_GAME, PROCEDURE


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("Week 2.1, Console.pdf", "Week 2.1, Console.pdf"),
        ("3:2 pays?.pdf", "3-2 pays-.pdf"),
        ("CON.yaml", "CON-file.yaml"),
        ("♥" * 160 + ".pdf", "♥" * 33 + ".pdf"),
    ],
)
def test_a_suggested_name_is_one_that_every_system_takes(name, safe):
    assert safe_file_name(name) == safe


@pytest.mark.parametrize("name", [MAIN_GAME, PROCEDURE.upper()])
def test_a_house_paytable_cannot_take_the_name_of_another_heading(name):
    with pytest.raises(UnreadableError, match="another name"):
        read_house_id(name)
