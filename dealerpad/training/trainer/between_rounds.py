"""What a touch or a key comes to while money is being changed, the tray counted, or the decks cut."""

from dealerpad.layout.layout import CutCard, Layout
from dealerpad.layout.spots import Area, Spot
from dealerpad.layout.touches import Carried, Touch
from dealerpad.training.dealing.acts import Act, Verb
from dealerpad.training.dealing.heaps import PILES_OF
from dealerpad.training.pay_in_hand import PayInHand

HANDFULS = (1, 4, 5, 20)  # the chips that one click in the tray can take
CUT_KEY = "G"
INTO_TRAY, INTO_DROP_BOX = Act(Verb.PUT_AWAY, Spot(Area.TRAY)), Act(Verb.PUT_AWAY, Spot(Area.DROP_BOX))
# The words on its button, its key, and the act. A chip's letter is not free.
OFFERS = (
    ("Bring in", "I", Act(Verb.BRING_IN)),
    ("Call amount", "Enter", Act(Verb.CALL_AMOUNT)),
    ("Set chips out", "Enter", Act(Verb.CUT_OUT)),
    (f"Prove in {PILES_OF[4]}", "Shift+V", Act(Verb.PROVE, piles_of=4)),
    (f"Prove in {PILES_OF[5]}", "V", Act(Verb.PROVE, piles_of=5)),
    ("Pass", "S", Act(Verb.PASS)),
    ("Drop cash", "X", INTO_DROP_BOX),
    ("Into the tray", "T", INTO_TRAY),
    ("Sign", "Y", Act(Verb.SIGN)),
    ("Clear hands", "Shift+C", Act(Verb.CLEAR_HANDS)),
)
_AT_A_TOUCH = {
    Area.OFFER: Act(Verb.BRING_IN),
    Area.DROP_BOX: INTO_DROP_BOX,
    Area.FLOOR: Act(Verb.CALL_FLOOR),
    Area.SENSOR_LOCK: Act(Verb.CLOSE_BETS),
}
WHAT_IT_NEEDS = {
    Verb.CALL_AMOUNT: "Type the amount first, then press Enter.",
    Verb.CUT_OUT: "Click the chips in the tray first.",
}


def is_shuffling(layout: Layout) -> bool:
    return layout.cut_card not in (None, CutCard.OUT)


def with_what_is_in_hand(act: Act, pay: PayInHand) -> Act | None:
    """None for an act that needs an amount or chips, and has none."""
    if act.verb is Verb.CALL_AMOUNT:
        return act._replace(amount=pay.amount) if pay.typed and pay.amount else None
    if act.verb is Verb.CUT_OUT:
        return act._replace(chips=pay.chips) if pay.chips else None
    return act


def with_cut_card(layout: Layout) -> Act | None:
    if layout.cut_card is CutCard.CUT:
        return None
    return Act(Verb.OFFER_CUT if layout.cut_card is CutCard.BESIDE_DECKS else Verb.CUT)


def touched(layout: Layout, spot: Spot | None, pay: PayInHand) -> Act | None:
    if spot is None:
        return None
    if spot.area is Area.CUT_CARD or (spot.area is Area.DECKS and layout.cut_card is CutCard.IN_DECKS):
        return with_cut_card(layout)
    if spot.area is Area.DECKS:
        return Act(Verb.PLACE_CUT_CARD, spot) if spot.card is not None else None
    if spot.area is Area.OUTGOING:
        return Act(Verb.CUT_OUT, chips=pay.chips) if pay.chips else Act(Verb.PASS) if layout.outgoing else None
    if spot.area is Area.SLIP:
        return Act(Verb.SIGN) if layout.slip and layout.slip.face_up else None
    is_paid_out = spot.area is Area.OFFER and bool(layout.incoming)  # those chips are the player's now
    return None if is_paid_out else _AT_A_TOUCH.get(spot.area)


def dragged(layout: Layout, start: Touch, end: Touch, pay: PayInHand) -> Act | None:
    source, place = start.spot and start.spot.area, end.spot and end.spot.area
    if source in (Area.INCOMING, Area.COUNT):
        return {Area.TRAY: INTO_TRAY, Area.DROP_BOX: INTO_DROP_BOX}.get(place) if place else None
    if source is Area.OUTGOING:
        return Act(Verb.PASS) if layout.outgoing and place is not Area.OUTGOING else None
    if source is Area.TRAY:
        return Act(Verb.CUT_OUT, chips=pay.chips) if pay.chips and place is Area.OUTGOING else None
    if source is Area.CUT_CARD and layout.cut_card is CutCard.CUT:
        return touched(layout, end.spot, pay) if place is Area.DECKS else None
    return touched(layout, start.spot, pay) if source in (Area.OFFER, Area.CUT_CARD) else None


def picked_up(layout: Layout, spot: Spot | None) -> Carried | None:
    if spot is None or spot.area is Area.CUT_CARD:
        return Carried(cut_card=True) if spot else None
    heap = layout.heap_at(spot)
    return Carried(chips=heap.piles[0].chips[:20] if heap.piles else (), bills=len(heap.bills)) if heap else None
