"""Words that look like a fact of the round and are not: a question, a wish, or what was paid."""

from collections.abc import Iterator

from dealerpad.floor.calls.language.kinds import AMOUNTS, OWNERS, SPLITS, WAGER_NAMES, Kind
from dealerpad.floor.calls.language.small_talk import PAUSES, is_link
from dealerpad.floor.calls.language.tokens import Token, WordError, has_kind

_MAY = ("can", "could", "may", "should")
_OPENERS = ("did", "does", "do", "is", "was", "are", "were", "has", *_MAY)
_SUBJECTS = ("he", "she", "they", "those", "these", "dealer", "player")
_WHOLE_OPENERS = ("is it", "is that", "is this", "was it", "was that")
_CLAIMING = ("wants", "should be", "claims", *_WHOLE_OPENERS)
_GETTING = ("got", "gets", "getting", "received", "receives")
_OF_A_HAND: tuple[Kind, ...] = ("number", "rank", "ranks", "cards")
_DOUBTED: tuple[Kind, ...] = ("look", "bust", "blackjack", "double", "split", "qualifies", "error", "remedy")
_NEAR = 12  # words on either side of an amount that can bear on it
_UNTOLD = ("link", "not", *OWNERS)


def only_facts(tokens: list[Token]) -> list[Token]:
    """Leaves out what is merely asked, and raises for the rest. Small talk is still among the tokens."""
    if refused := next((token for token in tokens if token.kind == "refused"), None):
        raise WordError(f"{refused.quoted}: {refused.value}", refused)
    has_more_out = has_kind(tokens, "double", "again", *SPLITS)
    has_hand = has_kind(tokens, *_OF_A_HAND)
    kept: list[Token] = []
    for clause in clauses(tokens):
        _check_it_happened(clause)
        for start, end in _amounts(clause):
            before, amount, after = clause[max(start - _NEAR, 0) : start], clause[start], clause[end : end + _NEAR]
            _check_pay(before, amount, after)
            if has_more_out:
                _check_sum(before, amount, after)
        kept += _without_question(clause, has_hand)
    return kept


def clauses(tokens: list[Token]) -> Iterator[list[Token]]:
    """Each with the pause that ends it."""
    start = 0
    for at, token in enumerate(tokens, 1):
        if is_link(token, *PAUSES) or at == len(tokens):
            yield tokens[start:at]
            start = at


def _amounts(clause: list[Token]) -> Iterator[tuple[int, int]]:
    """Where each begins and ends."""
    for at, token in enumerate(clause):
        has_unit = has_kind(clause[at + 1 : at + 2], "dollars")
        if token.kind in AMOUNTS or (token.kind == "number" and has_unit):
            yield at, at + 1 + has_unit


def _nearest(tokens: list[Token]) -> Token | None:
    return next((token for token in tokens if not is_link(token, "talk")), None)


def _without_question(clause: list[Token], has_hand: bool) -> list[Token]:
    """ "Did the dealer bust?" does not say that the dealer did. A question about the pay does give its facts."""
    is_about_pay = has_kind(clause, "result", "beats", "paid", "even_money")
    if is_about_pay or any(is_link(token, "pays", "what") for token in clause):
        return clause
    facts = [token for token in clause if token.kind not in _UNTOLD]
    if not _is_yes_or_no(clause) and not (has_hand and _is_a_doubt(clause, facts)):
        return clause
    if facts and clause[0].word in _MAY and facts[0].kind != "remedy":
        raise WordError("What is allowed is in the rules, under Lookup. Here, say what was done.", facts[0])
    if len(facts) > 1 and facts[0].kind != "remedy":
        raise WordError(f"This asks about {facts[0].quoted}. Say what there was, with no question.", facts[0])
    return [token for token in clause if is_link(token, *PAUSES)]


def _is_yes_or_no(clause: list[Token]) -> bool:
    """ "Has he a 20" is one, but the clipped "has the king of clubs" is not."""
    opener, *rest = (token.word for token in clause if token.word != "the" or token is clause[0])
    return opener in _WHOLE_OPENERS or (opener in _OPENERS and bool(rest) and (rest[0] in _SUBJECTS or rest[-1] == "?"))


def _is_a_doubt(clause: list[Token], facts: list[Token]) -> bool:
    """The last word of "K Q, suited?", but not of "and if it was suited?"."""
    is_supposed = any(token.word == "if" for token in clause)
    return is_link(clause[-1], "?") and len(facts) == 1 and has_kind(facts, *_DOUBTED) and not is_supposed


def _check_it_happened(clause: list[Token]) -> None:
    for at, token in enumerate(clause):
        needs_the_pay = token.word == "need" and any(is_link(each, "pays") for each in clause[at:])
        if is_link(token, "unmade") and not needs_the_pay:
            fact = next((each for each in clause[at + 1 :] if not is_link(each, "talk", "a", "got", "to")), None)
            if fact and fact.kind not in ("link", "paid"):
                raise WordError(f"{token.quoted} is not what happened. Say only what did.", token)


def _check_pay(before: list[Token], amount: Token, after: list[Token]) -> None:
    """ "He won $45" gives the pay. "What does it pay $15" and "wins $25 ante" are clipped, and give the wager."""
    verb = _nearest([token for token in reversed(before) if token.word != "her"])
    following = after[0] if after else None
    if verb is None or any(is_link(token, "what") for token in before):
        return
    if following and following.kind in ("bet", "hand", "toke", *WAGER_NAMES):
        return
    is_last = following is None or is_link(following, *PAUSES)
    is_pay = is_link(verb, "pays") or verb.kind == "result" or verb.word in _CLAIMING
    if is_pay or (verb.word in _GETTING and is_last and not any(token.word.endswith("'s") for token in before)):
        raise WordError(
            f"Is {amount.quoted} the wager, or the pay? Say “bet” before the wager, and leave the pay out.", amount
        )


def _check_sum(before: list[Token], amount: Token, after: list[Token]) -> None:
    earlier = _nearest([token for token in reversed(before) if token.kind != "bet" and not is_link(token, "of", "at")])
    later = _nearest([token for token in after if token.kind != "bet"])
    is_raised_to = len(before) > 1 and before[-2].kind == "double" and before[-1].word == "to"
    if is_raised_to or is_link(earlier, "sum") or is_link(later, "sum"):
        raise WordError(f"Give the original wager in place of {amount.quoted}, before any double or split.", amount)
