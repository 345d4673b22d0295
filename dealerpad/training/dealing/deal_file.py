"""What a deal has besides its round, as a lesson or a score sheet spells it."""

from collections import Counter
from collections.abc import Iterator

from dealerpad.engine.chips import CHIPS, Stack
from dealerpad.engine.money import ZERO
from dealerpad.engine.moves import Move
from dealerpad.engine.rounds import Round
from dealerpad.files.documents import Inline
from dealerpad.files.fields import Section
from dealerpad.files.hand_notation import read_card, write_cards
from dealerpad.files.names import Names, keys
from dealerpad.files.notation import read_count, read_money, read_wager, read_yes_or_no
from dealerpad.training.dealing.calls import Calls
from dealerpad.training.dealing.deals import (
    BadRequest,
    BadSetting,
    BadWager,
    Deal,
    Exchange,
    FaceUpCard,
    Incident,
    Shift,
    Spoken,
    StackToRead,
    TrayCount,
)

_FLAGS = ("new-shoe", "by-hand", "cut-card", "coming-on", "taken-over")
_SLIP = keys("a key of a player's slip", "seat", "bets", "turn", "move", "free", "cards", "against-signal")
_BEFORE = keys(
    "a key of what comes before a round", "seat", "read", "cash", "chips", "wants", "from-hand", "slip", "has"
)
_MOST_OF_A_COLOR = 200
_read_move = Names("a move", {move.value: move for move in Move})
_read_calls = Names("an amount of calls", {calls.value: calls for calls in Calls})
_read_shift = Names("a kind of slip", {shift.value: shift for shift in Shift})
_read_color = Names("a chip's color", {chip.color: chip.color for chip in CHIPS})


def read_deal(section: Section, round: Round) -> Deal:
    new_shoe, by_hand, cut_card, coming_on, taken_over = (section.read(key, read_yes_or_no, False) for key in _FLAGS)
    return Deal(
        round,
        (*_slips(section), *(_before(field.section(_BEFORE)) for field in section.items_of("before"))),
        new_shoe,
        seed=section.read("seed", read_count, 0),
        calls=section.read("calls", _read_calls, Calls.FINISHED),
        by_hand=by_hand,
        cut_card=cut_card,
        coming_on=coming_on,
        taken_over=taken_over,
    )


def _slips(section: Section) -> Iterator[Incident]:
    def each(key: str) -> Iterator[tuple[Section, int, int]]:
        slips = (field.section(_SLIP) for field in section.items_of(key))
        return ((slip, slip.read("seat", read_count, 1), slip.read("turn", read_count, 1)) for slip in slips)

    yield from map(FaceUpCard, section.read_each("face-up-card", read_card))
    for slip, seat, _ in each("bad-wager"):
        bets = slip.entries_of("bets", read_wager).items()
        yield BadWager(seat, {wager: field.read(read_money) or ZERO for wager, field in bets})
    for slip, seat, turn in each("asks"):
        yield BadRequest(seat, turn, slip.read("move", _read_move, Move.HIT), slip.read("free", read_yes_or_no, False))
    for slip, seat, _ in each("sets"):
        yield BadSetting(seat, slip.read("cards", read_count, 0))
    for slip, seat, turn in each("speaks"):
        yield Spoken(seat, turn, slip.read("against-signal", read_yes_or_no, False))


def _before(section: Section) -> Incident:
    seat, chips = section.read("seat", read_count, 1), _chips(section, "chips")
    if shift := section.read("slip", _read_shift):
        return TrayCount(shift, chips, _chips(section, "has") or chips)
    if "read" in section:
        return StackToRead(seat, _chips(section, "read"))
    bills, from_hand = section.read_each("cash", read_money), section.read("from-hand", read_yes_or_no, False)
    return Exchange(seat, bills, chips, _chips(section, "wants"), from_hand)


def _chips(section: Section, key: str) -> Stack:
    counts = {color: field.read(read_count) or 0 for color, field in section.entries_of(key, _read_color).items()}
    return tuple(chip for chip in CHIPS for _ in range(min(counts.get(chip.color, 0), _MOST_OF_A_COLOR)))


def deal_document(deal: Deal) -> dict[str, object]:
    lists: dict[str, list[object]] = {}
    for incident in deal.incidents:
        key, written = _written(incident)
        lists.setdefault(key, []).append(written)
    flags = {key: True for key in _FLAGS if getattr(deal, key.replace("-", "_"))}
    return {**flags, "calls": deal.calls.value, "seed": deal.seed, **lists}


def _written(incident: Incident) -> tuple[str, object]:
    def colors(chips: Stack) -> Inline | None:
        return Inline(Counter(chip.color for chip in chips)) or None

    match incident:
        case FaceUpCard(card):
            return "face-up-card", write_cards((card,))
        case BadWager(seat, bets):
            return "bad-wager", Inline(seat=seat, bets={wager.value: amount for wager, amount in bets.items()})
        case BadRequest():
            return "asks", Inline(incident._asdict())
        case BadSetting(seat, played):
            return "sets", Inline(seat=seat, cards=played)
        case Spoken(seat, turn, against_signal):
            return "speaks", Inline({"seat": seat, "turn": turn, "against-signal": against_signal})
        case StackToRead(seat, chips):
            return "before", Inline(seat=seat, read=colors(chips))
        case TrayCount(shift, chips, on_slip):
            return "before", Inline(slip=shift.value, chips=colors(chips), has=colors(on_slip))
        case Exchange(seat, bills, chips, wants, from_hand):
            given = {"seat": seat, "cash": bills or None, "chips": colors(chips), "wants": colors(wants)}
            return "before", Inline(given | {"from-hand": from_hand})
