import pytest

from dealerpad.engine.cards import Card, Suit
from dealerpad.engine.errors import UnreadableError
from dealerpad.files.hand_notation import read_card, read_cards, read_hand, write_hand


@pytest.mark.parametrize(
    "text", ["Th", "10h", "TH", " 10H ", "10♥", "10♥\ufe0f", "10 ♥", "t♡", "10❤\ufe0f", "\u00a0Th"]
)
def test_a_card_is_read_however_it_is_typed(text):
    assert read_card(text) == Card(10, Suit.HEARTS)


@pytest.mark.parametrize("text", ["Ah Ks", "AhKs", "ah,ks", "Ah, Ks,", "A♥\ufe0fK♠\ufe0f", "Ah\u00a0Ks", "Ah;\tKs"])
def test_cards_are_parted_by_spaces_commas_or_nothing(text):
    assert read_cards(text) == (Card(14, Suit.HEARTS), Card(13, Suit.SPADES))


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("5h 6c DOUBLE 2d Double 4s Rescue", "5h 6c double 2d double 4s rescue"),
        ("5h 6c double 10h", "5h 6c double Th"),
        ("5h 6c double 10 ♥", "5h 6c double Th"),
        ("5h 6c double 10 10h", "5h 6c double $10 Th"),
        ("5h,6c,double,$10,10h", "5h 6c double $10 Th"),
        ("5h 6c double for $1,250.50, 2d", "5h 6c double $1250.50 2d"),
        ("5h6cdouble2d", "5h 6c double 2d"),
        ("5h 6c double", "5h 6c double"),
        ("Th 6s surrender", "Th 6s surrender"),
    ],
)
def test_a_hand_keeps_its_moves_in_place(typed, written):
    assert write_hand(read_hand(typed)) == written


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Qh 1h", '"1h" is not a card'),
        ("Qh 110h", '"110h" is not a card'),
        ("Qh 10", "needs a suit"),
        ("5h 6c duoble 2d", 'Did you mean "double"'),
        ("5h 6c double $1,25 2d", "ambiguous"),
        ("5h 6c double -5 2d", "negative"),
        ("5h 6c double $0 2d", "more than zero"),
        ("Th 6s surrender 2d", "ends a hand"),
        ("8s 8d split", "each split hand"),
        ("2h " * 41, "The limit is 40"),
    ],
)
def test_a_bad_hand_is_refused_with_the_cause(text, cause):
    with pytest.raises(UnreadableError, match=cause):
        read_hand(text)


def test_moves_do_not_belong_among_plain_cards():
    with pytest.raises(UnreadableError, match="Only cards"):
        read_cards("5h 6c double 2d")
