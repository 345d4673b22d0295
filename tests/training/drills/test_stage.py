from decimal import Decimal
from itertools import islice
from random import Random

import pytest

from dealerpad.engine.bad_bets import bad_bets
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES
from dealerpad.engine.mistakes import due
from dealerpad.engine.pays import Odds, Percent
from dealerpad.files.house_paytables import house_paytable
from dealerpad.files.tables import read_table
from dealerpad.simulation.examples.plain_tables import table_for
from dealerpad.training.answers import MAIN_GAME, Mode, Skill
from dealerpad.training.dealing.run import rounds
from dealerpad.training.drills.check_questions import NO_MISTAKE
from dealerpad.training.drills.menu import drill_of, drills_for
from dealerpad.training.drills.pay_questions import PayQuestion, lines_of
from dealerpad.training.drills.questions import Marked
from dealerpad.training.drills.quiz import Quiz
from dealerpad.training.drills.round_questions import questions_about, replays
from dealerpad.training.drills.stage import Stage
from dealerpad.training.line_skill import topic_of
from dealerpad.training.skills import Sum, paytable_skills, skills_of, sum_skill

TABLES = [
    *GAMES,
    "{game: players-edge-21, options: {double-double: yes, matched-20: yes, super-bonus: yes, sevens-envy: yes}}",
    "{game: players-edge-21, decks: 2, limits: {min: 25, max: 25}, options: {super-bonus: no}}",
    "{game: players-edge-21, limits: {min: 25, max: 500}, options: {super-bonus: yes}}",
    "{game: players-edge-21, limits: {min: 1, max: 20}, options: {super-bonus: yes}}",
    "{game: lucky-ladies, decks: 1, options: {surrender: yes, blackjack-pays: 6 to 5}, smallest-chip: 1}",
    "{game: ride-free-nv, decks: 1, limits: {min: 1000}, paytables: {silver-stack: PT-FLT-SB2-01}}",
]


def table_of(text, library):
    return library.find_table(text) or read_table(text, library)


def answered(drill, length, seed=1):
    quiz = Quiz.of_drill(drill, {}, Random(seed), length)
    while question := quiz.ask():
        assert quiz.answer(question.solution.response, 1000).mark.right
    return [each.question for each in quiz.marked]


def gives_nothing_away(layout):
    hands = [hand for seat in layout.seats for hand in seat.hands]
    bets = [hand.bet for hand in hands] + [bet for seat in layout.seats for bet in seat.bets.values()]
    calls = [layout.dealer_call, *(hand.call for hand in hands)]
    return not any([*calls, *(card.picked for card in layout.dealer), *(bet.tag or bet.paid for bet in bets)])


@pytest.mark.parametrize("text", TABLES)
def test_every_skill_of_a_table_can_be_asked_and_asked_again(text, library):
    table = table_of(text, library)
    stage = Stage(table, Random(5))
    for skill in skills_of(table):
        question = stage.question(skill)
        assert question is not None, skill
        assert question.skill == skill and not bad_bets(question.round)
        assert gives_nothing_away(question.layout(amounts=False))
        miss = Marked(question, question.mark(None), 1).answer(Mode.DRILL)
        assert question in replays([miss], library).questions


@pytest.mark.parametrize("game", GAMES.values(), ids=str)
def test_every_row_of_every_paytable_can_be_drilled(game, library):
    for paytable in library.paytables(game):
        table, wager = table_for(paytable, library)
        stage = Stage(table, Random(2))
        for skill in paytable_skills(paytable, wager):
            question = stage.question(skill)
            assert question is not None, skill
            assert question.line.event == skill.name or not paytable.row(skill.name)


@pytest.mark.parametrize("key", GAMES)
def test_every_drill_runs_and_asks_only_what_the_tray_can_pay(key, library):
    for drill in drills_for(library.table(key), library):
        questions = answered(drill, 10)
        assert len(questions) == 10, drill.title
        lines = [each.line for each in questions if isinstance(each, PayQuestion)]
        assert all(due(line) % Decimal("0.50") == 0 for line in lines if not isinstance(line.pay, Percent))


@pytest.mark.parametrize("key", GAMES)
def test_any_wager_missed_at_a_full_table_can_be_asked_again(key, library):
    for round in islice(rounds(library.table(key), seed=1, players=5), 6):
        for line in lines_of(round):
            (question,) = [
                each
                for each in questions_about(topic_of(round, line), round, line.seat)
                if (each.line.wager, each.line.hand) == (line.wager, line.hand)
            ]
            assert question.mark(question.solution.response).right and question.wording.prompt
            assert gives_nothing_away(question.layout(amounts=False)) and question.solved_layout().seats


