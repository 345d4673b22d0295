"""Why a step must come first, told with the cards that lie face up."""

from dealerpad.engine.capitals import capital
from dealerpad.engine.cards import Cards, faces, total
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import Layout, known_cards
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.calls import proper_call
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.felt_changes import hand_at
from dealerpad.training.dealing.procedure import Procedure
from dealerpad.training.dealing.steps import Step
from dealerpad.training.dealing.turns import FIRST_CARDS

_IN_TURN = "and hands are played from your left."
_OF_STEPS = {
    Duty.CHECK_WAGERS: "{result} It must be corrected before the betting closes.",
    Duty.CLOSE_BETS: "The betting is still open, and nothing is dealt or settled until you close it.",
    Duty.BURN: "This shoe was just shuffled, so its first card is burned before anyone is dealt to.",
    Duty.IRREGULARITY: "{says} A dealer never mends that alone: the floor is called, and has the card discarded.",
    Duty.OPENING_DEAL: "The deal has reached {whom}. Cards go out from your left, and you come last.",
    Duty.OFFER_INSURANCE: "You have {yours} up, and with an ace up insurance is offered before you peek.",
    Duty.EVEN_MONEY: "{has}, a blackjack, against your {yours}. It is offered even money before you peek.",
    Duty.CLOSE_INSURANCE: "Insurance on your {yours} is still open, and must be closed before you peek.",
    Duty.PEEK: "You have {yours} up and have not peeked. A blackjack would end the round before anyone acts.",
    Duty.OFFER_BUST_BONUS: "Nobody has been offered Bust Bonus on your {yours}, and the hole card ends that chance.",
    Duty.REFUSE: "{has} and has asked for something that must be refused. {result}",
    Duty.HIT: "{who} has {points} and has asked for a card, " + _IN_TURN,
    Duty.SPLIT: "{has} and has asked to split, so the pair is spread before any card is dealt.",
    Duty.SECOND_CARD: "{who} has only {cards}, and a split hand is played out before the next one.",
    Duty.DOUBLE: "{who} has doubled on {points} and is owed one card, " + _IN_TURN,
    Duty.LAMMER: "{has} and has asked for a free {move}. Its lammer goes down before any card does.",
    Duty.CALL_TOTAL: "{has}, and you have not called that total. It is called before you go on.",
    Duty.DEALERS_CALL: "{has}, and you have not called that hand. It is called before you go on.",
    Duty.TUCK: "{has} and has busted, but its wager shows what the lammers are worth. The cards go under it.",
    Duty.DISCARD: "{has} and is settled. Those cards are discarded before you go on.",
    Duty.HOLE_CARD: "Nobody has a decision left, and the hole card under your {yours} is still face down.",
    Duty.DRAW: "You have {yours}, which is {your_total}, and must draw because a hand is still live.",
    Duty.DRAW_FOR_SIDE_WAGER: "You have {yours}, which is {your_total}, and must draw, as a side wager rides on it.",
    Duty.MOVE_LAMMERS: "{who} still has a lammer beside it. Won or lost, it goes to Silver Stack to be counted.",
    Duty.COLLECT_LAMMERS: "{who} still has a lammer on the felt. It is the house's, and goes back to the rack.",
    Duty.CHECK_SETTING: "{who} has {played} cards on Play, which takes one to five. That is put right before you turn.",
    Duty.TURN_DEALER: "Every hand is set and your seven are still face down. Your hand is shown first.",
    Duty.BEST_FIVE: "You have {yours} and have not picked the best five, which every Ante is settled against.",
    Duty.NAME_HAND: "You have {yours} and have not named the hand. Players hear it before their cards are turned.",
    Duty.QUALIFY: "You have {yours} and have not said whether that qualifies, which decides every Ante.",
    Duty.TURN_PLAY: "{who}'s cards on Play are still face down, and seats are settled one at a time from your right.",
    Duty.TURN_DONT_PLAY: "{who}'s cards on Don't Play are still face down, and its other wagers need all seven.",
    Duty.FLOOR: "{why}",
    Duty.SWEEP: "Every wager is settled, and only the cards are left on the felt.",
}
_FROM_THE_RIGHT = "Wagers are settled from your right."
_OF_WAGERS = {
    Duty.SIDE_WAGERS: "Your {up} has decided it, so it is settled before anyone acts.",
    Duty.EVEN_MONEY: "The player took even money, which is paid at once.",
    Duty.AFTER_PEEK: "The peek has decided it, so it is settled before anyone acts.",
    Duty.PAY_AT_ONCE: "It has won whatever you draw, so it is paid in its turn.",
    Duty.BUST: "A bust loses at once, before you go on.",
    Duty.SURRENDER: "The player has surrendered, which is settled before you go on.",
    Duty.RESCUE: "The player has asked for a rescue, which is settled before you go on.",
    Duty.BUST_BONUS: Duty.BUST_BONUS.why,
    Duty.ENVY: "Envy is paid before the cards come off.",
}


