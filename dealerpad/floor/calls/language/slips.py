"""Mends a slip of one letter in a long word."""

from dealerpad.floor.calls.language.lexicon import Lexicon

_SHORTEST = 5  # letters, in the word that was meant
_SHORTEST_WITH_ANY_START = 7  # "lush" and "blush" are words, but "urrender" is not
# Each is a letter away from a word of the table, and says something else.
_REAL_WORDS = (
    "back backs blank block blocks bleak broken brake buses bests busy claps clues cubs doubly "
    "drags drown fakes fares facts flash flesh forth fort fifth sixth ninth tenth eighth sever hear hears heard heat "
    "heats hearth hours horse hose junks kinds kins lower lowers loose loosed loosen lover lasing march math "
    "mater meteor minded missed mixer pains pairing payer prayer pushy quid quids quite rescuer shot sort "
    "shirt shore shout space spaces spare spares spate spit spits splat sack slack snack stick stock stank stark "
    "stall stain stamp stool stoop suite suites there threw tree tips tries trims traps tired twine "
    "water waiter wagon weight wines winter wrong"
)
_NEVER_MENDED = frozenset(_REAL_WORDS.split())
_SAYS_LITTLE = ("link", "word", "bet")


def mended(word: str, lexicon: Lexicon) -> str:
    """The one word that is a letter away: added, dropped, changed or swapped with its neighbor. Or else nothing."""
    if len(word) < _SHORTEST - 1 or not word.isalpha() or word in _NEVER_MENDED:
        return ""
    near = [each for each in lexicon.words if len(each) >= _SHORTEST and _is_a_slip(word, each)]
    if not _mean_the_same(near, lexicon):  # small talk is the less likely thing to have been meant
        near = [each for each in near if lexicon.kind_of(each) not in _SAYS_LITTLE]
    if len(set(map(lexicon.kind_of, near))) == len(near) > 1:  # "playr" dropped a letter; "nsuited" may not have
        near = [each for each in near if len(each) > len(word)]
    is_likely = any(word[0] in each[:2] or len(each) >= _SHORTEST_WITH_ANY_START for each in near)
    return min(near) if is_likely and _mean_the_same(near, lexicon) else ""


def _mean_the_same(words: list[str], lexicon: Lexicon) -> bool:
    return len({lexicon.meanings.get((word,), word) for word in words}) == 1


def _is_a_slip(typed: str, word: str) -> bool:
    if abs(len(typed) - len(word)) > 1 or (typed[0] != word[0] and typed[-2:] != word[-2:]):
        return False
    while typed and typed[0] == word[:1]:
        typed, word = typed[1:], word[1:]
    is_swapped = typed == word[1::-1] + word[2:]
    return is_swapped or typed[1:] in (word, word[1:]) or typed == word[1:]