def titled(title, key, library):
    return next(drill for drill in drills_for(library.table(key), library) if drill.title == title)


@pytest.mark.parametrize(
    ("key", "titles"),
    [
        ("ride-free-nv", "Blackjack at 3 to 2|Blackjack at 6 to 5|Insurance|Hand totals|Free or paid|Lammers|Hedge 22"),
        ("players-edge-21", "Bonus 21|Double-double|Rescue|Multiplied jackpots|Find the mistake"),
        ("daredevil-poker", "Best five|Qualifying|Kickers|Ante|Odds|Straight Flush Jackpot"),
    ],
)
def test_the_menu_fits_the_game(key, titles, library):
    assert set(titles.split("|")) <= {drill.title for drill in drills_for(library.table(key), library)}


def test_near_misses_are_mixed_in(library):
    assert {"Losing hand", "Straight"} <= {
        each.skill.name for each in answered(titled("21+3", "lucky-ladies", library), 40)
    }
    blackjacks = answered(titled("Blackjack at 3 to 2", "lucky-ladies", library), 40)
    assert {each.skill.name for each in blackjacks} == {"Blackjack at 3 to 2", "Win, lose or push"}


def test_multiplied_jackpots_bring_larger_sensors_odd_meters_and_envy(library):
    questions = answered(titled("Multiplied jackpots", "daredevil-poker", library), 60)
    sensors = [sensor for each in questions for sensor in each.round.table.jackpots]
    assert {sensor.wager for sensor in sensors} == {2, 3, 5}
    assert any(sensor.meter % 1 for sensor in sensors)
    assert any(each.skill.name == "Envy" for each in questions)


@pytest.mark.parametrize("key", GAMES)
def test_another_dealer_is_wrong_on_one_wager_or_on_none(key, library):
    table = library.table(key)
    stage, sound = Stage(table, Random(3)), 0
    for _ in range(40):
        question = stage.question(sum_skill(table, Sum.CHECKING))
        wrong = [at for at, line in enumerate(question.as_paid) if due(line) != due(question.lines[at])]
        right_options = [option for option in question.options if question.mark(option).right]
        assert right_options == ([question.options[at] for at in wrong] or [NO_MISTAKE])
        assert len(wrong) <= 1
        sound += not wrong
    assert 0 < sound < 20
    miss = Marked(question, question.mark(None), 1).answer(Mode.DRILL)
    assert replays([miss], library).questions[0].options == question.options


def test_a_house_paytable_is_drilled_at_its_own_pays_from_any_table(library):
    base = library.paytable(GAMES["ride-free-nv"], "PT-FLT-SB1-01")
    rows = tuple(row._replace(pay=Odds(Decimal(77))) for row in base.rows)
    library.save_paytable(house_paytable(base, "Ours", rows))
    skill = Skill("ride-free-nv", "Ours", "Dealer 22 (Suited)")
    questions = answered(drill_of(skill, library.table("daredevil-poker"), library), 20)
    first = questions[0]
    assert first.skill == skill and first.solution.response == 77 * first.line.stake
    assert "house paytable" in first.wording.note
    assert 6 <= sum(each.skill == skill for each in questions) < 20


@pytest.mark.parametrize("name", ["Blackjack at 6 to 5", "Surrender", "Checking another dealer"])
def test_a_sum_that_the_current_table_lacks_is_drilled_where_it_is_offered(name, library):
    skill = Skill("lucky-ladies", MAIN_GAME, name)
    assert answered(drill_of(skill, library.table("ride-free-wa"), library), 1)[0].skill == skill


@pytest.mark.parametrize("skill", [Skill("ride-free-wa", "Gone", "Flush"), Skill("craps", MAIN_GAME, "Odds")])
def test_a_skill_that_no_longer_exists_is_refused_in_words(skill, library):
    with pytest.raises(DealerPadError, match=skill.name):
        drill_of(skill, library.table("ride-free-wa"), library)


def test_a_drill_with_nothing_to_ask_ends_at_once(library):
    drill = titled("Hedge 22", "ride-free-wa", library)
    assert answered(drill._replace(shares={Skill("ride-free-wa", "PT-FLT-SB1-01", "No such row"): 1}), 5) == []
