"""The phrases of Match-Up and Match-Down, whose rows count the cards that match."""

from dealerpad.engine.events import matches
from dealerpad.engine.wagers import Wager
from dealerpad.floor.calls.facts import Likeness, Named, SaidSeat
from dealerpad.floor.calls.language.grammar import Grammar, Rewrite, Scene
from dealerpad.floor.calls.language.tokens import Token, WordError

PHRASES = Grammar()
_TWO_SUITED, _ONE_OF_EACH = matches.MATCH_EVENTS[:2]
_ROWS = {
    (2, Likeness.SUITED): _TWO_SUITED,
    (1, Likeness.SUITED): matches.ONE_SUITED,
    (2, Likeness.OFFSUIT): matches.TWO_UNSUITED,
    (1, Likeness.OFFSUIT): matches.ONE_UNSUITED,
}
_WAGERS = (Wager.MATCH_UP, Wager.MATCH_DOWN)


def _row(count: Token | None, look: Token) -> str | None:
    times = 1 if count is None else 2 if count.kind == "both" else count.value
    return _ROWS.get((times, look.value))


def _is_offered(scene: Scene) -> bool:
    return any(wager in scene.table.paytables for wager in _WAGERS)


@PHRASES.rule("double look match|wager")
def _double_match(scene: Scene, _: Token, look: Token, match: Token) -> Rewrite:
    return [("number", 2), look, match] if match.kind == "match" or match.value in _WAGERS else None


PHRASES.becomes("double match", ("number", 2), ("match", None))


@PHRASES.rule("number? look match? ~number look match?")
def _one_of_each(scene: Scene, *tokens: Token) -> Rewrite:
    is_mixed = {_row(tokens[0], tokens[1]), _row(tokens[3], tokens[4])} == {matches.ONE_SUITED, matches.ONE_UNSUITED}
    return [("named", Named(_ONE_OF_EACH))] if is_mixed and _is_offered(scene) else None


@PHRASES.rule("look match ~look match")
def _a_match_of_each(scene: Scene, first: Token, _: Token, second: Token, __: Token) -> Rewrite:
    is_mixed = {first.value, second.value} == {Likeness.SUITED, Likeness.OFFSUIT}
    return [("named", Named(_ONE_OF_EACH))] if is_mixed else None


@PHRASES.rule("number|both|count? look match")
def _matches(scene: Scene, count: Token | None, look: Token, _: Token | None = None) -> Rewrite:
    row = _row(count, look)
    return [("named", Named(row))] if row else None


@PHRASES.rule("number|both|count? look wager")
def _suited_match_up(scene: Scene, count: Token | None, look: Token, wager: Token) -> Rewrite:
    """But in "K Q suited match up" it is the cards that are suited."""
    is_of_cards = not count and scene.before.kind in ("cards", "number") and not look.is_apart
    row = _row(count, look)
    return [("named", Named(row)), wager] if row and wager.value in _WAGERS and not is_of_cards else None


@PHRASES.rule("number|both|count? match ~look")
def _matches_then_suits(scene: Scene, count: Token | None, _: Token, look: Token) -> Rewrite:
    return _matches(scene, count, look)


@PHRASES.rule("number look")
def _so_many_suited(scene: Scene, count: Token, look: Token) -> Rewrite:
    """ "Match-Up $5, two suited"."""
    return _matches(scene, count, look) if (count.value == 1 or count.word == "two") and _is_offered(scene) else None


PHRASES.becomes("not match", ("named", Named(matches.ONE_UNSUITED, is_exact=False, is_met=False)))


@PHRASES.rule("number|both|count? match")
def _any_match(scene: Scene, count: Token | None, match: Token) -> Rewrite:
    if count and (count.kind == "both" or count.word in ("two", "2")):
        return [("named", Named(matches.TWO_UNSUITED, is_exact=False))]
    is_one = count.value == 1 if count else match.follows("a")
    return [("named", Named(matches.ONE_UNSUITED, is_exact=False))] if is_one else None


PHRASES.becomes("match", ("side", None))


def with_rows_placed(seat: SaidSeat, tokens: list[Token]) -> SaidSeat:
    """The two wagers have the same rows and read different cards, so a row is about the one beside it."""
    others = tuple(each for each in seat.named if each.event not in matches.MATCH_EVENTS)
    if others == seat.named or not all(map(seat.asked, _WAGERS)):
        return seat
    rows = [token for token in tokens if token.kind == "named" and token.value.event in matches.MATCH_EVENTS]
    wagers = [token for token in tokens if token.kind == "wager" and token.value in _WAGERS]
    order = [token.kind for token in tokens if token in rows or token in wagers]
    if order not in (["wager", "named"] * 2, ["named", "wager"] * 2):
        raise WordError("Say each match beside its wager, as in “Match-Up $5 no match, Match-Down $5 suited match”.")
    placed = (row.value._replace(wager=wager.value) for row, wager in zip(rows, wagers, strict=True))
    return seat._replace(named=(*others, *placed))
