"""The key of each act, and the letter that reaches each wager."""

from typing import NamedTuple

from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Act, Verb, verbs_for

ENTER, ESCAPE, BACKSPACE, REACH, HINT = "Enter", "Esc", "Backspace", "Space", "?"
TAKE_PART, END = "Shift+T", "Ctrl+E"
TO_DEALER, TO_DISCARDS = "D", "X"  # for a card that is in hand
SPLIT_HANDS = "ZXCV"
_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


class Binding(NamedTuple):
    key: str
    does: str
    act: Act  # a spot with no seat, or none where the verb needs one, is completed by the seat in play


_BINDINGS = (
    Binding("C", "Close betting", Act(Verb.CLOSE_BETS)),
    Binding("R", "Refuse, correct", Act(Verb.REFUSE)),
    Binding("D", "Deal", Act(Verb.DEAL)),
    Binding("Shift+D", "Deal sideways", Act(Verb.DEAL, sideways=True)),
    Binding("I", "Offer insurance", Act(Verb.OFFER_INSURANCE)),
    Binding("Shift+I", "Close insurance", Act(Verb.CLOSE_INSURANCE)),
    Binding("E", "Even money", Act(Verb.EVEN_MONEY)),
    Binding("P", "Peek", Act(Verb.PEEK)),
    Binding("B", "Bust Bonus", Act(Verb.OFFER_BUST_BONUS)),
    Binding("V", "Split a pair", Act(Verb.SPLIT)),
    Binding("L", "Give a lammer", Act(Verb.LAMMER)),
    Binding("Shift+L", "Collect", Act(Verb.COLLECT_LAMMERS)),
    Binding("M", "To Silver Stack", Act(Verb.MOVE_LAMMERS)),
    Binding("U", "Under wager", Act(Verb.TUCK)),
    Binding("X", "Discard", Act(Verb.DISCARD)),
    Binding("H", "Turn your hand", Act(Verb.TURN, Spot(Area.DEALER))),
    Binding("Y", "Qualifies", Act(Verb.QUALIFY, qualifies=True)),
    Binding("N", "Does not qualify", Act(Verb.QUALIFY, qualifies=False)),
    Binding("P", "Turn Play", Act(Verb.TURN, Spot(Area.PLAY))),
    Binding("O", "Turn Don't Play", Act(Verb.TURN, Spot(Area.DONT_PLAY))),
    Binding("T", "Take", Act(Verb.TAKE)),
    Binding("S", "Push", Act(Verb.PUSH)),
    Binding("F", "Call the floor", Act(Verb.CALL_FLOOR)),
    Binding("W", "Sweep", Act(Verb.SWEEP)),
)


def _wager_keys() -> dict[Wager, str]:
    """A wager with no letter takes the first of its name, or of the alphabet, that no table could have beside it."""
    keys = {wager: wager.definition.letter for wager in Wager}
    for wager in [wager for wager in Wager if not keys[wager]]:
        games = set(wager.definition.games)
        beside = (other for other in Wager if not other.definition.games or games & set(other.definition.games))
        taken = SPLIT_HANDS + "".join(keys[other] for other in beside)
        keys[wager] = next(key for key in wager.upper() + _ALPHABET if key.isalpha() and key not in taken)
    return keys


WAGER_KEYS = _wager_keys()


def bindings(table: Table) -> dict[str, Binding]:
    """Those that have a use at this table, by key."""
    verbs = verbs_for(table)

    def is_used(act: Act) -> bool:
        if act.spot and act.spot.area is not Area.DEALER:
            return table.game.is_poker
        return act.verb in verbs and not (act.sideways and table.game.is_poker)

    return {binding.key: binding for binding in _BINDINGS if is_used(binding.act)}


def key_of(act: Act) -> str:
    """The key that does this act, once its place is settled."""
    if act.verb is Verb.NAME_HAND:
        return str(Category(act.category or 0) + 1)
    if act.verb is Verb.PAY:
        return ENTER
    verb = Verb.REFUSE if act.verb is Verb.CORRECT else act.verb
    turned = Spot(act.spot.area) if verb is Verb.TURN and act.spot else None
    bare = Act(verb, turned, qualifies=act.qualifies, sideways=act.sideways)
    return next(binding.key for binding in _BINDINGS if binding.act == bare)


def takes_parts(table: Table) -> bool:
    """Only a surrender or a rescue leaves the player some of a wager."""
    return table.offers_surrender or table.game.is_players_edge


def legend(table: Table) -> list[tuple[str, str]]:
    digits = ("1–9", "Pick, name") if table.game.is_poker else ("0–9", "Call a total")
    part = [(TAKE_PART, "Take part")] if takes_parts(table) else []
    return [*((each.key, each.does) for each in bindings(table).values()), *part, digits, (REACH, "Choose wager")]
