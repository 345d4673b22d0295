"""The slang for dealing errors and their remedies, in the form of `vocabulary.py`."""

from itertools import product

from dealerpad.engine.moves import Move
from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.floor.calls.language.vocabulary import Meaning


def _joined(*places: str) -> str:
    """Every phrase that has one of each place's words, in turn."""
    return "|".join(map(" ".join, product(*(place.split("|") for place in places))))


def _any(*phrases: str) -> str:
    return "|".join(phrases)


_DID_NOT = "didnt|did not|never|hadnt|doesnt"
_THE_HAND = "the hand|his hand|her hand|that hand|this hand"
_THE_ROUND = "the round|this round|the whole round|the deal|all bets|all hands|everything"
_ALL_OF_IT = _joined("whole|entire", "round|table|deal|thing")
_VOIDING = "void|voided|kill|killed|cancel|cancelled|canceled|scrap|scrapped"

WORDS: dict[Meaning, str] = {
    ("error", ErrorKind.MISDEAL): _any(
        "misdeal|misdealt|mis deal|miss deal|misdeals",
        _joined(_ALL_OF_IT, "misdeal|misdealt|is a misdeal|was a misdeal|is misdealt|was misdealt"),
    ),
    ("error", ErrorKind.WRONG_CARD): _any(
        "exposed|exposes|flashed|misplaced|exposed or misplaced|boxed|out of order|out of turn|out of sequence",
        _joined("wrong", "card|spot|seat|player|hand|place|position"),
    ),
    ("error", ErrorKind.SHORT_HAND): _any(
        "short hand|dealt short|skipped|skips|skipped over|passed over|missed him|missed her|dealt out of the hand",
        _joined("got|has|had|dealt|with", "no cards"),
        _joined(_DID_NOT, "get|got|deal him|deal her|dealt him|dealt her", "cards|any cards|in|a hand"),
    ),
    ("mistake", None): "mistake|by mistake|mistakenly|accidentally|accidently|by accident|in error|error|wrongly|"
    "messed up|screwed up|goofed",
    ("extra_card", None): "extra card|extra cards|card too many|1 card too many|1 too many cards|extra hit",
    ("remedy", Remedy.DEAD_HAND): _any("dead hand|dead|fouled|foul hand|hand is void", _joined(_VOIDING, _THE_HAND)),
    ("remedy", Remedy.DEAD_ROUND): _any(
        "dead round|void round|redeal|re deal|no action|void it|voided it",
        _joined(_VOIDING, _THE_ROUND),
        _joined(_ALL_OF_IT, "dead|is dead|was dead|void|is void"),
        _joined("round|round is|round was|all hands|all hands are|all bets are", "dead|void|voided"),
    ),
    ("remedy", Remedy.PLAY_ON): "play on|played on|plays on|play it out|played it out|play continues|let it stand|"
    "card stands|card plays|card counts|keeps the card|kept the card|keep the card|keeps it|kept it|made up",
    ("remedy", Remedy.BURN): _any(
        "burn|burns|burned|burnt", _joined("burn|burned|burnt", "the extra card|the last card|the next card")
    ),
}
BLACKJACK_WORDS: dict[Meaning, str] = {
    ("error", ErrorKind.DEALER_OVERDREW): _any(
        "overdrew|overdraw|overdraws|overdrawn|over drew|overhit|over hit",
        _joined("hit|drew to", "a standing hand|a made hand|a pat hand"),
        _joined("dealer", "should have|shouldve|was supposed to have", "stood|stayed|stopped"),
        _joined("dealer", "was supposed to|had to|forgot to|failed to|didnt|did not", "stand|stay|stop"),
    ),
    ("error", ErrorKind.MISSED_PEEK): _any(
        _joined(_any(_DID_NOT, "forgot to|forgets to|failed to|no"), "peek|peeked|peak|check|checked|look under"),
        _joined("missed|missed the|forgot the|skipped the|without a|blew the", "peek|peak"),
        _joined(_DID_NOT, "peek|peeked|check|checked", "for blackjack|for a blackjack", "and|but", "had 1|had it"),
        "without peeking|without checking|nobody peeked|nobody checked|peeker failed|peeker didnt work",
    ),
    ("error", ErrorKind.UNWANTED_CARD): _any(
        _joined(_DID_NOT, "ask for|asked for|ask|asked|want|wanted|signal|signaled|signal for|call for"),
        "not asked for|unwanted|unasked|without asking|without a signal|no signal|nobody asked for",
    ),
    ("one_card", None): _any(
        _joined("only|just|only got|only has|only had|only dealt|only gave him|only gave her", "1 card"),
        _joined("only dealt him|only dealt her|only received|only gets|dealt|dealt him|dealt her", "1 card"),
        "1 card only|1 card short|a card short|short a card|short 1 card|missing a card|no second card",
        _joined(_DID_NOT, "get|got", "a second card|his second card|her second card"),
    ),
    ("move", Move.STAND): "waved off|waved it off|waves off|signaled stand|signaled to stand",
    ("remedy", Remedy.TAKE_BACK): _any(
        _joined(
            "take|took|takes|pull|pulled", "back|it back|that back|the card back|that card back|the last card back"
        ),
        "taken back|back it up|backed it up|back up the card|back the card up",
    ),
    ("remedy", Remedy.ORIGINAL_WAGERS): _any(
        _joined("original", "bet|bets|wager|wagers", "only"),
        _joined("only|only the|only his|only her|just the", "original", "bets|wagers"),
        "obo|originals only",
    ),
}
POKER_WORDS: dict[Meaning, str] = {
    ("error", ErrorKind.MISCOUNT): "miscount|miscounted|not 7 cards|wrong number of cards|too many cards|"
    "too few cards|1 card short|a card short|short a card|missing a card",
}
