"""Every kind of token, and every sort of small talk. Beside each is an example, and its value where it has one."""

from typing import Literal

Link = Literal[
    ",",  # punctuation, or "but": it parts one fact from the next
    ".",  # the end of a sentence, which is a "," too
    "?",
    "and",
    "a",
    "the",  # "his"
    "of",
    "on",
    "for",
    "with",  # "holding"
    "to",  # "made", "ended up": before the total that a hand came to
    "in",
    "at",  # "is", "reads"
    "got",  # "caught", "then": before a card that was drawn
    "shows",
    "any",
    "all",
    "each",  # "apiece"
    "he",  # most often the player
    "i",  # the dealer or the player, whichever is speaking
    "my",  # both "the" and "i"
    "what",  # "how": it opens a question about the pay, and is an "asks" too
    "asks",  # "does", "says", "if": a result that follows is no fact
    "pays",  # "owe", "gets": an amount that follows is not the wager
    "sum",  # "in total": an amount beside it may include a double. It is a "to" too
    "unmade",  # "should have", "wanted to": what follows did not happen
    "talk",  # any other word that says nothing
]

Kind = Literal[
    # Of the text
    "link",  # small talk, until the next token takes it into `after`: a Link
    "word",  # a word that means something only in a longer phrase or a row's name: itself
    "article",  # "a", until it is told from an ace
    "refused",  # "past post": why there is no amount
    "end",  # the last token of every call
    "not",
    "or",
    "both",
    # Numbers and money
    "number",  # a card, a total, a count or an amount: an int
    "figure",  # "1,200", "7.50", which is no card: a Decimal
    "money",  # "$25": Money
    "dollars",
    "cents",
    "half",  # "and a half"
    "coin",  # "a quarter": its dollars
    "bet",
    "paid",  # "bought"
    "moved",  # "dealer paid $50": Money, below zero for what was taken
    "meter",  # "the sign"
    "reading",  # "meter 31,482.17": Money
    # Wagers and rows
    "wager",  # a Wager
    "jackpot",  # with no word of which
    "side",  # "side bet", with no word of which
    "elsewhere",  # a wager that no table here offers
    "envy",
    "unlit",  # "wasn't lit"
    "in_full",  # of insurance
    "even_money",
    "row",  # a row's name in quotes: its event
    "named",  # a row's name without: a Named
    "wager_result",  # "ladies lost": an Outcome
    "toke",  # "tip bet"; True for "for the dealer", which follows its amount
    "two_way",
    # Dealing errors
    "error",  # "misdeal": an ErrorKind, and then a Told
    "remedy",  # "dead hand": a Remedy, and then a Told
    "mistake",  # "by accident"
    "extra_card",
    "one_card",  # "only got one card"
    # Whose
    "player",
    "dealer",  # True where the words after it may be the player's
    "versus",
    "dealer_too",  # "so does the dealer"
    "seat",
    "seat_at",  # "seat 3": its number
    "result",  # "won": an Outcome
    "beats",
    "score",  # the "20 to 19" of a result: the higher total, then the lower
    # Cards
    "rank",  # "king", "face card": the ranks that it may be
    "ranks",  # "kings": likewise
    "suit",  # "hearts": Suits
    "color",  # "red": Suits
    "all_in",  # "not spades": the Suits that are left
    "specific",  # "specific suit"
    "look",  # "suited": a Likeness
    "pair",
    "cards",  # a Run
    "card_word",
    "count",  # "five cards": how many
    "first_two",
    "all_three",
    "hand",  # "trips": a Category
    "up",
    "up_card",  # "showing"
    "hole",
    # Blackjack's totals and moves
    "up_is",  # "6 up": a SaidCard
    "hole_is",  # "king in the hole": a SaidCard
    "points",  # "soft 18", "busts": Points
    "totals",  # "20s": the total
    "but_not",  # "not 22": the total
    "soft",  # or "hard": a bool
    "bust",
    "or_less",
    "blackjack",
    "no_blackjack",
    "no_dealer_blackjack",
    "move",  # a Move, other than a double or a split
    "double",  # whether it was free, or None
    "again",  # "redoubled"
    "doubled",  # a double with all that is said of it: a Doubled
    "doubles",  # "two free doubles": how many, and whether free
    "double_money",  # "for $10": Money
    "less",
    "for_less",  # said apart from its double
    "split",  # whether it was free, or None
    "resplit",  # likewise
    "free",
    "not_free",
    "free_bet",
    "lammer",
    "lammers",  # "3 lammers": how many
    "times_word",
    "times",  # "twice": how many
    "hands",
    "hand_count",  # "three ways": how many
    "ordinal",  # "second hand": its number
    "other",  # "the other", "next hand"
    "so_far",  # after a hand that waits for its next card
    "match",
    # Daredevil Poker
    "shape",  # a hand by name: a Shape
    "hand_or_wager",  # a bare "flush" or "straight flush": its Category
    "royal",
    "straight_to",  # "wheel": its top rank
    "high",
    "top",  # "king high": the rank
    "kicker",
    "full",  # "kings full"; in blackjack, "full insurance"
    "over",  # "kings over nines"; in blackjack, "20 over 19"
    "qualifies",  # a bool
    "played",
    "unplayed",
]

OWNERS: tuple[Kind, ...] = ("dealer", "versus", "player")
DEALER_MARKS: tuple[Kind, ...] = ("dealer", "versus")
HANDS: tuple[Kind, ...] = ("cards", "number", "points", "blackjack", "shape")
LOOKS: tuple[Kind, ...] = ("look", "suit", "color", "all_in")
SPLITS: tuple[Kind, ...] = ("split", "resplit")
WAGER_NAMES: tuple[Kind, ...] = ("wager", "jackpot", "side", "hand_or_wager")
AMOUNTS: tuple[Kind, ...] = ("money", "figure")
