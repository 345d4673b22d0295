import pytest

from dealerpad import read_round
from dealerpad.engine.errors import UnreadableError
from dealerpad.files.hand_notation import read_hand, write_hand


@pytest.mark.parametrize(
    ("typed", "short"),
    [
        ("queen of hearts", "Qh"),
        ("The Ace of Spades and a king of clubs", "As Kc"),
        ("two queens of hearts", "Qh Qh"),
        ("a pair of sixes of clubs, 9 of diamonds", "6c 6c 9d"),
        ("[Kh Qd]", "Kh Qd"),
        ("Kh-Qd-10♠", "Kh Qd Ts"),
        ("Kh / Qd", "Kh Qd"),
        ("🂾🃍 🂡 🃛", "Kh Qd As Jc"),
        ("five of hearts, six of clubs, double 10 of spades", "5h 6c double Ts"),
        ("5h-6c double $10 nine of spades", "5h 6c double $10 9s"),
    ],
)
def test_a_whole_card_is_read_in_any_spelling(typed, short):
    assert write_hand(read_hand(typed)) == short


@pytest.mark.parametrize("typed", ["AKs", "KQ", "K-Q", "queen", "🂼", "[]", "[Kh", "and", "Kh-", "the"])
def test_what_is_not_a_whole_card_is_refused_as_it_was_typed(typed):
    with pytest.raises(UnreadableError) as refused:
        read_hand(typed)
    assert str(refused.value).startswith(f'"{typed}" is not a card. ')


@pytest.mark.parametrize("typed", ["5h 6c double-5 9d", "5h 6c double - 5 9d", "A 9 of hearts", "Kh and double"])
def test_nothing_but_cards_is_respelled(typed):
    with pytest.raises(UnreadableError):
        read_hand(typed)


def test_a_file_takes_the_spellings():
    round = read_round(
        "table: lucky-ladies\ndealer: 9c-9d\nseats:\n"
        "  - {bets: {main: 5}, cards: two queens of hearts}\n"
        "  - {bets: {main: 5}, cards: [Kh Qd]}\n"
    )
    assert " ".join(map(str, round.cards)) == "9c 9d Qh Qh Kh Qd"
