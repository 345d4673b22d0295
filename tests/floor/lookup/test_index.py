import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.rulings import Ruling
from dealerpad.floor.lookup.index import Index
from dealerpad.floor.lookup.rule_sheets import rule_sheet, topic_for


@pytest.fixture
def index(library):
    return Index(library, library.table("ride-free-wa"))


@pytest.mark.parametrize(
    ("typed", "id_", "event"),
    [
        ("suited 20", "PT-FLT-LL-03", "Suited 20"),
        ("What does a suited twenty pay?", "PT-FLT-LL-03", "Suited 20"),
        ("suted 20", "PT-FLT-LL-03", "Suited 20"),
        ("LL\N{EN DASH}03", "PT-FLT-LL-03", ""),
        ("ll03", "PT-FLT-LL-03", ""),
        ("3 lammers", "PT-FLT-SB2-01", "3 Lammers"),
        ("flush", "PT-FLT-213XT-01", "Flush"),
        ("top 3 trips", "PT-FLT-TOP3-01", "Three-of-a-Kind"),
        ("125 to 1", "PT-FLT-LL-03", "Queen of Hearts Pair"),
        ("LL/JP 1", "LL/JP 1", ""),
        ("sf-03b", "PT-BJS-HCF-SF-03a/b", ""),
        ("bust bonus", "PT-FLT-BB-01", ""),
        ("nevada SB2-02", "PT-FLT-SB2-02", ""),
    ],
)
def test_the_first_hit_is_the_row_that_was_meant(index, typed, id_, event):
    first = index.find(typed).hits[0]
    assert (first.paytable.id, first.event) == (id_, event)


def test_rules_are_found_in_any_game(index):
    assert (index.find("rescue").hits[0].title, index.find("rescue").hits[0].game.key) == (
        "Rescue and surrender",
        "players-edge-21",
    )
    assert {"Silver Stack", "Paying lammers", "Free splits"} <= {hit.title for hit in index.find("lammer").hits}


@pytest.mark.parametrize("typed", ["baccarat", "<(*", "qqq " * 500])
def test_nothing_found(index, typed):
    assert index.find(typed).hits == []


def test_with_nothing_typed_every_paytable_and_sheet_is_listed_once(index):
    hits = index.find(" ").hits
    assert len(hits) == len(set(hits)) == 176 + 5


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_each_paytable_has_a_topic_that_says_how_it_wins(library, game):
    assert all(topic_for(paytable).printed for paytable in library.paytables(game))


def test_each_ruling_is_on_a_sheet():
    shown = {ruling for game in GAMES.values() for topic in rule_sheet(game) for ruling in topic.rulings}
    assert shown == set(Ruling)


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("misdeal", "Misdeal, dead hand, dead round"),
        ("dead hand", "Misdeal, dead hand, dead round"),
        ("missed peek", "Dealing errors: missed peek"),
        ("burn", "Dealing errors: dealer drew to a standing hand"),
        ("dealing errors", "Dealing errors: card not asked for"),
        ("exposed card", "Dealing errors: short hand, exposed card"),
        ("toke", "Tokes"),
        ("tip", "Tokes"),
        ("over the limit", "A wager over the limit"),
        ("over-limit", "A wager over the limit"),
        ("aggregate", "Washington's aggregate rule"),
        ("WAC 230-15-490", "Washington's aggregate rule"),
        ("house jackpot", "House jackpots"),
    ],
)
def test_what_the_floor_is_called_to_is_found_and_is_no_approved_rule(index, typed, title):
    (topic,) = (hit.topic for hit in index.find(typed, is_finished=True).hits[:4] if hit.title == title)
    assert not topic.printed
