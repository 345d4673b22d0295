"""The phrases of a call, as rules that rewrite tokens from the bottom up.

A rule is a pattern of token kinds and what they become. In a pattern, `a|b` is either kind, `a?` may be missing, and
`~a` may stand after a comma or "and". Rules are tried in the order written, each from left to right. One that returns
None leaves its tokens to the rules below.
"""

from collections.abc import Callable, Sequence, Set
from typing import NamedTuple

from dealerpad.engine.tables import Table
from dealerpad.floor.calls.language.forks import Forks
from dealerpad.floor.calls.language.tokens import Token
from dealerpad.floor.calls.language.vocabulary import Meaning

Rewrite = Sequence[Meaning | Token] | None
Rule = Callable[..., Rewrite]


class Scene(NamedTuple):
    """What a rule may look at, besides its own tokens. Beyond either end of the call stands the `end` token."""

    table: Table
    forks: Forks
    earlier: Token  # the one before `before`
    before: Token
    following: Token


class Part(NamedTuple):
    kinds: frozenset[str]
    is_optional: bool
    may_be_apart: bool


class Grammar:
    def __init__(self) -> None:
        self.rules: list[tuple[list[Part], Rule]] = []

    def rule(self, *patterns: str) -> Callable[[Rule], Rule]:
        """The function is given the scene, then a token or None for each part of the pattern."""

        def add(rewrite: Rule) -> Rule:
            self.rules += [([_part(word) for word in pattern.split()], rewrite) for pattern in patterns]
            return rewrite

        return add

    def becomes(self, pattern: str, *results: Meaning) -> None:
        self.rule(pattern)(lambda *_: results)

    def drops(self, *patterns: str) -> None:
        self.rule(*patterns)(lambda *_: ())

    def apply(self, tokens: list[Token], table: Table, forks: Forks) -> list[Token]:
        """The last token is `end`, and stays."""
        kinds = {token.kind for token in tokens}
        for parts, rewrite in self.rules:
            if _may_match(parts, kinds):
                tokens = _rewritten(tokens, parts, rewrite, table, forks)
                kinds = {token.kind for token in tokens}
        return tokens


def _part(word: str) -> Part:
    return Part(frozenset(word.strip("~?").split("|")), word.endswith("?"), word.startswith("~"))


def _may_match(parts: list[Part], kinds: Set[str]) -> bool:
    return not any(kinds.isdisjoint(part.kinds) for part in parts if not part.is_optional)


def _rewritten(tokens: list[Token], parts: list[Part], rewrite: Rule, table: Table, forks: Forks) -> list[Token]:
    at, first = 0, parts[0]
    while at < len(tokens) - 1:
        if tokens[at].kind not in first.kinds and not first.is_optional:
            at += 1
            continue
        matched = _match(parts, tokens, at)
        taken = list(filter(None, matched))
        end = at + len(taken)
        scene = Scene(table, forks, tokens[max(at - 2, -1)], tokens[at - 1], tokens[end]) if taken else None
        results = rewrite(scene, *matched) if scene else None
        if results is None:
            at += 1
        else:
            tokens = [*tokens[:at], *_in_place_of(taken, results, tokens[end]), *tokens[end + 1 :]]
            at += len(results)
    return tokens


def _match(parts: list[Part], tokens: list[Token], start: int) -> list[Token | None]:
    matched: list[Token | None] = []
    at = start
    for kinds, is_optional, may_be_apart in parts:
        token = tokens[at]
        if token.kind in kinds and (at == start or may_be_apart or not token.is_apart):
            matched.append(token)
            at += 1
        elif is_optional:
            matched.append(None)
        else:
            return []
    return matched


def _in_place_of(taken: list[Token], results: Sequence[Meaning | Token], following: Token) -> list[Token]:
    """With `following`. Whatever now comes first inherits the small talk before the phrase, and the rows in it."""
    whole = taken[0].unlinked()._replace(end=taken[-1].end, text=" ".join(token.text for token in taken))
    first, *others = [*(each if isinstance(each, Token) else whole.as_a(*each) for each in results), following]
    rows = tuple(dict.fromkeys(row for token in (*taken, first) for row in token.rows))
    return [first._replace(after=taken[0].after | first.after, rows=rows), *others]