def cards_at(procedure: Procedure, spot: Spot) -> Cards:
    """The cards that the dealer can see there."""
    layout = procedure.layout()
    if spot.area is Area.DEALER:
        return known_cards(laid for laid in layout.dealer if laid.face_up)
    return known_cards(hand_at(layout, spot).cards)


def call_at(procedure: Procedure, spot: Spot) -> Act:
    seat = procedure.layout().seat(spot.seat or 0)
    is_split = seat is not None and len(seat.hands) > 1
    return proper_call(procedure.plan.table, spot, cards_at(procedure, spot), is_split=is_split)


def holding(procedure: Procedure, spot: Spot) -> str:
    """Seat 5 has K♥ 4♠. Nothing where no card lies face up."""
    layout = procedure.layout()
    cards = _face_up(layout, spot)
    return f"{_who(layout, spot)} {'has' if spot.seat else 'have'} {faces(cards)}" if cards else ""


def why_first(procedure: Procedure, missed: Step, later: Step | None) -> str:
    """`later` is the step that the dealer went on to, if the act was one."""
    if missed.if_missed:
        return missed.if_missed
    layout, spot = procedure.layout(), missed.spot
    yours, cards, seat = _face_up(layout, Spot(Area.DEALER)), _face_up(layout, spot), layout.seat(spot.seat or 0)
    if missed.lines:
        finished, wager = procedure.plan.round.seat(spot.seat or 0), spot.wager
        if wager is Wager.ANTE and seat:
            cards = known_cards(laid for laid in seat.play if laid.face_up)
        elif wager is not Wager.MAIN and finished and not layout.table.game.is_poker:
            cards = finished.first_two if wager and layout.table.needs(wager) in FIRST_CARDS else ()
        with_cards = f", with {faces(cards)}," if cards else ""
        order = _order(missed, later).format(up=faces(yours[:1]))
        return f"{capital(procedure.plan.where(missed.lines[0]))}{with_cards} is not settled yet. {order}"
    return _OF_STEPS[missed.duty].format(
        has=holding(procedure, spot) or f"{_who(layout, spot)} has no cards",
        who=_who(layout, spot),
        whom=_who(layout, spot).lower(),
        cards=faces(cards),
        points=total(cards),
        yours=faces(yours),
        your_total=total(yours),
        played=len(seat.play) if seat and seat.play else "no",
        move=missed.says.lower(),
        says=missed.says,
        result=missed.result,
        why=missed.why,
    )


def _order(missed: Step, later: Step | None) -> str:
    if later and later.duty is Duty.ENVY and missed.duty is not Duty.ENVY:
        return "Envy comes after every wager."
    is_leftward = later is not None and (later.spot.seat or 9) < (missed.spot.seat or 0)
    if later and is_leftward and later.duty is missed.duty:
        return _FROM_THE_RIGHT
    if missed.duty in _OF_WAGERS:
        return _OF_WAGERS[missed.duty]
    if later and is_leftward:
        return _FROM_THE_RIGHT
    if later and later.act.verb in (Verb.MOVE_LAMMERS, Verb.COLLECT_LAMMERS):
        return "Lammers stay where they are until the money that they bear on has moved."
    return "Money moves first, from your right, and the cards go last."


def _who(layout: Layout, spot: Spot) -> str:
    seat = layout.seat(spot.seat or 0)
    if seat is None:
        return "You"
    return f"Seat {seat.number}'s hand {spot.hand}" if spot.hand and len(seat.hands) > 1 else f"Seat {seat.number}"


def _face_up(layout: Layout, spot: Spot) -> Cards:
    seat = layout.seat(spot.seat or 0)
    cards = (*hand_at(layout, spot).cards, *seat.play, *seat.dont_play) if seat else layout.dealer
    return known_cards(laid for laid in cards if laid.face_up and (seat or spot.area is Area.DEALER))
