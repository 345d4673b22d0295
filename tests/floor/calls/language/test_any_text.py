"""Whatever is typed gets a reply or a DealerPadError, after a bounded amount of work."""

import sys
from contextlib import suppress
from random import Random

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.files.limits import LONGEST_CALL
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.calls.facts import Call
from dealerpad.floor.calls.half_typed import is_half_typed
from dealerpad.floor.calls.language.lexicon import lexicon_of
from dealerpad.floor.calls.language.reader import readings
from tests.floor.calls.spoken import BLIND, TABLES, built_in

LETTERS = "0123456789" * 2 + "akqjtshdcov" * 2 + "    ,,$$.-/+&*:?\"'()[]%♥♠🂾²٣ßİ\n\0"
FILLING = "2 3 4 7 8 10 11 16 20 21 22 0 1 88 777 1,000 $5 $25 2.5 A K a Qh 8s AKs , , , vs dealer player split double"


def hear(table, text):
    try:
        is_half_typed(table, text)
        with suppress(DealerPadError):
            ask(table, text)
    except Exception as error:
        raise AssertionError(text) from error


def calls_made(work):
    """Work is counted in function calls, which unlike time are the same on every machine."""
    count = 0

    def note(frame, event, arg):
        nonlocal count
        count += event == "call"

    sys.setprofile(note)
    try:
        with suppress(DealerPadError):
            work()
    finally:
        sys.setprofile(None)
    return count


@pytest.mark.parametrize("name", TABLES)
def test_random_characters(name):
    rng = Random(name)
    for _ in range(1500):
        hear(built_in(name), "".join(rng.choices(LETTERS, k=rng.randint(0, 14))))


@pytest.mark.parametrize("name", TABLES)
def test_salads_of_the_tables_own_words(name):
    rng, table, by_meaning = Random(name), built_in(name), {}
    for phrase, meaning in lexicon_of(table).meanings.items():
        by_meaning.setdefault(meaning, []).append(" ".join(phrase))
    meanings = list(by_meaning.values())
    for _ in range(1200):
        sources = [rng.choice(meanings) if rng.random() < 0.5 else FILLING.split() for _ in range(rng.randint(1, 8))]
        hear(table, " ".join(map(rng.choice, sources)))


@pytest.mark.parametrize("name", TABLES)
def test_each_beginning_of_a_call(name):
    calls = [case["call"] for case in BLIND if case["table"] == name]
    table, by_facts = built_in(name), {}
    for text in sorted({call[:length].strip() for call in calls for length in range(len(call))}):
        is_half_typed(table, text)
        with suppress(DealerPadError):
            by_facts[tuple(each for each in readings(table, text) if isinstance(each, Call))] = text
    for text in by_facts.values():  # texts that say the same get the same reply
        hear(table, text)


@pytest.mark.parametrize("name", ["lucky-ladies", "daredevil-poker"])
@pytest.mark.parametrize(
    "piece",
    ["2 ", "A", "8s ", "$5 ", "main $5 ", "flush ", "flush 5 ", "split 8 ", "hit ", "I 20 ", "two 8s ", "dealr ", '"'],
)
def test_the_longest_calls_take_little_work(name, piece):
    table, text = built_in(name), (piece * LONGEST_CALL)[:LONGEST_CALL].rpartition(piece[-1])[0]
    hear(table, "20")
    assert calls_made(lambda: ask(table, text)) < 250_000


def test_a_longer_call_is_refused_unread():
    table, text = built_in("lucky-ladies"), "2 " * 500 + "2"
    with pytest.raises(DealerPadError, match="1,000 characters"):
        ask(table, text)
    assert calls_made(lambda: list(readings(table, text))) < 10
