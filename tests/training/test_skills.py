import pytest

from dealerpad.engine.paytables import HOUSE_MARK
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Skill
from dealerpad.training.line_skill import skill_of
from dealerpad.training.mastery import Level, Standing, readiness
from dealerpad.training.skills import Sum, describe, group_title, skills_of

HEDGED = "bets: {main: 10, hedge-22: 5}, cards: Ts 9s"


@pytest.mark.parametrize(
    ("table", "dealer", "seat", "wager", "group", "name"),
    [
        ("ride-free-wa", "6h Th 6d", HEDGED, "hedge-22", "PT-FLT-SB1-01", "Dealer 22 (Same Color)"),
        ("ride-free-wa", "6h Th 7d", HEDGED, "hedge-22", "PT-FLT-SB1-01", "Losing hand"),
        ("ride-free-wa", "6h Th 6d", "bets: {main: 10}, cards: Ts 9s", "main", MAIN_GAME, "Dealer 22"),
        ("ride-free-wa", "9h Th", "bets: {main: 10}, cards: 5s 6s double Kd", "main", MAIN_GAME, "Lammers"),
        ("ride-free-wa", "9h Th", "bets: {main: 10}, cards: 5s 6s double 2d", "main", MAIN_GAME, "Win, lose or push"),
        (
            "ride-free-wa",
            "Ah 9h",
            "bets: {main: 10, insurance: 5}, cards: Ks Qs",
            "insurance",
            MAIN_GAME,
            "Win, lose or push",
        ),
        ("ride-free-wa", "9h Th", "bets: {main: 10}, cards: As Ks", "main", MAIN_GAME, "Blackjack at 3 to 2"),
        ("lucky-ladies", "9h Th", "bets: {main: 10}, cards: 5s 6s double Kd", "main", MAIN_GAME, "Doubles"),
        ("lucky-ladies", "Ah Th", "bets: {main: 10, insurance: 5}, cards: 5s 6s", "insurance", MAIN_GAME, "Insurance"),
        ("players-edge-21", "9h Kh", "bets: {main: 10}, cards: 6s 7h 8d", "main", "PT-FLT-PE-BP-01", "6-7-8"),
        ("players-edge-21", "9h Kh", "bets: {main: 10}, cards: 6s 5h double 2d rescue", "main", MAIN_GAME, "Rescue"),
        (
            "daredevil-poker",
            "As Ac 9s 7c 3s 2d 4h",
            "bets: {ante: 10, odds: 10}, cards: Ah Ad Qd 2c 5h 8h Jc, play: Ah Ad",
            "ante",
            MAIN_GAME,
            "Kickers",
        ),
    ],
)
def test_a_line_shows_one_of_its_tables_skills(table, dealer, seat, wager, group, name):
    round = read_round(f"{{table: {table}, dealer: {dealer}, seats: [{{{seat}}}]}}")
    skill = skill_of(round, settle(round).line(1, Wager(wager)))
    assert skill == Skill(table, group, name)
    assert skill in skills_of(round.table)


def test_a_paytable_on_two_wagers_is_counted_once(library):
    skills = skills_of(library.table("players-edge-21"))
    assert skills.count(Skill("players-edge-21", "PT-FLT-PE-DM-01", "2 Suited Matches")) == 1


def test_two_paytables_of_one_wager_are_told_apart_by_the_top_pay_that_differs(library):
    table = library.table("ride-free-wa")
    titles = [group_title(Skill("ride-free-wa", f"PT-FLT-SB1-0{n}", "Losing hand"), library, table) for n in (1, 2, 3)]
    assert titles == ["Hedge 22", "Hedge 22, 7 to 1 for Dealer 22 (Other)", "Hedge 22, 11 to 1 for Dealer 22 (Suited)"]


def test_skills_are_described_even_when_their_paytable_is_gone(library):
    assert describe(Skill("ride-free-wa", "PT-FLT-SB2-01", "3 Lammers"), library) == "Silver Stack: 3 Lammers"
    assert describe(Skill("ride-free-wa", "Ours", "3 Lammers"), library) == f"Ours ({HOUSE_MARK}): 3 Lammers"
    assert describe(Skill("no-such-game", PROCEDURE, "Peek"), library) == "Peek"


@pytest.mark.parametrize(
    ("standing", "level"),
    [
        (Standing(), Level.NEW),
        (Standing(2, 1.0, 3000), Level.LEARNING),
        (Standing(3, 1.0, 3000), Level.MASTERED),
        (Standing(10, 0.9, 10_000), Level.MASTERED),
        (Standing(10, 1.0, 10_001), Level.LEARNING),
        (Standing(10, 0.7, 3000), Level.LEARNING),
        (Standing(10, 0.6, 3000), Level.WEAK),
        (Standing(10, 1.0, 20_001), Level.WEAK),
    ],
)
def test_levels(standing, level):
    assert standing.level is level


@pytest.mark.parametrize(
    ("last_two", "ready"),
    [
        ((Standing(1, 1.0, 1),) * 2, True),
        ((Standing(5, 0.2, 1), Standing(9, 1.0, 1)), False),
        ((Standing(),) * 2, False),
    ],
)
def test_ready_needs_most_mastered_and_none_weak_or_untried(last_two, ready):
    skills = [Skill("game", "group", str(number)) for number in range(10)]
    standings = dict(zip(skills, [Standing(9, 1.0, 1)] * 8 + list(last_two), strict=True))
    assert readiness(skills, standings, auditioned=True).ready is ready
    assert not readiness(skills, standings).ready


def test_the_words_that_the_first_release_stored_still_name_skills():
    stored = (
        "Blackjack at 3 to 2; Blackjack at 6 to 5; Insurance; Hand totals; Win, lose or push; Doubles; Surrender; "
        "Free or paid; Lammers; Dealer 22; Automatic winners; Double-double; Rescue; 7-7-7-7 Envy; Super Bonus envy; "
        "Best five; Qualifying; Kickers; Checking another dealer"
    )
    assert set(stored.split("; ")) <= {name.value for name in Sum}
