"""Small talk says who is speaking and how the facts are joined. Each token remembers it, and then it is dropped."""

from dealerpad.engine.results import Outcome
from dealerpad.floor.calls.language.kinds import Link
from dealerpad.floor.calls.language.tokens import Token

PAUSES: tuple[Link, ...] = (",", ".", "?")
_IMPLIES: dict[Link, tuple[Link, ...]] = {
    ".": (",",),
    "?": (",", "."),
    "my": ("the", "i"),
    "what": ("asks",),
    "sum": ("to",),
}
# "What do I pay, 20 v 19" asks nothing about the 20, and it is not the speaker's. Nor is it in "I think he has 20".
_ENDS: dict[Link, tuple[Link, ...]] = {",": ("i", "asks", "what"), "he": ("i",), "pays": ("i",), "asks": ("i",)}
_SPEAKING = ("says", "said", "asks", "asked", "asking", "wants", "thinks", "wondering", "to know")
_HAVING = ("has", "had", "have", "holds", "bet", "bets")
_MOST_SEATS = 7


def is_link(token: Token | None, *links: Link) -> bool:
    return token is not None and token.kind == "link" and token.value in links


def with_roles_told(tokens: list[Token]) -> list[Token]:
    """Words that are small talk in one place and a fact in another."""
    done: list[Token] = []
    for at, token in enumerate(tokens):
        before, rest = done[-1] if done else None, tokens[at + 1 : at + 6]
        if token.kind == "dealer" and (role := _dealers_role(token, rest)):
            token = token.as_a("link", role)
        elif token.word == "win" and before and before.kind in ("dealer", "player"):
            token = token.as_a("result", Outcome.WIN)
        elif _is_a_seat(token, before, rest):
            token = token.as_a("seat")
        elif token.kind == "number" and before and before.word == "table":
            token = token.as_a("link", ",")
        done.append(token)
    return done


def _dealers_role(dealer: Token, rest: list[Token]) -> Link | None:
    """The dealer who pays, takes, deals or asks is not the owner of the hand that follows."""
    if dealer.word.endswith("s"):
        return None
    for at, token in enumerate(rest):
        following = rest[at + 1].word if at + 1 < len(rest) else ""
        if token.word in _SPEAKING:
            return "asks"
        if token.word == "paid" or (is_link(token, "pays") and token.word not in ("get", "win")):
            return "pays"
        if token.word in ("took", "takes", "take") and following in ("his", "her", "their"):
            return "talk"
        if token.word in ("dealt", "deals") and following in ("him", "her", "them"):
            return "talk"
        if not is_link(token, "talk", "at", "asks", "unmade", "to"):
            return None
    return None


def _is_a_seat(token: Token, before: Token | None, rest: list[Token]) -> bool:
    """ "Spot 3" and "player 2 has", but not "the ladies spot 5" or "player 2 9"."""
    if not rest or rest[0].kind != "number" or rest[0].value > _MOST_SEATS:
        return False
    if token.word == "spot":
        return before is None or before.kind == "link"
    if token.word != "player" or len(rest) < 2:
        return False
    return rest[1].word in (*_HAVING, ":") or (rest[0].value == 1 and rest[1].kind in ("number", "cards", "money"))


def without_links(tokens: list[Token], end: int) -> list[Token]:
    """With an `end` token, which remembers the talk that comes last."""
    done: list[Token] = []
    after: set[Link] = set()
    for token in (*tokens, Token("end", None, end, end)):
        if token.kind == "link":
            links = (token.value, *_IMPLIES.get(token.value, ()))
            after.difference_update(*(_ENDS.get(link, ()) for link in links))
            after.update(links)
        else:
            done.append(token._replace(after=frozenset(after)) if after else token)
            after.clear()
    return done
