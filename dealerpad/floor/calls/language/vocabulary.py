"""The table's slang: each meaning, with the phrases that have it. A number in a phrase is written in figures."""

from typing import Any

from dealerpad.engine.cards import ACE, JACK, KING, QUEEN, Suit
from dealerpad.engine.moves import Move
from dealerpad.engine.poker import Category
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import Wager
from dealerpad.files.card_words import RANK_WORDS, SUIT_WORDS
from dealerpad.floor.calls.facts import BLACK, RED, TEN_VALUES, Likeness, Points
from dealerpad.floor.calls.language.kinds import Kind, Link

Meaning = tuple[Kind, Any]

_TIP = "a tip that is handed over is no wager. For one that was bet, say “$5 toke”."
_DEALING_ERROR = "this error is for the house's procedures. Say the hands as they are to stand."
_SEVERAL_SEATS = "say each seat by its number, as in “seat 3 has 20, $25, seat 5 has 18, $10”."
_PICTURES = (JACK, QUEEN, KING)
JACKPOT = "jackpot|progressive|prog|jp|sensor|progressive jackpot|bonus jackpot|house jackpot|jack pot|prog jackpot"

LINKS: dict[Link, str] = {
    ",": "but|so|while|though|however|whereas",
    "and": "and|plus|also|along with|as well as|&|+",
    "a": "an|another",
    "the": "the|his|her|their|its|your|our",
    "of": "of",
    "on": "on|onto|from",
    "for": "for",
    "with": "with|w|using|used|holding|holds|held|containing",
    "to": "to|into|makes|making|made|make|equals|ended|ends|end|ending|finished|finishes|finish|landed|lands|"
    "ended up|ends up|end up|wound up|winds up|final|out to",
    "in": "in",
    "at": "at|is|was|reads|read|reading|sits|sitting|currently",
    "got": "got|gets|getting|gotten|caught|catches|catch|pulled|pulls|pull|received|receives|took|takes|take|taking|"
    "comes|came|then|next|was given",
    "shows": "shows|show|showed",
    "any": "any",
    "all": "all|every|entirely|all cards|all of them|every card|all the cards",
    "each": "each|apiece|a piece|per spot|ea",
    "he": "he|she|they|hes|shes|theyre|theyve|guy|lady|woman|man|gentleman|gal|fella|hed",
    "i": "i|we|im|ive|weve",
    "my": "my",
    "what": "what|whats|how|who|whos|what odds|what are the odds|wins what|wins how much|won what",
    "asks": "does|do|did|should|will|would|can|could|may|says|said|claims|thinks|think|wants|asks|asked|asking|if|"
    "whether|is it|is that|is this|was it|was that|dealer called|dealer do|should be|wondering|to know",
    "pays": "pay|pays|paying|payout|payoff|pay out|pay off|pays out|paid out|get|get paid|gets paid|got paid|be paid|"
    "owe|owes|owed|due|give|gives|gave|give back|collect|win|send|prize|award|winnings|even money pay|"
    "pays even money|pay even money|paid even money|dealer paid even money",
    "sum": "total|totals|totaling|totalling|totaled|in all|in total|together|altogether|all together|combined",
    "unmade": "should have|shouldve|would have|wouldve|could have|couldve|wanted to|meant to|tried to|supposed to|"
    "going to|about to|need|needs|needed|almost|nearly",
    "talk": "much|has|have|had|having|are|were|be|been|being|it|that|thats|this|these|those|there|theres|here|heres|"
    "him|them|me|us|you|please|pls|thanks|thank you|ok|okay|hey|hi|well|um|uh|floor|boss|quick|question|just|only|"
    "now|still|again|right|correct|worth|amount|hand|flipped|flips|flip|turned|turns|turn|turned over|turns over|"
    "flipped over|flips over|rolled over|rolls over|turned up|turns up|flipped up|came up|comes up|dealt|deals|"
    "exactly|even|already|actually|really|tell|know|when|where|because|since|about|out|money|chips|riding|placed|"
    "put|puts|put up|lit|lit up|original|originally|spot|circle|table|game|round|suits not given|suit not given|"
    "happens|happened|result|outcome|as well|too|pat|made hand|pocket|live|regular|plain|normal|standard|"
    "straight up|by|like|see|check|help|sir|mean|means|supposed|go|goes|went|going|percent|percentage|share|best|"
    "longest|points|count|counts|straight away|right away|off the deal|on the deal|deal|wow|oh|yes|yeah|yep|"
    "alright|all right|hello|sorry|look|listen|anyway|basically|apparently|obviously|definitely|sure|clearly|simply|"
    "finally|nice|good|great|big|lovely|beautiful|lucky|unlucky|poor|happy|angry|upset|mad|good for|"
    "believe it or not|over here|over there|anything|something|somebody|someone|buddy|friend|folks|lone|single|"
    "alone|by itself|after|afterward|afterwards|before|off the top|didnt like it|tonight|today|supposedly|figure|"
    "figure out|work out|calculate|confirm|verify|remind|let|lets|want|wanted|decided|decides|chose|chooses|opted|"
    "elected|managed|manages|sitting on|sits on|sat on|left|looks|looks like|looking|seems|appears|turns out|"
    "comes to|come to|come|hand over|cut|value|rate|price|felt|layout|shoe|dealt out|this time|for me|for us|"
    "for him|for them|for it|on it|collected|earned|earns|racked up|picked up|picks up|didnt like the card|"
    "didnt like her card|didnt like his card|hated it|of course|in the end|all in all|at first|first off|for sure|"
    "honestly|maam|young|old|older|same time|at the same time|outright|natch|ended it|beautifully|barely|easily|"
    "last",
}
WORDS: dict[Meaning, str] = {
    ("dealer", None): "dealer|dealers|dlr|dlrs|house|d",
    ("versus", None): "vs|v|versus|against|agst|facing|faces a|opposite|up against",
    ("player", None): "player|players|plyr|plr|p|customer|guest|patron",
    ("seat", None): "seat|position|spot number|seat number",
    ("seat_at", 1): "first base",
    ("dollars", None): "dollar|dollars|buck|bucks|usd|dlls",
    ("half", None): "and a half",
    ("cents", None): "cent|cents",
    ("coin", 5): "nickel|red chip|red chips",
    ("coin", 25): "quarter|green|green chip|green chips",
    ("coin", 100): "black chip|black chips",
    ("bet", None): "bet|bets|betting|wager|wagered|wagering|stake|staked",
    ("side", None): "side bet|side wager|sidebet|side|bonus bet|bonus|bonus wager",
    ("jackpot", None): JACKPOT,
    ("unlit", None): "not lit|wasnt lit|isnt lit|not lit up|wasnt lit up|unlit",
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
    ("both", None): "both|both cards|both his cards|both her cards|both of his cards|both of her cards|"
    "both hands|both of them|each hand|all hands|every hand",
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
    ("hand", Category.STRAIGHT_FLUSH): "straight flush|strait flush|strt flush|straightflush|sf|str8 flush|"
    "str flush|st flush|suited straight",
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
    ("toke", None): "toke|tokes|tip|tips|toke bet|tip bet|toke wager|tip wager|toke bets|tip bets",
    ("toke", True): "for the boys|for the crew|for the girls|as a toke|as a tip",
    ("two_way", None): "2 way|twoway|2 way bet",
    ("refused", _TIP): "toked|tipped",
    ("refused", _DEALING_ERROR): "forgot|after the deal|late bet|past post|past posted|capped",
    ("refused", _SEVERAL_SEATS): "seats|spots|third base|3rd base|last base|everyone|everybody",
    **{("rank", (rank,)): word for word, rank in RANK_WORDS.items()},
    **{("suit", (suit,)): "|".join(word for word in SUIT_WORDS if SUIT_WORDS[word] is suit) for suit in Suit},
}
BLACKJACK_WORDS: dict[Meaning, str] = {
    ("wager", Wager.MAIN): "main|main bet|main wager|base|base bet|base wager|main game|primary|flat bet|bj bet|"
    "blackjack bet|blackjack wager|original bet|original wager|bonus 21",
    ("wager", Wager.INSURANCE): "insured|insures|insure|ins",
    ("full", None): "full|max|fully",
    ("even_money", None): "even money",
    ("dealer_too", None): "so does the dealer|so did the dealer|so has the dealer|so does dealer|dealer too|"
    "dealer has 1 too|dealer has the same|dealer had the same|dealer does too",
    ("no_dealer_blackjack", None): "doesnt have it|didnt have it|does not have it|did not have it|nobody home",
    ("soft", True): "soft",
    ("soft", False): "hard",
    ("bust", None): "bust|busts|busted|busting|broke|breaks|break|too many|went over|goes over|over 21|bursts",
    ("points", Points(12, 16, False)): "stiff",
    ("move", Move.HIT): "hit|hits|hitting|draw|draws|drew|drawing|drawn|"
    "took another card|takes another card|pulled another card|took a card|takes a card|took a hit|takes a hit",
    ("move", Move.STAND): "stand|stands|stood|standing|stay|stays|stayed|staying|sticks|stuck|stopped|stops",
    ("again", None): "redouble|redoubled|redoubles|re double|re doubled",
    ("resplit", None): "resplit|resplits|re split|re splits|split again|splits again",
    ("free", None): "free",
    ("less", None): "less|short",
    ("times", 1): "once",
    ("times", 2): "twice",
    ("times_word", None): "times|time|x",
    ("hands", None): "hands|ways|way",
    ("so_far", None): "so far|no card yet",
    ("match", None): "match|matches|match the dealer|matches the dealer|match the dealers card|"
    "matches the dealers card|match the dealers up card|matches the dealers up card|matches the up card|"
    "matches the upcard",
    ("other", None): "other|others|other hand|other 1|next hand|last hand|last 1|another hand|the rest",
    # After a free split the original wager is on the first hand, and the lammer on the second.
    ("ordinal", 1): "first|first hand|first 1|1st|1st hand|1st 1|hand 1|original hand|money hand|real money hand",
    ("ordinal", 2): "second|second hand|second 1|2nd|2nd hand|2nd 1|hand 2|free hand|free bet hand|lammer hand",
    ("ordinal", 3): "third|third hand|third 1|3rd|3rd hand|3rd 1|hand 3",
    ("ordinal", 4): "fourth|fourth hand|fourth 1|4th|4th hand|4th 1|hand 4",
}
POKER_WORDS: dict[Meaning, str] = {
    ("wager", Wager.ANTE): "main|main bet|main wager",
    ("hand", Category.TWO_PAIR): "2 pair|2 pairs|2pair|2 pr",
    ("hand", Category.PAIR): "1 pair",
    ("hand", Category.STRAIGHT_FLUSH): "run",
    ("straight_to", 5): "wheel",
    ("straight_to", ACE): "broadway",
    ("kicker", None): "kicker|kickers",
    ("full", None): "full",
    ("unplayed", None): "dont play|didnt play|not played|unplayed",
    ("link", "talk"): "hit|hits|other|others|in a row",
    ("link", "the"): "all 7 cards are|7 cards are",
}
# The usual short names, beyond a wager's name, its label, its nickname and its paytable's title.
SHORT_NAMES = {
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
