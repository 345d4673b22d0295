import pytest

from dealerpad.engine.games import GAMES
from dealerpad.files.library import Library


@pytest.fixture(scope="session")
def approved(tmp_path_factory):
    """Finds an approved paytable by its game's key and its id."""
    library = Library(tmp_path_factory.mktemp("home"))
    return lambda game, id_: library.paytable(GAMES[game], id_)
