"""The key of each act, and the letter that reaches each wager."""

from typing import NamedTuple

from dealerpad.engine.poker import Category
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.layout.spots import Area, Spot
from dealerpad.training.dealing.acts import Act, Verb, Word, verbs_for
from dealerpad.training.pay_in_hand import CHIP_KEYS
from dealerpad.training.trainer import between_rounds

ENTER, ESCAPE, REACH, HINT, END, SIZE_IN = "Enter", "Esc", "Space", "?", "Ctrl+E", "E"
LEFT, RIGHT, UP, DOWN = "Left", "Right", "Up", "Down"
TO_DEALER, TO_DISCARDS = "D", "X"  # while the first cards go out
LOOKING = (("+, -, Ctrl+W", "Lean in; lean back; see the whole table"), ("*", "Cut the lit wager down, to count it"))
SPLIT_HANDS, TOKE, SOFT = "ZXCV", "Y", "Alt+"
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
    Binding("J", "Call “Blackjack”", Act(Verb.CALL_TOTAL, word=Word.BLACKJACK)),
    Binding("O", "Call “Too many”", Act(Verb.CALL_TOTAL, word=Word.TOO_MANY)),
    Binding("Q", "Ask for the signal", Act(Verb.ASK_SIGNAL)),
    Binding("A", "Alert the floor, and go on", Act(Verb.ALERT)),
    Binding("F", "Call the floor, and wait", Act(Verb.CALL_FLOOR)),
    Binding("Shift+T", "Put a toke in the toke box", Act(Verb.PUT_AWAY, Spot(Area.TOKE_BOX))),
    Binding("Shift+C", "Clear your hands", Act(Verb.CLEAR_HANDS)),
    Binding("W", "Sweep", Act(Verb.SWEEP)),
)


def _wager_keys() -> dict[Wager, str]:
    """A wager with no letter takes the first of its name, or of the alphabet, that no table could have beside it."""
    keys = {wager: wager.definition.letter for wager in Wager}
    for wager in [wager for wager in Wager if not keys[wager]]:
        games = set(wager.definition.games)
        beside = (other for other in Wager if not other.definition.games or games & set(other.definition.games))
        taken = SPLIT_HANDS + TOKE + "".join(keys[other] for other in beside)
        keys[wager] = next(key for key in wager.upper() + _ALPHABET if key.isalpha() and key not in taken)
    return keys


WAGER_KEYS = _wager_keys()


def bindings(table: Table) -> dict[str, Binding]:
    """Those that have a use at this table, by key."""
    verbs = verbs_for(table)

    def is_used(act: Act) -> bool:
        if act.spot and act.spot.area in (Area.PLAY, Area.DONT_PLAY):
            return table.game.is_poker
        return act.verb in verbs and not (act.sideways and table.game.is_poker)

    return {binding.key: binding for binding in _BINDINGS if is_used(binding.act)}


def key_of(act: Act) -> str:
    """The key that does this act, once its place is settled."""
    if act.verb is Verb.NAME_HAND:
        return str(Category(act.category or 0) + 1)
    if act.verb is Verb.CALL_TOTAL and act.word in (None, Word.PUSH_22):
        return f"{SOFT * act.soft}{(act.total or 22) % 10}"
    if act.verb is Verb.PLACE_CUT_CARD and act.spot:
        return str((act.spot.card or 0) + 1)
    if act.verb in (Verb.OFFER_CUT, Verb.CUT):
        return between_rounds.CUT_KEY
    verb = Verb.REFUSE if act.verb is Verb.CORRECT else act.verb
    place = Spot(act.spot.area) if verb in (Verb.TURN, Verb.PUT_AWAY) and act.spot else None
    bare = Act(verb, place, qualifies=act.qualifies, sideways=act.sideways, word=act.word, piles_of=act.piles_of)
    return next(
        key for _, key, each in (*((None, it.key, it.act) for it in _BINDINGS), *between_rounds.OFFERS) if each == bare
    )


def legend(table: Table) -> list[tuple[str, str]]:
    """Every key that has a use at this table."""
    is_poker = table.game.is_poker
    return [
        ("1 to 6, D", "In the opening deal: that seat; yourself")
        if is_poker
        else ("1 to 7, D, X", "In the opening deal: that seat; yourself; burn"),
        ("1 to 9", "Pick your five from the left, then name the hand")
        if is_poker
        else ("0 to 9", "Call a total by its last digit: 7 for 17. Typing both digits works too"),
        *[(f"{SOFT}digit", "Call a soft hand both ways: Alt+7 for “7 or 17”")] * (not is_poker),
        (f"{LEFT}, {RIGHT}", "Go to another seat"),
        *((each.key, each.does) for each in bindings(table).values() if not (is_poker and each.act.verb is Verb.DEAL)),
        (f"{REACH}, {UP}, {DOWN}", "Choose a side wager, before T, S, E or an amount. Space twice is the main one"),
        ("Digits, Enter", "Pay the chosen wager that amount"),
        (" ".join(reversed(CHIP_KEYS)), "With a wager chosen, add a chip by its color"),
        ("Digits, a color", "Between rounds: take that many chips. Enter sets them out, or calls a typed amount"),
        *((key, f"Between rounds: {words.lower()}") for words, key, _ in between_rounds.OFFERS[:-1] if key != ENTER),
        *[(f"{between_rounds.CUT_KEY}, 1 to 4", "After a shuffle: offer the cut, and cut; place the cut card")]
        * (not is_poker),
        *LOOKING,
        (ESCAPE, "Put back what is in hand"),
        (HINT, "A hint, in Practice"),
        ("Enter, A, K", "After a round: go on; deal it again; open it in the calculator"),
        (f"Ctrl+O, {END}", "Options; leave the table"),
    ]
