"""Rounds and a dealer's acts in short words, so that a test can be read against the procedure."""

from dataclasses import replace
from decimal import Decimal
from functools import cache

from dealerpad.engine.chips import CHIPS
from dealerpad.engine.poker import Category
from dealerpad.engine.wagers import Wager
from dealerpad.files.hand_notation import read_cards
from dealerpad.files.library import Library
from dealerpad.files.rounds import read_round
from dealerpad.files.tables import read_table
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.answers import Mode
from dealerpad.training.dealing.acts import Act, Verb, Word
from dealerpad.training.dealing.deals import Deal
from dealerpad.training.dealing.session import Session

_PLACES = {"dealer": Area.DEALER, "discards": Area.DISCARDS, "play": Area.PLAY, "rest": Area.DONT_PLAY}
_PLACES |= {"seat": Area.SEAT, "stack": Area.SILVER_STACK_LAMMERS}
_PLACES |= {"tray": Area.TRAY, "box": Area.DROP_BOX, "tokes": Area.TOKE_BOX}


@cache
def library():
    return Library()


def table_of(text, **changes):
    return replace(read_table(text, library()) if ":" in text else library().table(text), **changes)


def round_of(table, dealer, *seats):
    """Each seat is the inside of its YAML mapping."""
    listed = "".join(f"  - {{{seat}}}\n" for seat in seats)
    return read_round(f"table: {table}\ndealer: {dealer}\nseats:\n{listed}", library())


def dealt(round, *incidents, mode=Mode.PRACTICE, **more):
    """A session with the betting closed and the opening cards out."""
    session = Session(Deal(round, incidents, **more), mode)
    session.act(Act(Verb.CLOSE_BETS), 0)
    while session.run_routine(0):
        pass
    return session


def spot_of(text):
    """3 or 3.2 is a hand; 3/hedge-22 a wager; 3/play a place at the seat; dealer a place on the table."""
    if text in _PLACES:
        return Spot(_PLACES[text])
    where, _, what = text.partition("/")
    seat, _, hand = where.partition(".")
    if what == "toke":
        return Spot(Area.TOKE, int(seat), Wager.MAIN)
    if what == "lammers":
        return Spot(Area.LAMMERS, int(seat), hand=int(hand or 1))
    if what in _PLACES:
        return Spot(_PLACES[what], int(seat))
    return Spot(Area.WAGER, int(seat), Wager(what)) if what else Spot(Area.HAND, int(seat), hand=int(hand or 1))


def chips_of(text):
    """4 green 20 red."""
    words, chips = text.split(), {chip.color: chip for chip in CHIPS}
    return tuple(chips[color] for count, color in zip(words[::2], words[1::2], strict=True) for _ in range(int(count)))


def act_of(text):
    name, *words = text.split()
    if name == "double":
        return Act(Verb.DEAL, spot_of(words[0]), sideways=True)
    verb = Verb[name.upper()]
    if verb is Verb.PICK:
        return Act(verb, cards=read_cards(" ".join(words)))
    if verb is Verb.NAME_HAND:
        return Act(verb, category=Category[words[0].upper()])
    if verb is Verb.QUALIFY:
        return Act(verb, qualifies=words == ["yes"])
    if verb is Verb.CUT_OUT:
        return Act(verb, chips=chips_of(" ".join(words)))
    if verb in (Verb.PROVE, Verb.CALL_AMOUNT):
        return Act(verb, piles_of=int(words[0])) if verb is Verb.PROVE else Act(verb, amount=Decimal(words[0]))
    if verb is Verb.PLACE_CUT_CARD:
        return Act(verb, Spot(Area.DECKS, card=int(words[0]) - 1))
    spot = spot_of(words[0]) if words and words[0] != "-" else None
    if verb is Verb.CALL_TOTAL and not words[1].isdigit():
        word = words[1].upper()
        return Act(verb, spot, total=int(word[4:]), soft=True) if "SOFT" in word else Act(verb, spot, word=Word[word])
    if verb is Verb.CALL_TOTAL:
        return Act(verb, spot, total=int(words[1]))
    return Act(verb, spot, Decimal(words[1]) if words[1:] else None)


def play(session, script):
    """Every act of the script must be marked right."""
    for text in filter(str.strip, script.split(",")):
        verdict = session.act(act_of(text), 0)
        assert verdict.right, f"{text}: {verdict.words}"
        session.layout()
    return session


def refused(session, text):
    verdict = session.act(act_of(text), 0)
    assert not verdict.right, text
    return verdict


def finish(session):
    """Deal on as the trainer shows it, and return the steps."""
    steps = []
    while not session.finished:
        steps.append(session.step)
        verdict = session.act(steps[-1].act, 0)
        assert verdict.right, verdict.words
    return steps
