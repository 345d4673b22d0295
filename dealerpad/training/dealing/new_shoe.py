"""The cut card comes out in a round. Once that is finished: the shuffle, the cut and the burn."""

from functools import partial

from dealerpad.layout.layout import CutCard, LaidSeat, Layout
from dealerpad.layout.plan.proportions import QUARTERS
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing import felt_changes
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.duties import Duty
from dealerpad.training.dealing.step_plan import Plan

FINISH_THE_ROUND = "The cut card is out, but the round is dealt to its end and swept before the shuffle is called."
_PLACED = "It goes near the back, so that the shoe's last cards are never dealt. Houses set just how far."


def _cut_card(place: CutCard, layout: Layout) -> Layout:
    return layout._replace(cut_card=place)


def _shuffled(layout: Layout) -> Layout:
    """The players have picked up their chips meanwhile."""
    seats = tuple(LaidSeat(seat.number) for seat in layout.seats)
    return layout._replace(seats=seats, cut_card=CutCard.BESIDE_DECKS, shoe_left=0, discards=0)


def _loaded(layout: Layout) -> Layout:
    return layout._replace(cut_card=None, shoe_left=len(layout.table.game.deck) * layout.table.decks)


def write_new_shoe(plan: Plan) -> None:
    plan.last_of(Duty.OPENING_DEAL).changes += (partial(_cut_card, CutCard.OUT),)
    steps = (
        (
            Act(Verb.ALERT),
            "The cut card came out. Alert the floor: “Shuffle.”",
            _shuffled,
            "The floor only needs to hear of a shuffle, so you do not wait for an answer.",
            "The cut card came out in that round, so the floor is alerted and the cards are shuffled.",
        ),
        (
            Act(Verb.OFFER_CUT),
            "Offer the cut card to a player.",
            partial(_cut_card, CutCard.IN_DECKS),
            "A player cuts, so that nobody can say the dealer chose where the shoe starts.",
            "The cards are shuffled, and no player has been offered the cut.",
        ),
        (
            Act(Verb.CUT),
            "Cut the decks at the card.",
            partial(_cut_card, CutCard.CUT),
            "The cards in front of the cut card go to the back.",
            "The player has put the cut card in, and the decks are still to be cut there.",
        ),
        (
            Act(Verb.PLACE_CUT_CARD, Spot(Area.DECKS, card=QUARTERS - 1)),
            "Place the cut card near the back, and load the shoe.",
            _loaded,
            _PLACED,
            f"The cut card is not placed yet. {_PLACED}",
        ),
        (
            Act(Verb.DEAL, Spot(Area.DISCARDS)),
            "Burn a card: deal it to the discards.",
            felt_changes.burn,
            Duty.BURN.why,
            "The shoe is loaded, and its first card is still to be burned.",
        ),
    )
    with plan.scene():
        for act, prompt, change, why, if_missed in steps:
            plan.add(Duty.NEW_SHOE, act, prompt, (plan.steps[-1],), change, why=why, working=why, if_missed=if_missed)
