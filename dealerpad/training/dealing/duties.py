"""The kinds of step in a round: why each is done, and whether the approved rules require it."""

from enum import StrEnum

from dealerpad.engine.games import RIDE_FREE_WA, Game
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.training.answers import PROCEDURE, Skill
from dealerpad.training.skills import Sum, sum_skill


class Duty(StrEnum):
    """Records store these words as skills, so they never change."""

    CHECK_WAGERS = "Catch a bad wager"
    CLOSE_BETS = "Close the betting"
    BURN = "Burn a card"
    IRREGULARITY = "Handle an irregularity"
    OPENING_DEAL = "Opening deal"
    SIDE_WAGERS = "Settle the wagers in view"
    OFFER_INSURANCE = "Offer insurance"
    EVEN_MONEY = "Offer even money"
    CLOSE_INSURANCE = "Close insurance"
    PEEK = "Peek"
    AFTER_PEEK = "Settle after the peek"
    OFFER_BUST_BONUS = "Offer Bust Bonus"
    REFUSE = "Refuse a forbidden request"
    HIT = "Deal a hit"
    SPLIT = "Split a pair"
    SECOND_CARD = "Deal to a split hand"
    DOUBLE = "Deal a double card"
    LAMMER = "Give a lammer"
    CALL_TOTAL = "Call the total"
    PAY_AT_ONCE = "Pay a winner in turn"
    BUST = "Take a bust"
    SURRENDER = "Take a surrender"
    RESCUE = "Take a rescue"
    TUCK = "Keep a busted original wager"
    DISCARD = "Discard a finished hand"
    HOLE_CARD = "Turn the hole card"
    DRAW = "Draw the dealer's hand"
    DRAW_FOR_SIDE_WAGER = "Draw for a side wager"
    BUST_BONUS = "Settle Bust Bonus first"
    LATE_WAGERS = "Settle the wagers that waited"
    HANDS = "Settle the hands"
    LAMMER_HANDS = "Settle a hand with lammers"
    MOVE_LAMMERS = "Move lammers to Silver Stack"
    COLLECT_LAMMERS = "Collect the lammers"
    SILVER_STACK = "Settle Silver Stack"
    CHECK_SETTING = "Catch a wrong number of cards"
    TURN_DEALER = "Turn the dealer's seven"
    BEST_FIVE = "Pick the best five"
    NAME_HAND = "Name the hand"
    QUALIFY = "Say whether it qualifies"
    TURN_PLAY = "Turn Play"
    ANTE = "Settle the Ante"
    TURN_DONT_PLAY = "Turn Don't Play"
    ALL_SEVEN = "Settle on all seven"
    FLOOR = "Call the floor"
    ENVY = "Pay envy"
    SWEEP = "Sweep"
    SIGNAL = "Act on the signal"
    DEALERS_CALL = "Make a dealer's calls"
    ALERT = "Alert the floor"
    APPROVAL = "Wait for approval"
    READ_STACK = "Read a stack"
    PROVE = "Cut and prove"
    BUY_IN = "Take a buy-in"
    CHANGE = "Make change"
    COLOR_UP = "Color up"
    TOKE = "Settle a toke"
    COUNT_TRAY = "Count the tray"
    CLEAR_HANDS = "Clear your hands"
    NEW_SHOE = "Start a new shoe"

    @property
    def why(self) -> str:
        return _WHY[self]

    def is_rule(self, game: Game) -> bool:
        """Is it in this game's approved rules? Washington prints steps that Nevada leaves out."""
        return self in _RULES or (game is RIDE_FREE_WA and self in _WASHINGTON_RULES)

    def skill(self, table: Table) -> Skill:
        return sum_skill(table, _SUMS[self]) if self in _SUMS else Skill(table.game.key, PROCEDURE, self.value)


