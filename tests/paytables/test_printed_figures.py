from collections import Counter

import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.table_rules import table_problems
from dealerpad.engine.tables import Options
from dealerpad.files.library import Library
from tests.paytables.printed import PRINTED

# The rules print these charts in another order than best hand first.
REORDERED = {"PT-FLT-BB-01", "PT-FLT-PE-BP-01", "PT-FLT-PE-SB-01"}


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return Library(tmp_path_factory.mktemp("home"))


def everything(library):
    return [paytable for game in GAMES.values() for paytable in library.paytables(game)]


def test_each_game_has_its_printed_paytables_and_no_others(library):
    shipped = [(paytable.game.key, paytable.id) for paytable in everything(library)]
    assert sorted(shipped) == sorted((printed.game, printed.id) for printed in PRINTED)
    assert Counter(game for game, _ in shipped) == dict(zip(GAMES, (48, 5, 46, 14 + 2, 61), strict=True))


@pytest.mark.parametrize("printed", PRINTED, ids=lambda printed: f"{printed.game} {printed.id}")
def test_a_paytable_has_its_printed_rows(library, printed):
    game = GAMES[printed.game]
    paytable = library.paytable(game, printed.id)
    assert {row.event: (row.pay, row.envy) for row in paytable.rows} == printed.rows
    assert (paytable.decks, paytable.source) == (printed.decks, f"{game.document}, {printed.source}")
    if printed.id not in REORDERED:
        assert [row.event for row in paytable.rows] == list(printed.rows)


def test_rulings_sit_on_the_rows_that_rest_on_them(library):
    ruled = {(each.id, row.event, row.ruling) for each in everything(library) for row in each.rows if row.ruling}
    assert ruled == {
        *((f"LL/JP {number}", "Matched 20", Ruling.MATCHED_20_DIFFERS) for number in (7, 8, 9)),
        *(("PT-FLT-LL-04", event, Ruling.QUEEN_WITHOUT_20) for event in ("Queen of Hearts", "Any Queen")),
    }


def test_the_two_misprinted_names_say_so(library):
    marked = {(paytable.game.key, paytable.id) for paytable in everything(library) if paytable.misprint}
    assert marked == {("ride-free-wa", "PT-FLT-SB2-02"), ("ride-free-wa", "PT-FLT-213XT-04")}


@pytest.mark.parametrize("number", ["03", "06", "08"])
def test_an_a_b_paytable_answers_to_four_names(library, number):
    names = [f"PT-BJS-HCF-SF-{number}{ending}" for ending in ("a/b", "a", "b", "")]
    assert {library.paytable(GAMES["daredevil-poker"], name).id for name in names} == {names[0]}


@pytest.mark.parametrize(("key", "sensors"), list(zip(GAMES, (2, 0, 2, 1, 2), strict=True)))
def test_a_game_s_own_table_offers_everything_by_the_plain_rules(library, key, sensors):
    table = library.table(key)
    assert (set(table.paytables), len(table.jackpots)) == (set(GAMES[key].wagers), sensors)
    assert (table.options, table.smallest_chip, table.max_payout) == (Options(), None, None)


def test_the_rules_allow_every_built_in_table(library):
    assert [list(table_problems(listed.table)) for listed in library.tables()] == [[]] * 19
