from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dealerpad.engine.cards import DECK
from dealerpad.engine.errors import UnreadableError
from dealerpad.engine.money import dollars, plain
from dealerpad.engine.pays import Dollars, Odds, Percent, Push
from dealerpad.engine.rounds import Double, Ending, Hand
from dealerpad.files.hand_notation import read_hand, write_hand
from dealerpad.files.names import file_stem, nearest
from dealerpad.files.notation import read_money, read_name, read_pay, write_pay

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)
amounts = st.integers(1, 10**11).map(lambda cents: Decimal(cents) / 100)
scraps = st.lists(st.sampled_from([*"0159,.$-:% eATh♥²٣ſ", "double ", " to ", "rescue", "000"])).map("".join)


@pytest.mark.parametrize(
    ("text", "amount"),
    {
        "$1,250.00": "1250",
        "025": "25",
        "010": "10",
        ".5": "0.50",
        "$\u00a07.50": "7.50",
        "25$": "25",
        "0.500": "0.50",
    }.items(),
)
def test_money_is_read_exactly(text, amount):
    assert read_money(text) == Decimal(amount)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *((text, "ambiguous") for text in ("1,25", "1.250", "$12.500", "1.250,00", "0,250", "12,34,567")),
        *((text, "negative") for text in ("-10", "-$10", "$-10", "−10", "($10)")),
        *((text, "not an amount") for text in ("NaN", ".inf", "1_000", "0x10", "25²", "٢٥", "1 250", "5:30", "€5")),
        ("0.125", "fraction of a cent"),
        ("0", "more than zero"),
        ("1e3", "exponent"),
        ("$", "missing"),
        ("1000000000.01", "too large"),
        ("9" * 5000, "too long"),
    ],
)
def test_doubtful_money_is_refused_with_the_cause(text, cause):
    with pytest.raises(UnreadableError, match=cause):
        read_money(text)


def test_pays_are_odds_dollars_a_share_or_a_push():
    assert read_pay("3:2") == read_pay("3 TO 2") == read_pay("3-to-2") == Odds(Decimal(3), Decimal(2))
    assert read_pay("1,000 to 1") == Odds(Decimal(1000))
    assert read_pay("$25,000") == read_pay("25000", jackpot=True) == Dollars(Decimal(25000))
    assert read_pay("2.5 %") == Percent(Decimal("2.5"))
    assert read_pay("PUSH") == Push()


@pytest.mark.parametrize("text", ["50", "3 to 0", "0 to 1", "50 for 1", "101%", "0%", "3:2:1", "2000000 to 1", ""])
def test_a_doubtful_pay_is_refused(text):
    with pytest.raises(UnreadableError):
        read_pay(text)


@seeded
@given(amounts)
def test_any_amount_reads_back_as_it_is_shown_or_saved(amount):
    assert read_money(dollars(amount)) == read_money(plain(amount)) == amount


@seeded
@given(st.integers(1, 10**6))
def test_any_pay_reads_back(number):
    for pay in (Odds(Decimal(number) / 1000), Percent(Decimal(number) / 10**4), Dollars(Decimal(number) / 100)):
        assert read_pay(write_pay(pay)) == pay


@seeded
@given(scraps)
def test_any_text_is_refused_or_means_what_it_is_written_back_as(text):
    for read, write in ((read_hand, write_hand), (read_money, plain), (read_pay, write_pay)):
        value = None
        with suppress(UnreadableError):
            value = read(text)
        assert value is None or read(write(value)) == value


@pytest.mark.parametrize("letter", ["\x00", "\x1b", "\x7f", "\x9f", "\ud800", "\udfff"], ids=ascii)
def test_a_name_may_hold_any_letter_but_no_control_code(letter):
    assert read_name(" Café  ♥ 桌 2 ") == "Café ♥ 桌 2"
    with pytest.raises(UnreadableError, match="cannot be shown"):
        read_name(f"Pit{letter}2")


def test_the_nearest_name_is_offered_only_when_one_is_close():
    assert nearest("Silver Stak", ["hedge-22", "silver-stack"]) == "silver-stack"
    assert nearest("LL-03", ["PT-FLT-LL-01", "PT-FLT-LL-03"]) == "PT-FLT-LL-03"
    assert nearest("banana", ["hedge-22", "silver-stack"]) is None


@pytest.mark.parametrize(
    ("name", "stem"),
    [
        ("Pit 2: Bob's", "pit-2-bobs"),
        ("../..", "unnamed"),
        ("CON", "con-file"),
        ("a\\b?. ", "a-b"),
        ("x" * 99, "x" * 48),
    ],
)
def test_any_name_gives_a_file_name_that_windows_takes(name, stem):
    assert file_stem(name) == stem


@seeded
@given(st.lists(st.sampled_from(DECK), max_size=12), st.data())
def test_any_hand_reads_back(cards, data):
    doubles = data.draw(st.lists(st.builds(Double, st.integers(0, len(cards)), st.none() | amounts), max_size=3))
    ending = data.draw(st.sampled_from([None, *Ending]))
    hand = Hand(tuple(cards), tuple(sorted(doubles, key=lambda double: double.after)), ending)
    assert read_hand(write_hand(hand)) == hand
