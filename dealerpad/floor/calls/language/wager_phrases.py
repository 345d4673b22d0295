"""The phrases that name a wager or a seat, or say that something was not so."""

from dealerpad.engine.poker import Category
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import KINDS, SENSORS, Wager
from dealerpad.floor.calls.facts import Likeness
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.tokens import Token, WordError

NAMES, PHRASES = Grammar(), Grammar()  # before the amounts and meters are found, and after
_OPPOSITES = {Likeness.SUITED: Likeness.OFFSUIT, Likeness.ONE_COLOR: Likeness.MIXED_COLORS}
_FLUSHES = (Category.FLUSH, Category.STRAIGHT_FLUSH)
_UNMADE = "wager|jackpot|side|move|double|split|resplit|envy|even_money|toke"


@NAMES.rule("wager|jackpot|side bet", "wager side")
def _wager_bet(scene: Scene, wager: Token, _: Token) -> Rewrite:
    return [wager]


@NAMES.rule("hand bet")
def _flush_bet(scene: Scene, hand: Token, bet: Token) -> Rewrite:
    """ "The flush bet", but not "a flush, bet $5"."""
    is_amount_next = scene.following.is_beside("money", "number", "figure") and not hand.follows("on", "the")
    is_wager = scene.table.game.is_poker and hand.value in _FLUSHES and bet.word in ("bet", "wager")
    return [hand, ("side", None)] if is_wager and not is_amount_next and scene.before.kind != "card_word" else None


@NAMES.rule("side ~wager")
def _side_wager(scene: Scene, _: Token, wager: Token) -> Rewrite:
    return [wager] if not wager.follows("and") and scene.before.kind != "money" else None


@NAMES.rule("wager jackpot")
def _wagers_jackpot(scene: Scene, wager: Token, jackpot: Token) -> Rewrite:
    """ "Ladies jackpot" is the sensor that reads the same cards as that wager."""
    sensor = _sensor_for(scene, wager)
    if sensor is None and wager.value in scene.table.wagers and wager.value is not Wager.MAIN:
        raise WordError(f"This table has no {wager.text} jackpot.", jackpot)
    return sensor


@NAMES.rule("jackpot wager")
def _jackpot_on(scene: Scene, _: Token, wager: Token) -> Rewrite:
    """But in "jackpot ladies $5" they are two wagers."""
    has_own_amount = scene.following.kind == "money" and scene.following.value > 1
    return None if has_own_amount or scene.before.kind == "wager" else _sensor_for(scene, wager)


def _sensor_for(scene: Scene, wager: Token) -> Rewrite:
    if wager.value in SENSORS:
        return [wager]
    sensors = scene.table.sensors
    alike = [each for each in sensors if KINDS[sensors[each].paytable.kind] is wager.value.definition.reads]
    return [("wager", scene.forks.pick(alike))] if alike else None


@NAMES.rule("wager|jackpot unlit|look")
def _not_lit(scene: Scene, sensor: Token, word: Token) -> Rewrite:
    is_sensor = sensor.kind == "jackpot" or sensor.value in SENSORS
    return [] if is_sensor and (word.kind == "unlit" or word.word == "off") else None


@PHRASES.rule("seat number")
def _seat(scene: Scene, _: Token, number: Token) -> Rewrite:
    return [("seat_at", number.value)]


@PHRASES.rule("number player")
def _several_players(scene: Scene, count: Token, players: Token) -> Rewrite:
    if players.word == "players" and not players.after and count.value < 8:
        raise WordError("Say each player by seat, as in “seat 3 has 20, $25, seat 5 has 18, $10”.", players)
    return None


@PHRASES.rule("not look")
def _unlike(scene: Scene, _: Token, look: Token) -> Rewrite:
    return [("look", _OPPOSITES[look.value])] if look.value in _OPPOSITES else None


@PHRASES.rule("not qualifies")
def _no_qualifier(scene: Scene, _: Token, qualifies: Token) -> Rewrite:
    return [("qualifies", False)] if qualifies.value else None


PHRASES.drops(f"not {_UNMADE} or {_UNMADE}", f"not {_UNMADE}")


@PHRASES.rule("wager|elsewhere")
def _offered(scene: Scene, name: Token) -> Rewrite:
    table, wager = scene.table, name.value
    if wager in table.wagers or (wager is Wager.SUPER_BONUS and table.game.is_players_edge):
        return None
    label, offered = wager.label if wager else "that wager", ", ".join(each.label for each in table.wagers)
    raise WordError(f"{name.quoted}: this table does not offer {label}. It has {offered}.", name)


@PHRASES.rule("wager result")
def _wagers_result(scene: Scene, wager: Token, result: Token) -> Rewrite:
    """ "Ladies lost" decides that wager. "Ladies won" does not say by which row, and adds nothing."""
    if wager.value is scene.table.game.base_wager or result.follows("he", "i", "asks"):
        return None
    is_asked = wager.follows("asks") or scene.following.follows("?")
    return [wager] if is_asked or result.value is Outcome.WIN else [wager, result.as_a("wager_result", result.value)]


@PHRASES.rule("hand result")
def _flush_wagers_result(scene: Scene, hand: Token, result: Token) -> Rewrite:
    is_wager = hand.follows("on") and hand.value in _FLUSHES
    return _wagers_result(scene, hand, result) if is_wager and result.value is Outcome.LOSE else None
