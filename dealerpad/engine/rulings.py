"""Our readings of what the approved rules leave open, where a house could decide the other way."""

from enum import StrEnum


class Ruling(StrEnum):
    """Each value is the sentence that a result carries when the ruling decided an amount."""

    HIGHER_HAND = "The highest-ranking hand is paid, even where a lower row would have paid more."
    MAXIMUM_AGGREGATE = (
        "A posted maximum caps each felt side wager by itself, never the main game or a jackpot. A maximum per round "
        "is shared in proportion to what each seat would have won. The rules print a maximum only for Nevada's Ride "
        "Free and the Match wagers; elsewhere it is the house's own limit."
    )
    OVER_MAXIMUM = "A wager over the table maximum is settled as placed. Many houses pay only up to the maximum."
    TO_THE_LIMIT = (
        "By this house's rule a wager over the maximum wins or loses as a wager of the maximum. "
        "Other houses settle it as placed."
    )
    WASHINGTON_AGGREGATE = (
        "Under WAC 230-15-490 a wager whose top odds are under 50 to 1 has no aggregate, and any other's is at least "
        "50 times the game's maximum wager. We read that as the table's maximum; with none, the posted figure stands."
    )
    TOKE_ON_FIRST_HAND = "A toke on the main wager follows the first hand, and is never doubled or split."
    BURN = "A card drawn to the dealer's standing hand is burned, for side wagers too. Houses differ."
    ORIGINAL_WAGERS = (
        "After a missed peek each seat is settled on its first two cards, and lammers count for nothing. Houses differ."
    )
    TAKE_BACK = "A card that the player did not ask for is taken back, and the hand ends before it. Houses differ."
    PLAY_ON = "After this dealing error the cards count as they finally lay. Houses differ."
    DEAD_HAND = "A dead hand's wagers are all returned, and it gives and gets no envy. Houses differ."
    DEAD_ROUND = "In a dead round every wager is returned, and no meter falls. Houses differ."
    WINNERS_IN_TURN = (
        "Several percentage winners are paid in turn from the highest seat down, each from the meter as it then stands."
    )
    WINNERS_SHARE = "Smaller percentages are paid first, and winners of the same percentage split one award equally."
    SPECIFIC_SUIT = (
        "In Lucky Ladies the specific suit is that of the dealer's blackjack. The printed note names the player's "
        "hand, but the queens are always hearts."
    )
    MATCHED_20_DIFFERS = (
        "LL/JP 7, 8 and 9 pay a Matched 20 $20 in Ride Free's rules and $10 in Lucky Ladies' rules. "
        "Each game pays its own figure."
    )
    HAND_OVER_29 = "In Nevada, Hedge 22 loses when the player's hand is over 29. After a split, the first hand counts."
    QUEEN_WITHOUT_20 = "LL-04 pays a single queen without a 20, although Ride Free's text asks for a 20."
    BUST_BONUS_NO_ACTION = "Bust Bonus is offered after the peek, so against a dealer blackjack it is returned."
    BONUS_21_WHOLE_PAY = "The Bonus 21 chart gives the whole pay. Even money is not added to it."
    TWO_DECK_21 = "With two decks there is no Bonus 21 chart, but a 21 still wins at once, at even money."
    SUPER_BONUS_ON_TOP = "The Super Bonus is paid on top of the Bonus 21 pay."
    SUPER_BONUS_ENVY = "The Super Bonus needs a wager of $5 or more, and its envy is paid only when it is."
    SEVENS_ENVY = (
        "The 7-7-7-7 Envy goes to each other seat that holds any 7, dealt or drawn, once for each suited 7-7-7 "
        "that earned a Bonus 21 pay."
    )
    PAIR_WITH_UP_CARD = "The jackpot's suited pair may be any two of the player's two cards and the up-card."
    FOUR_GAMES_PER_SEAT = "The limit of four separate games is counted for each seat, not for the felt."
    SAFETY_NET_LOSES = (
        "Safety Net loses when the player holds a 7-card straight flush. The rules say only that it is not paid."
    )
