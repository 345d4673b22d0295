"""The phrases of a call, as rules that rewrite tokens from the bottom up.

A rule is a pattern of token kinds and what they become. In a pattern, `a|b` is either kind, `a?` may be missing, and
`~a` may stand after a comma or "and". Rules are tried in the order written, each from left to right. One that returns
None leaves its tokens to the rules below.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from dealerpad.engine.tables import Table
from dealerpad.floor.calls.language.tokens import ROW, Forks, Token

Rewrite = Sequence[tuple[str, Any] | Token] | None


class Scene(NamedTuple):
    """What a rule may look at, besides its own tokens."""

    table: Table
    forks: Forks
    earlier: Token  # the one before `before`
    before: Token
    following: Token


class _Part(NamedTuple):
    kinds: frozenset[str]
    is_optional: bool
    may_be_apart: bool


class Grammar:
    def __init__(self) -> None:
        self._rules: list[tuple[list[_Part], Callable[..., Rewrite]]] = []

    def rule(self, *patterns: str) -> Callable[[Callable[..., Rewrite]], Callable[..., Rewrite]]:
        """The function is given the scene, then a token or None for each part of the pattern."""

        def add(rewrite: Callable[..., Rewrite]) -> Callable[..., Rewrite]:
            for pattern in patterns:
                words = pattern.split()
                parts = [
                    _Part(frozenset(word.strip("~?").split("|")), word[-1] == "?", word[0] == "~") for word in words
                ]
                self._rules.append((parts, rewrite))
            return rewrite

        return add

    def becomes(self, pattern: str, *results: tuple[str, Any]) -> None:
        self.rule(pattern)(lambda *_: results)

    def apply(self, tokens: list[Token], table: Table, forks: Forks) -> list[Token]:
        """The last token is `end`, and stays."""
        kinds = {token.kind for token in tokens}
        for parts, rewrite in self._rules:
            if any(kinds.isdisjoint(part.kinds) and not part.is_optional for part in parts):
                continue
            at = 0
            while at < len(tokens) - 1:
                matched = _match(parts, tokens, at)
                taken = [token for token in matched if token]
                scene = taken and Scene(table, forks, tokens[max(at - 2, -1)], tokens[at - 1], tokens[at + len(taken)])
                if scene and (results := rewrite(scene, *matched)) is not None:
                    made = _made(results, taken)
                    following = tokens[at + len(taken)]
                    kept = following if made else following._replace(after=following.after | taken[0].after)
                    tokens = [*tokens[:at], *made, kept, *tokens[at + len(taken) + 1 :]]
                    kinds.update(token.kind for token in made)
                    at += len(made) - 1
                at += 1
        return tokens


def _match(parts: list[_Part], tokens: list[Token], start: int) -> list[Token | None]:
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


def _made(results: Sequence[tuple[str, Any] | Token], taken: list[Token]) -> list[Token]:
    first, last = taken[0], taken[-1]
    rows = frozenset(link for token in taken for link in token.after if link.startswith(ROW))
    whole = first._replace(end=last.end, text=" ".join(token.text for token in taken), after=frozenset())
    made = [each if isinstance(each, Token) else whole.as_a(*each) for each in results]
    return [made[0]._replace(after=first.after | made[0].after | rows), *made[1:]] if made else []
