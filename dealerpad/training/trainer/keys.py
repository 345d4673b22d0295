"""The key of each act, and the letter that reaches each wager."""

from typing import NamedTuple

from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Act, Verb, verbs_for
from dealerpad.training.pay_in_hand import CHIP_KEYS

ENTER, ESCAPE, REACH, HINT, END, SIZE_IN = "Enter", "Esc", "Space", "?", "Ctrl+E", "E"
LEFT, RIGHT, UP, DOWN = "Left", "Right", "Up", "Down"
TO_DEALER, TO_DISCARDS = "D", "X"  # while the first cards go out
LOOKING = (("+, -, Ctrl+W", "Lean in; lean back; see the whole table"), ("*", "Cut the lit wager down, to count it"))
SPLIT_HANDS = "ZXCV"
_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


class Binding(NamedTuple):
    key: str
    does: str
    act: Act  # a spot with no seat, or none where the verb needs one, is completed by the trainee's seat


_BINDINGS = (
    Binding("C", "Close betting", Act(Verb.CLOSE_BETS)),
    Binding("R", "Refuse, or have a wager corrected", Act(Verb.REFUSE)),
    Binding("D", "Deal a card", Act(Verb.DEAL)),
    Binding("Shift+D", "Deal sideways", Act(Verb.DEAL, sideways=True)),
    Binding("I", "Offer insurance", Act(Verb.OFFER_INSURANCE)),
    Binding("Shift+I", "Close insurance", Act(Verb.CLOSE_INSURANCE)),
    Binding("Shift+E", "Offer even money", Act(Verb.EVEN_MONEY)),
    Binding("P", "Peek", Act(Verb.PEEK)),
    Binding("B", "Offer Bust Bonus", Act(Verb.OFFER_BUST_BONUS)),
    Binding("V", "Split a pair", Act(Verb.SPLIT)),
    Binding("L", "Give a lammer", Act(Verb.LAMMER)),
    Binding("Shift+L", "Collect lammers", Act(Verb.COLLECT_LAMMERS)),
    Binding("M", "Move lammers to Silver Stack", Act(Verb.MOVE_LAMMERS)),
    Binding("U", "Turn a bust under its wager", Act(Verb.TUCK)),
    Binding("X", "Discard", Act(Verb.DISCARD)),
    Binding("H", "Turn your hand", Act(Verb.TURN, Spot(Area.DEALER))),
    Binding("Y", "Qualifies", Act(Verb.QUALIFY, qualifies=True)),
    Binding("N", "Does not qualify", Act(Verb.QUALIFY, qualifies=False)),
    Binding("P", "Turn Play", Act(Verb.TURN, Spot(Area.PLAY))),
    Binding("O", "Turn Don't Play", Act(Verb.TURN, Spot(Area.DONT_PLAY))),
    Binding("T", "Take", Act(Verb.TAKE)),
    Binding("S", "Push", Act(Verb.PUSH)),
    Binding(SIZE_IN, "Size in even money", Act(Verb.PAY)),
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
    verb = Verb.REFUSE if act.verb is Verb.CORRECT else act.verb
    turned = Spot(act.spot.area) if verb is Verb.TURN and act.spot else None
    bare = Act(verb, turned, qualifies=act.qualifies, sideways=act.sideways)
    return next(binding.key for binding in _BINDINGS if binding.act == bare)


def legend(table: Table) -> list[tuple[str, str]]:
    """Every key that has a use at this table."""
    is_poker = table.game.is_poker
    return [
        ("1 to 6, D", "In the opening deal: that seat; yourself")
        if is_poker
        else ("1 to 7, D, X", "In the opening deal: that seat; yourself; burn"),
        ("1 to 9", "Pick your five from the left, then name the hand")
        if is_poker
        else ("Digits, Enter", "Call a total"),
        (f"{LEFT}, {RIGHT}", "Go to another seat"),
        *((each.key, each.does) for each in bindings(table).values() if not (is_poker and each.act.verb is Verb.DEAL)),
        (f"{REACH}, {UP}, {DOWN}", "Choose a side wager, before T, S, E or an amount. Space twice is the main one"),
        ("Digits, Enter", "Pay the chosen wager that amount"),
        (" ".join(reversed(CHIP_KEYS)), "With a wager chosen, add a chip by its color"),
        *LOOKING,
        (ESCAPE, "Put back what is in hand"),
        (HINT, "A hint, in Practice"),
        ("Enter, A, K", "After a round: go on; deal it again; open it in the calculator"),
        (f"Ctrl+O, {END}", "Options; leave the table"),
    ]