_WHY = {
    Duty.CHECK_WAGERS: "Once a card is out a wager cannot change, so read every spot first.",
    Duty.CLOSE_BETS: "The wagers on the felt cannot change once a card is seen.",
    Duty.BURN: "The first card after a shuffle may have been seen, so it goes to the discards.",
    Duty.IRREGULARITY: "A dealer never mends an error alone. A card that is face up in the shoe is usually discarded.",
    Duty.OPENING_DEAL: "Cards go out from your left, and you come last.",
    Duty.SIDE_WAGERS: "Wagers that the cards in view decide are settled before anyone acts, starting on your right.",
    Duty.OFFER_INSURANCE: "With an ace up, players may bet up to half their wager that you have a blackjack.",
    Duty.EVEN_MONEY: "Where blackjack pays 3 to 2, a player who holds one may take 1 to 1 now and not risk a push.",
    Duty.CLOSE_INSURANCE: "Nobody may insure once you have seen the hole card.",
    Duty.PEEK: "Under an ace or a ten-value you may have a blackjack, which ends the round before anyone acts.",
    Duty.AFTER_PEEK: "The peek has decided this wager, so it is settled now, from your right.",
    Duty.OFFER_BUST_BONUS: "Bust Bonus may go down until the hole card is shown, but only at a seat that still has "
    "cards. A player need not wait to be asked.",
    Duty.REFUSE: "Players ask for things that the game does not allow. Say no before a card moves.",
    Duty.HIT: "Hands are played from your left, each one to its end.",
    Duty.SPLIT: "Each card of the pair starts a hand of its own.",
    Duty.SECOND_CARD: "A split hand gets its second card only when the hand before it is finished.",
    Duty.DOUBLE: "A double takes one card, laid sideways so that everyone can see that the hand was doubled.",
    Duty.LAMMER: "A lammer is a house marker that stands in for the player's chips. Doubling a hard 9, 10 or 11 is "
    "free, and so is splitting any pair but ten-values.",
    Duty.CALL_TOTAL: "Saying the total lets the player and the floor catch a miscount before money moves.",
    Duty.PAY_AT_ONCE: "This hand has won whatever you draw, so it is paid without waiting for yours.",
    Duty.BUST: "A busted hand loses at once, whatever you draw later.",
    Duty.SURRENDER: "The player gives up the hand and half of its wager.",
    Duty.RESCUE: "The player takes back the last double and gives up the rest.",
    Duty.TUCK: "The original wager shows what each lammer is worth, so it stays until the free hands are settled.",
    Duty.DISCARD: "Nothing depends on these cards now, so they come off the felt.",
    Duty.HOLE_CARD: "Your second card is shown once nobody has a decision left to make.",
    Duty.DRAW: "A hand is still live, so you draw by the rule printed on the felt.",
    Duty.DRAW_FOR_SIDE_WAGER: "No hand is live, but a side wager rides on your total, so you still draw.",
    Duty.BUST_BONUS: "A seat's Bust Bonus is settled before its main wager.",
    Duty.LATE_WAGERS: "This wager needed your cards. Settle from your right.",
    Duty.HANDS: "Settle from your right, and move the money before the cards.",
    Duty.LAMMER_HANDS: "Money moves for a lammer only when it wins, and then it is paid like the original wager.",
    Duty.MOVE_LAMMERS: "Silver Stack counts every lammer that the seat earned, whether its hand won or lost.",
    Duty.COLLECT_LAMMERS: "Lammers belong to the house, and go back to the rack once nothing depends on them.",
    Duty.SILVER_STACK: "Silver Stack pays by the number of lammers, and loses with none.",
    Duty.CHECK_SETTING: "Play takes one to five cards. Count them at every seat before you show yours.",
    Duty.TURN_DEALER: "Your cards are shown only after every player has set a hand.",
    Duty.BEST_FIVE: "You always play the best five of your seven, kickers included.",
    Duty.NAME_HAND: "Everyone should hear the hand that they have to beat.",
    Duty.QUALIFY: "You qualify with king high or better. If you do not, every Ante pushes.",
    Duty.TURN_PLAY: "Take one seat at a time from your right. Only the cards on Play count for the Ante.",
    Duty.ANTE: "A winning Ante pays by the number of cards played: the fewer, the more.",
    Duty.TURN_DONT_PLAY: "Every wager but the Ante looks at all seven cards.",
    Duty.ALL_SEVEN: "This wager is settled on all seven cards, whatever became of the Ante.",
    Duty.FLOOR: "Leave the cards out until it is paid.",
    Duty.ENVY: "Envy is paid for another seat's hand, after every wager is settled.",
    Duty.SWEEP: "The cards come off last, so that any pay can still be checked against them.",
    Duty.SIGNAL: "A player acts by hand, so that the camera sees it. Words alone are not acted on.",
    Duty.DEALERS_CALL: "Players and the floor know these calls by ear, and can stop you before money moves.",
    Duty.ALERT: "The floor watches for plays that a cheat or a counter would make. You do not wait for an answer.",
    Duty.APPROVAL: "The floor checks large change and all color before it moves. The amounts are the house's.",
    Duty.READ_STACK: "Read from the bottom up, one color at a time, and add as you go.",
    Duty.PROVE: "Cutting a stack into even piles lets the camera count it: fours for $25 and $500, else fives.",
    Duty.BUY_IN: "Cash is spread and called, and the chips are proved, before anything changes hands.",
    Duty.CHANGE: "Chips that come in are shown and called like cash.",
    Duty.COLOR_UP: "A player who is leaving takes the fewest chips, and the tray keeps its small ones.",
    Duty.TOKE: "A toke is a wager made for you. It is settled like the player's own.",
    Duty.COUNT_TRAY: "You answer for what you sign, so count each color before you look at the slip.",
    Duty.CLEAR_HANDS: "It shows that you bring no chip to the table, and take none away.",
    Duty.NEW_SHOE: "The cut card ends the shoe.",
}

