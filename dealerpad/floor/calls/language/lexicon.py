"""What each word and phrase means. The table's slang is here; wagers and rows come from their definitions."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from dealerpad.engine.cards import ACE, JACK, KING, QUEEN
from dealerpad.engine.games import Game
from dealerpad.engine.moves import Move
from dealerpad.engine.poker import Category
from dealerpad.engine.results import Decider, Outcome
from dealerpad.engine.wagers import AWARDS, KINDS, SENSORS, Wager
from dealerpad.files.card_words import PLURAL_RANKS, RANK_WORDS, SMALL_NUMBERS, SUIT_WORDS
from dealerpad.floor.calls.facts import BLACK, RED, TEN_VALUES, Likeness, Points
from dealerpad.floor.calls.language.tokens import PAUSE

Phrase = tuple[str, ...]
Meaning = tuple[str, Any]
LINK = "link"  # small talk, which the next token remembers only by its sort

_TEENS = "eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
NUMBERS = SMALL_NUMBERS | {"zero": 0, "fourty": 40}
NUMBERS |= {word: 11 + at for at, word in enumerate(_TEENS.split())}
NUMBERS |= {word: 20 + 10 * at for at, word in enumerate(_TENS.split())}
SCALES = {"hundred": 100, "thousand": 1_000, "grand": 1_000, "million": 1_000_000}
_PICTURES = (JACK, QUEEN, KING)
_JACKPOT = "jackpot|progressive|prog|jp|sensor|progressive jackpot|bonus jackpot|house jackpot|jack pot|prog jackpot"

_LINKS = {
    "a": "an|another",
    "the": "the|his|her|their|my|its|your|our",
    "of": "of",
    "on": "on|onto|from",
    "for": "for",
    "with": "with|w|using|used|holding|holds|held|containing",
    "to": "to|into|makes|making|made|make|total|totals|totaling|totalling|totaled|equals|ended|ends|end|ending|"
    "finished|finishes|finish|landed|lands|ended up|ends up|end up|wound up|winds up|final|out to",
    "in": "in",
    "any": "any",
    "and": "and|plus|also|along with|as well as|&|+",
    "at": "at|is|was|reads|read|reading|sits|sitting|currently",
    "got": "got|gets|getting|gotten|caught|catches|catch|pulled|pulls|pull|received|receives|took|takes|take|taking|"
    "comes|came|then|next",
    "shows": "shows|show|showed",
    "he": "he|she|they|hes|shes|theyre|theyve|guy|lady|woman|man|gentleman|gal|fella|hed",
    "i": "i|we|im|ive|weve",
    "each": "each|apiece|a piece|per spot|ea",
    "all": "all|every|entirely|all cards|all of them|every card|all the cards",
    "asks": "what|whats|how|does|do|did|should|who|whos|will|would|can|could|says|said|claims|thinks|wants|asks|"
    "asking|is it|is that|is this|was it|was that|if|whether|what odds|what are the odds|dealer says|dealer said|"
    "dealer asks|dealer wants|dealer thinks|dealer called|dealer do",
    PAUSE: "but|so|while|though|however|whereas",
    "": "pay|pays|paying|payout|payoff|pay out|pay off|pays out|paid out|get|get paid|gets paid|be paid|owe|owes|owed|"
    "due|much|has|have|had|having|are|were|be|been|being|it|that|thats|this|these|those|there|theres|here|heres|"
    "him|them|me|us|you|please|pls|thanks|thank you|ok|okay|hey|hi|well|um|uh|floor|boss|quick|question|just|only|"
    "now|still|again|right|correct|worth|amount|hand|flipped|flips|flip|turned|turns|turn|turned over|turns over|"
    "flipped over|flips over|rolled over|rolls over|turned up|turns up|flipped up|came up|comes up|dealt|deals|"
    "exactly|even|already|actually|really|tell|need|needs|know|give|collect|when|where|because|since|about|out|"
    "money|chips|riding|placed|put|puts|put up|lit|lit up|original|originally|spot|circle|table|game|round|"
    "dealer pay|dealer pays|dealer owe|dealer owes|dealer paying|suits not given|suit not given|happens|"
    "happened|result|outcome|as well|too|pat|made hand|pocket|live|regular|plain|normal|standard|straight up|"
    "by|like|see|check|help|sir|mean|means|supposed|go|goes|went|going|win|wins what|wins how much|won what|"
    "even money pay|pays even money|pay even money|paid even money|percent|percentage|share|best|longest|"
    "together|altogether|in all|in total|points|count|counts|straight away|right away|off the deal|on the deal|deal|"
    "wow|oh|yes|yeah|yep|alright|all right|hello|sorry|look|listen|anyway|basically|apparently|obviously|"
    "definitely|sure|clearly|simply|finally|nice|good|great|big|lovely|beautiful|lucky|unlucky|poor|happy|angry|upset|"
    "mad|good for|believe it or not|over here|over there|anything|something|somebody|someone|buddy|friend|folks|"
    "lone|single|alone|by itself|after|afterward|afterwards|before|off the top|didnt like it|tonight|today|"
    "currently|supposedly|figure|figure out|work out|calculate|confirm|verify|remind|let|lets|want|wanted|wondering|"
    "decided|decides|chose|chooses|opted|elected|managed|manages|sitting on|sits on|sat on|left|looks|looks like|"
    "looking|seems|appears|turns out|comes to|come to|come|hand over|cut|send|give back|prize|award|winnings|value|"
    "rate|price|felt|layout|shoe|dealt out|this time|for me|for us|for him|for them|for it|on it",
}
_WORDS: dict[Meaning, str] = {
    ("dealer", None): "dealer|dealers|dlr|dlrs|house|d",
    ("versus", None): "vs|v|versus|against|agst|facing|faces a|opposite|up against",
    ("player", None): "player|players|plyr|plr|p|customer|guest|patron",
    ("seat", None): "seat|position|spot number|seat number",
    ("seat_at", 1): "first base",
    ("dollars", None): "dollar|dollars|buck|bucks|usd|dlls",
    ("cents", None): "cent|cents",
    ("coin", 5): "nickel",
    ("coin", 25): "quarter",
    ("bet", None): "bet|bets|betting|wager|wagered|wagering|stake|staked",
    ("side", None): "side bet|side wager|sidebet|side|bonus bet|bonus|bonus wager",
    ("jackpot", None): _JACKPOT,
    ("meter", None): "meter|mtr|sign|display|metre",
    ("not", None): "no|not|never|without|didnt|doesnt|dont|isnt|wasnt|hasnt|hadnt|werent|arent|cant|cannot|failed|"
    "fails|non|none|neither|declined|declines|refused",
    ("or", None): "or",
    ("or_less", None): "or less|or lower|or under|or below",
    ("card_word", None): "card|cards|crd|carder",
    ("ranks", _PICTURES): "faces|face cards|pictures|picture cards|paints|monkeys",
    ("rank", _PICTURES): "face|face card|picture|picture card|paint|monkey",
    ("rank", TEN_VALUES): "10 value|10 value card|10 valued card|10 valued|10 count",
    ("ranks", TEN_VALUES): "10 values|10 value cards|10 valued cards",
    ("ranks", (ACE,)): "bullets|rockets",
    ("ranks", (KING,)): "cowboys",
    ("color", RED): "red|reds",
    ("color", BLACK): "black|blacks|blk",
    ("look", Likeness.SUITED): "suited|same suit|1 suit|a suit|single suit|matching suits|matching suit|in suit|"
    "of a suit|sooted|same suits",
    ("look", Likeness.OFFSUIT): "offsuit|off suit|off suited|offsuited|unsuited|off|os|mixed|mixed suit|mixed suits|"
    "different suits|different suit|diff suits|rainbow|nonsuited|suits mixed|suits are mixed|suits differ",
    ("look", Likeness.ONE_COLOR): "same color|same colour|1 color|1 colour|colored|coloured|a color|of a color|"
    "same colors|same colored|single color",
    ("look", Likeness.MIXED_COLORS): "mixed color|mixed colors|mixed colour|mixed colours|different colors|"
    "different colours|red and black|black and red|both colors|2 colors|multicolor|mixed red and black",
    ("look", Likeness.MATCHED): "matched|identical|matching",
    ("look", Likeness.PAIRED): "paired",
    ("specific", None): "specific suit|suit specific",
    ("first_two", None): "first 2|first 2 cards|1st 2|1st 2 cards",
    ("all_three", None): "all 3|all 3 cards",
    ("both", None): "both|both hands|both of them|each hand|all hands|every hand",
    ("pair", None): "pair|pairs|pr",
    ("up", None): "up|face up|faceup",
    ("up_card", None): "upcard|up card|showing|door card",
    ("hole", None): "hole|hole card|holecard|down|down card|downcard|underneath|under|face down|bottom card",
    ("result", Outcome.WIN): "won|wins|winner|winning|winners",
    ("result", Outcome.LOSE): "lost|loses|lose|loser|losing|losers|beaten|got beat|gets beat|was beat|is beat",
    ("result", Outcome.PUSH): "push|pushes|pushed|tie|ties|tied|standoff|chop",
    ("beats", None): "beat|beats|beating|outkicks|tops",
    ("paid", None): "paid|bought|own money|real money",
    ("played", None): "played|plays|play|playing|on play|in play|on the play|play spot",
    ("over", None): "over|full of",
    ("high", None): "high|hi card|high card",
    ("hand", Category.TRIPS): "3 of a kind|trips|trip|set|triple|triples|3oak|3 kind|triplets",
    ("hand", Category.QUADS): "4 of a kind|quads|quad|4oak|4 kind",
    ("hand", Category.STRAIGHT): "straight|str8|strt|strait",
    ("hand", Category.FLUSH): "flush",
    (
        "hand",
        Category.STRAIGHT_FLUSH,
    ): "straight flush|strait flush|strt flush|straightflush|sf|str8 flush|str flush|st flush|suited straight",
    ("hand", Category.FULL_HOUSE): "full house|fullhouse|boat|full boat|fh",
    ("royal", None): "royal|royal flush|royal straight flush",
    ("qualifies", True): "qualify|qualifies|qualified|qualifying|qualifier|qual|quals|opens",
    ("qualifies", False): "dnq|nq|unqualified|nonqualifying|nonqualifier",
    ("lammer", None): "lammer|lammers|button|buttons|lamer|lamers|marker|markers|token|tokens",
    ("free_bet", None): "free bet|free bets|freebet|freebets|free ride|free rides",
    ("blackjack", None): "blackjack|black jack|bj|natural|snapper|natural 21|natural blackjack|blackjacks",
    ("move", Move.SURRENDER): "surrender|surrenders|surrendered|surrendering|surr|gave up|gives up|late surrender",
    ("move", Move.RESCUE): "rescue|rescues|rescued|rescuing|double down rescue",
    ("double", None): "double|doubles|doubled|doubling|dbl|dbls|dbld|dd|double down|doubles down|doubled down|"
    "doubling down|double downs|dbl down|*",
    ("split", None): "split|splits|splitting|spl",
    ("wager", Wager.SUPER_BONUS): "super bonus|superbonus",
    ("envy", None): "envy|envy bonus",
    ("elsewhere", None): "pair plus|pairs plus|perfect pair|perfect pairs|royal match|super 7|super sevens|lucky lucky|"
    "buster|buster blackjack|fortune|blind|dragon|dragon bonus|over under|in between|kings bounty|pot of gold|"
    "6 card bonus|trips bet|blazing sevens",
    **{("rank", (rank,)): word for word, rank in RANK_WORDS.items()},
}
_BLACKJACK_WORDS: dict[Meaning, str] = {
    ("wager", Wager.MAIN): "main|main bet|main wager|base|base bet|base wager|main game|primary|flat bet|bj bet|"
    "blackjack bet|blackjack wager|original bet|original wager|bonus 21",
    ("wager", Wager.INSURANCE): "insured|insures|insure|ins",
    ("full", None): "full|max|fully",
    ("even_money", None): "even money",
    ("soft", True): "soft",
    ("soft", False): "hard",
    ("bust", None): "bust|busts|busted|busting|broke|breaks|break|too many|went over|goes over|over 21|bursts",
    ("points", Points(12, 16, False)): "stiff",
    (
        "move",
        Move.HIT,
    ): "hit|hits|hitting|draw|draws|drew|drawing|drawn|took a card|takes a card|took a hit|takes a hit",
    ("move", Move.STAND): "stand|stands|stood|standing|stay|stays|stayed|staying|sticks|stuck|stopped|stops",
    ("again", None): "redouble|redoubled|redoubles|re double|re doubled",
    ("resplit", None): "resplit|resplits|re split|re splits|split again|splits again",
    ("free", None): "free",
    ("less", None): "less|short",
    ("times", 1): "once",
    ("times", 2): "twice",
    ("times_word", None): "times|time|x",
    ("hands", None): "hands|ways|way",
    ("match", None): "match|matches|match the dealer",
    ("other", None): "other|others|other hand|other 1|next hand|last hand|last 1|another hand|the rest",
    **{
        ("ordinal", at): "|".join(f"{word}|{word} hand|{word} 1|hand {at}" for word in words.split())
        for at, words in enumerate(("first 1st", "second 2nd", "third 3rd", "fourth 4th"), 1)
    },
}
_POKER_WORDS: dict[Meaning, str] = {
    ("wager", Wager.ANTE): "main|main bet|main wager",
    ("hand", Category.TWO_PAIR): "2 pair|2 pairs|2pair|2 pr",
    ("hand", Category.PAIR): "1 pair",
    ("hand", Category.STRAIGHT_FLUSH): "run",
    ("straight_to", 5): "wheel",
    ("straight_to", ACE): "broadway",
    ("kicker", None): "kicker|kickers",
    ("full", None): "full",
    ("unplayed", None): "dont play|didnt play|not played|unplayed",
    (LINK, ""): "hit|hits|other|others|in a row",
    (LINK, "the"): "all 7 cards are|7 cards are",
}
# The usual short names, beyond a wager's name, its label, its nickname and its paytable's title.
_SHORT_NAMES = {
    Wager.HEDGE_22: "h22|22 bet|hedged",
    Wager.SILVER_STACK: "stack|ss",
    Wager.TWENTY_ONE_PLUS_3: "21 plus 3|21 and 3|xtreme|extreme|21+3 extreme|21+3 xtreme|21+3 classic|213",
    Wager.TOP_3: "t3",
    Wager.LUCKY_LADIES: "ll|lucky lady|lady bet",
    Wager.BUST_BONUS: "bb|bust bet|bust wager",
    Wager.MATCH_UP: "up match|match the up card|match the upcard|mu",
    Wager.MATCH_DOWN: "down match|match the hole card|match dn|md",
    Wager.SAFETY_NET: "net|sn",
    Wager.PRIME_7: "p7",
}


class Lexicon(NamedTuple):
    meanings: dict[Phrase, Meaning]
    longest: dict[str, int]  # by a phrase's first word
    words: frozenset[str]
    events: dict[str, str]  # what may stand in quotes, by its spelling in lower case


def words_of(name: str) -> Phrase:
    """As the scanner will give them: in lower case, with numbers in figures."""
    words = re.findall(r"21\+3|[^\W_]+", name.lower().replace("'", ""))
    return tuple([str(NUMBERS.get(word, word)) for word in words])


@lru_cache(maxsize=8)
def lexicon(game: Game, titles: tuple[tuple[Wager, str], ...], kinds: tuple[str, ...]) -> Lexicon:
    """`titles` are those of the table's paytables, and `kinds` their kinds."""
    meanings: dict[Phrase, Meaning] = {}
    events = [event for kind in kinds for event in KINDS[kind].events]
    for event in events:
        meanings |= {(word,): ("word", word) for word in words_of(event) if word.isalpha() and word != "a"}
    meanings |= _wagers(game, titles)
    own = _POKER_WORDS if game.is_poker else _BLACKJACK_WORDS
    for meaning, phrases in (*(((LINK, sort), each) for sort, each in _LINKS.items()), *_WORDS.items(), *own.items()):
        meanings |= {tuple(phrase.split()): meaning for phrase in phrases.split("|")}
    meanings |= {(word,): ("ranks", (rank,)) for word, rank in PLURAL_RANKS.items()}
    meanings |= {(word,): ("suit", (suit,)) for word, suit in SUIT_WORDS.items()}
    meanings |= {phrase: meaning for phrase, meaning in _wagers(game, titles).items() if _is_kept(meanings[phrase])}
    longest: dict[str, int] = {}
    for phrase in meanings:
        longest[phrase[0]] = max(len(phrase), longest.get(phrase[0], 0))
    words = frozenset({word for phrase in meanings for word in phrase}.union(NUMBERS, SCALES))
    return Lexicon(meanings, longest, words, {event.lower(): str(event) for event in (*Decider, *events)})


