"""How a player asks for a move: by hand, in words, or with the two at odds."""

from typing import Any

from dealerpad.engine.moves import Move, is_live, refusal
from dealerpad.engine.tables import Table
from dealerpad.layout.layout import Signal
from dealerpad.layout.spots import hand_spot
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.deals import Spoken
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.step_plan import Plan
from dealerpad.training.dealing.steps import Gate, Need
from dealerpad.training.dealing.turns import Turn

# A rescue has no signal in common use. It gives up a hand, so it borrows surrender's.
_SIGNALS = {
    Move.STAND: Signal.WAVE,
    Move.DOUBLE: Signal.ONE_FINGER,
    Move.SPLIT: Signal.TWO_FINGERS,
    Move.SURRENDER: Signal.LINE,
    Move.RESCUE: Signal.LINE,
}
_SAYINGS = {Move.HIT: ("Hit me", "Card, please", "One more"), Move.STAND: ("I'll stay", "I'm good", "No more")}


def has_choice(table: Table, turn: Turn) -> bool:
    """Of a hand that stands. One that can take no card gives no signal."""
    moves = (Move.HIT, Move.RESCUE)
    return is_live(table, turn.seat, turn.number) and not all(refusal(table, turn.seat, turn.number, m) for m in moves)


def voice(plan: Plan, turn: Turn, move: Move, words: str = "") -> dict[str, Any]:
    """A step's fields. Until a trainee has learned the signals, the players say what theirs mean."""
    signal = _SIGNALS.get(move) or (Signal.TAP, Signal.SCRATCH)[(plan.deal.seed + turn.seat.number) % 2]
    says = "" if plan.deal.by_hand else words or str(move).capitalize()
    return {"signal": signal, "signal_hand": turn.number, "says": says}


def ask_for_signal(plan: Plan, index: int, turn: Turn, after: Gate) -> Gate:
    """Where the player speaks at this turn. Against a signal, asking is a good habit and following it is as right."""
    seat, move = turn.seat.number, turn.move
    spoken = next((each for each in plan.incidents(Spoken) if each[:2] == (seat, index)), None)
    if spoken is None or move is None or move not in _SAYINGS:
        return ()
    shown = voice(plan, turn, move)
    said = next(other for other in _SAYINGS if other is not move) if spoken.against_signal else move
    says = _SAYINGS[said][(plan.deal.seed + index) % len(_SAYINGS[said])]
    made = f"but {shown['signal']}" if spoken.against_signal else "and makes no signal"
    step = plan.add(
        Duty.SIGNAL,
        Act(Verb.ASK_SIGNAL, hand_spot(seat, turn.number)),
        f"Seat {seat} says “{says}” {made}. Ask for the signal.",
        after,
        need=Need.TAUGHT if spoken.against_signal else Need.REQUIRED,
        question="" if spoken.against_signal else "Ask for the signal.",
        result=f"Seat {seat} {shown['signal']}.",
        if_missed=f"Seat {seat} said “{says}” {made}. The camera cannot hear, so only a signal is acted on.",
        **(shown if spoken.against_signal else {}) | {"says": says},
    )
    return (step,)
