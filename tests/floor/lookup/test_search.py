import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.tables import paytables_of
from dealerpad.floor.lookup.index import Index

WA, NV, LADIES, EDGE, POKER = "ride-free-wa", "ride-free-nv", "lucky-ladies", "players-edge-21", "daredevil-poker"


@pytest.fixture
def find(library):
    return lambda key, text: Index(library, library.table(key)).find(text).hits


@pytest.mark.parametrize(
    ("key", "typed", "title", "event", "verdict"),
    [
        (POKER, "four card straight flush", "Straight Flush", "4-Card Straight Flush", "Pays 60 to 1"),
        (POKER, "boat", "Odds", "Full House", "Pays 5 to 1"),
        (POKER, "quads $10", "Odds", "Four-of-a-Kind", "Pay $300"),
        (POKER, "trips", "Odds", "", "Loses"),
        (EDGE, "five card 21 $35", "Bonus 21", "5-Card 21", "Pay $52.50"),
        (EDGE, "777", "Bonus 21", "", "It depends"),
        (EDGE, "7-7-7", "Bonus 21", "", "It depends"),
        (EDGE, "777 diamonds", "Bonus 21", "7-7-7 in Diamonds", "Pays 3 to 1"),
        (LADIES, "kq ladies $10", "Lucky Ladies", "", "At least $40"),
        (LADIES, "queen of hearts pair $10", "Lucky Ladies", "", "At least $1,250"),
        (NV, "three buttons $5", "Silver Stack", "3 Lammers", "Pay $150"),
        (WA, "20 vs 22 $25", "Push on 22", "", "Push"),
        *((key, "what does a blackjack pay", "The game", "", "Pays 3 to 2") for key in (WA, NV, LADIES, EDGE)),
    ],
)
def test_a_call_lights_only_the_row_that_pays_it(find, key, typed, title, event, verdict):
    first = find(key, typed)[0]
    assert (first.game.key, first.title, first.event, first.glance.verdicts[0].words) == (key, title, event, verdict)


@pytest.mark.parametrize("key", [WA, NV, LADIES, EDGE])
@pytest.mark.parametrize(
    ("typed", "event"), [("four card straight flush", "4-Card Straight Flush"), ("boat $10", "Full House")]
)
def test_a_hand_of_another_game_is_marked_and_has_no_stake(find, key, typed, event):
    first = find(key, typed)[0]
    assert (first.group, first.event, first.said.stake) == ("Another game: Daredevil Poker", event, None)
    assert first.glance.verdicts[0].words == "Not at this table"


@pytest.mark.parametrize("key", [WA, NV, LADIES, POKER])
@pytest.mark.parametrize(("typed", "event"), [("777", ""), ("five card 21 $35", "5-Card 21")])
def test_a_bonus_21_is_found_from_every_game(find, key, typed, event):
    assert ("Bonus 21", event) in [(hit.title, hit.event) for hit in find(key, typed)[:2]]


def test_a_wager_that_the_beginner_table_leaves_off_is_found_in_its_own_game(find):
    hit = next(hit for hit in find("ride-free-wa-beginner", "suited 20") if hit.event)
    assert (hit.game.key, hit.event, hit.glance.verdicts[0].words) == (WA, "Suited 20", "Not at this table")


@pytest.mark.parametrize("key", GAMES)
def test_rule_words_find_rules_and_a_mention_lights_no_row(find, key):
    assert [hit.title for hit in find(key, "free bet")[:2]] == ["Free splits", "Free doubles"]
    assert not any(hit.event for hit in find(key, "what does a blackjack pay"))


@pytest.mark.parametrize("key", [WA, NV, LADIES, EDGE])
@pytest.mark.parametrize("typed", ["surender", "insurence", "split", "dbl", "soft seventeen"])
def test_the_chosen_game_s_rule_comes_first(find, key, typed):
    hits = find(key, typed)
    is_other = [hit.game.key != key for hit in hits]
    assert hits[0].topic and not is_other[0] and is_other == sorted(is_other)


@pytest.mark.parametrize("key", GAMES)
def test_a_wager_s_bare_name_or_its_id_opens_its_paytable(library, key):
    table = library.table(key)
    index = Index(library, table)
    for paytable in paytables_of(table).values():
        for typed in (paytable.title, paytable.id):
            first = index.find(typed).hits[0]
            assert (first.paytable, first.event, first.glance) == (paytable, "", None)


def test_whole_words_come_before_beginnings(find):
    assert find(WA, "match up")[0].title == "Match-Up and Match-Down"
    assert find(WA, "silv")[0].title == "Silver Stack"
    assert find(POKER, "net")[0].title == "Safety Net"
