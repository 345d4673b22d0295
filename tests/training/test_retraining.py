import pytest

from dealerpad.engine.games import GAMES
from dealerpad.engine.mistakes import Slip
from dealerpad.engine.remedies import ErrorKind
from dealerpad.engine.settle import settle
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round
from dealerpad.training.dealing.run import Run
from dealerpad.training.dealing.syllabus import LessonChoice, syllabus
from dealerpad.training.retraining import need_after_error, need_after_slip, retraining


@pytest.mark.parametrize(
    ("table", "cards", "wager", "slip", "title"),
    [
        ("lucky-ladies", "As Kd", Wager.MAIN, Slip.BLACKJACK_ODDS, "Blackjack at 3 to 2"),
        ("lucky-ladies", "Qs Kd", Wager.LUCKY_LADIES, Slip.LOWER_ROW, "Lucky Ladies"),
        ("lucky-ladies", "Qs Kd", Wager.MAIN, Slip.TOOK_WINNER, "Settle the hand"),
        ("ride-free-wa", "6s 5d double 9h", Wager.MAIN, Slip.LAMMER_NOT_PAID, "Lammers"),
        ("players-edge-21", "7s 5d 9h", Wager.MAIN, Slip.BONUS_ON_DOUBLE, "Bonus 21"),
    ],
)
def test_a_wrong_pay_goes_to_the_drill_of_its_wager(library, table, cards, wager, slip, title):
    bets = ", ".join(f"{each.value}: 10" for each in {Wager.MAIN, wager})
    round = read_round(f"table: {table}\ndealer: 9c 8d\nseats: [{{bets: {{{bets}}}, cards: {cards}}}]", library)
    found = retraining(need_after_slip(round, settle(round).line(1, wager), slip), round.table, library)
    assert found.words == f"{round.table.game.title}, drill: {title}" and found.start.table is round.table


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_every_kind_has_somewhere_to_go_in_its_own_game(library, game):
    round = Run(library.table(game.key), 1, 3).next_deal().round
    needs = {need_after_error(round.table, error) for error in ErrorKind if error.happens_in(poker=game.is_poker)}
    needs |= {need_after_slip(round, line, slip) for slip in Slip for line in settle(round).lines}
    for need in needs:
        words, start = retraining(need, round.table, library)
        assert (
            words.startswith(game.title)
            and (start.table.game.key if hasattr(start, "table") else start.game) == game.key
        )
        if isinstance(start, LessonChoice):
            assert start.title in [topic.title for topic in syllabus(game)]
