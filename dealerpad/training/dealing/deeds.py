"""An act in the past tense. An audition says nothing at the time, so its sheet must tell what was done."""

from dealerpad.engine.chips import worth
from dealerpad.engine.money import dollars
from dealerpad.layout.spots import Area
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.calls import call_text

_DID = {
    Verb.CORRECT: "asked for a wager to be corrected",
    Verb.CLOSE_BETS: "closed the betting",
    Verb.DEAL: "dealt a card",
    Verb.OFFER_INSURANCE: "offered insurance",
    Verb.EVEN_MONEY: "offered even money",
    Verb.CLOSE_INSURANCE: "closed insurance",
    Verb.PEEK: "peeked",
    Verb.OFFER_BUST_BONUS: "offered Bust Bonus",
    Verb.REFUSE: "refused the player",
    Verb.LAMMER: "gave a lammer",
    Verb.SPLIT: "split the cards",
    Verb.TUCK: "put the cards under the wager",
    Verb.TURN: "turned the cards",
    Verb.PICK: "picked five cards",
    Verb.NAME_HAND: "named your hand",
    Verb.QUALIFY: "said whether you qualify",
    Verb.TAKE: "took",
    Verb.PUSH: "pushed",
    Verb.PAY: "paid",
    Verb.MOVE_LAMMERS: "moved lammers to Silver Stack",
    Verb.COLLECT_LAMMERS: "collected lammers",
    Verb.DISCARD: "discarded",
    Verb.SWEEP: "swept",
    Verb.ALERT: "alerted the floor",
    Verb.BRING_IN: "brought the money in",
    Verb.CALL_AMOUNT: "called",
    Verb.PROVE: "proved chips",
    Verb.PASS: "passed the chips",
    Verb.PUT_AWAY: "put money away",
}


def what_was_done(act: Act) -> str:
    """Nothing where the mistake's own words tell it."""
    if act.verb is Verb.CALL_TOTAL:
        return f"You called “{call_text(act)}”."
    if act.verb not in _DID:
        return ""
    spot, amount = act.spot, act.amount or worth(act.chips)
    words = [_DID[act.verb], dollars(amount) if amount else ""]
    if spot and (spot.wager or spot.area is Area.LAMMERS) and act.verb in (Verb.TAKE, Verb.PUSH, Verb.PAY):
        what = "the toke" if spot.area is Area.TOKE else spot.wager.label if spot.wager else "the lammers"
        words.append(f"{'on ' * bool(amount)}{what}")
    if spot and (spot.seat or spot.area is Area.DEALER):
        words.append(f"at seat {spot.seat}" if spot.seat else "at your own place")
    return f"You {' '.join(filter(None, words))}."