def _is_kept(meaning: Meaning) -> bool:
    """A wager's name gives way to a fact of the same name, such as a flush or a bust, but not to small talk."""
    return meaning[0] in (LINK, "word")


def _wagers(game: Game, titles: tuple[tuple[Wager, str], ...]) -> dict[Phrase, Meaning]:
    """Other games' wagers too, so that they are refused by name."""
    found: dict[Phrase, Meaning] = {}
    for wager in sorted(set(Wager) - AWARDS, key=lambda each: each in game.wagers):
        names = [wager.value, wager.label, wager.label.replace(" ", "").replace("-", ""), wager.definition.nickname]
        found |= {
            words_of(name): ("wager", wager) for name in (*names, *_SHORT_NAMES.get(wager, "").split("|")) if name
        }
    for wager, title in titles:
        words = tuple(word for word in words_of(title) if word != "jackpot")
        if wager not in SENSORS:
            found.setdefault(words, ("wager", wager))
            continue
        for count in range(min(len(words), 2), len(words) + 1):
            found |= {(*words[:count], *word.split()): ("wager", wager) for word in _JACKPOT.split("|")}
        found.setdefault(words, ("wager", wager))
        found.setdefault(words[-1:], ("wager", wager))
    for words in (words_of(game.name), words_of(game.title)):
        found.setdefault(words, (LINK, ""))
    found.pop(("match", "up", "and", "match", "down"), None)
    return found