_RULES = {
    *(Duty.OFFER_BUST_BONUS, Duty.BUST_BONUS, Duty.RESCUE),
    *(Duty.LAMMER, Duty.LAMMER_HANDS, Duty.MOVE_LAMMERS, Duty.COLLECT_LAMMERS),
    *(Duty.CHECK_SETTING, Duty.TURN_DEALER, Duty.BEST_FIVE),
}
_WASHINGTON_RULES = {Duty.TUCK, Duty.DRAW_FOR_SIDE_WAGER}
_SUMS = {Duty.CALL_TOTAL: Sum.TOTALS, Duty.BEST_FIVE: Sum.BEST_FIVE, Duty.QUALIFY: Sum.QUALIFYING}


def procedure_skills(table: Table) -> list[Skill]:
    """The procedure skills that a dealer at this table must show. Routine steps may run by themselves, so are not."""
    duties = [Duty.CLOSE_BETS]
    if table.game.is_poker:
        duties += [Duty.CHECK_WAGERS, Duty.CHECK_SETTING, Duty.TURN_DEALER, Duty.NAME_HAND]
        duties += [Duty.TURN_PLAY, Duty.TURN_DONT_PLAY]
    else:
        duties += [Duty.OFFER_INSURANCE, Duty.CLOSE_INSURANCE, Duty.PEEK, Duty.HIT, Duty.SPLIT, Duty.SECOND_CARD]
        duties += [Duty.DOUBLE, Duty.DISCARD, Duty.HOLE_CARD, Duty.DRAW]
    if table.game.is_ride_free:
        duties += [Duty.LAMMER, Duty.TUCK, Duty.COLLECT_LAMMERS]
    with_wager = {Wager.SILVER_STACK: Duty.MOVE_LAMMERS, Wager.BUST_BONUS: Duty.OFFER_BUST_BONUS}
    duties += [duty for wager, duty in with_wager.items() if wager in table.paytables]
    return [duty.skill(table) for duty in duties]
