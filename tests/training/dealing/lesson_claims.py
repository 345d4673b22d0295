"""What each sentence of each lesson claims, by the lesson's title and words from that sentence.

The language of the checks is in dealt_lesson.py. Amounts are worked from the approved rules.
"""

from dealerpad.engine.remedies import ErrorKind, Remedy
from dealerpad.engine.wagers import Wager
from dealerpad.layout.layout import CutCard, Signal
from dealerpad.training.dealing.calls import call_text
from dealerpad.training.dealing.heaps import in_colors
from dealerpad.training.dealing.steps import Need

MEANING = ()  # the sentence only says what a word means, or why


def sideways(seat, hand=1):
    return lambda it: it.before("turn dealer").seat(seat).hands[hand - 1].cards[-1].sideways


def floor_at_1000(it):
    return it.table.floor_call == 1000


def lit(seat, *sensors):
    def check(it):
        felt = it.after("close_bets")
        return felt.sensors_locked and all(Wager(sensor) in felt.seat(seat).bets for sensor in sensors)

    return check


def rises(*sensors):
    return lambda it: all(
        it.meter(it.before("close_bets"), sensor) < it.meter(it.after("close_bets"), sensor) for sensor in sensors
    )


def ends_at(sensor, seed):
    return lambda it: it.meter(it.felts[-1], sensor) == seed


def wagers_at(seat, *wagers):
    return lambda it: set(it.after("correct").seat(seat).bets) == set(wagers)


def no_need(step):
    return lambda it: all(it.steps[place].need is not Need.REQUIRED for place in it.places(step))


def usually(error, remedy):
    return lambda it: error.remedies[0] is remedy


_INSURANCE = "open dealer > offer_insurance"

BLACKJACK = {
    "Your first round": {
        "Seat 1 is on your left": "open 3 > open 5",
        "burn its first card": "deal discards >> open",
        "Deal from the left": (
            "open 3 > open 5 > open dealer > open 3 > open 5 > open dealer",
            lambda it: [card.face_up for card in it.before("call_total").dealer] == [True, False],
        ),
        "draw to 17": ("call_total 3.1 19 > call_total 5.1 17 > deal dealer > call_total dealer 18", "1 x deal dealer"),
        "settle from the right": "take 5.1/main >> pay 3.1/main 10",
    },
    "Blackjacks, busts and pushes": {
        "do not wait for yours": "pay 2 > take 4 >> turn dealer",
        "is paid 3 to 2": "pay 2.1/main 52.50",
        "loses at once": "call_total 4.1 24 > take 4.1/main >> call_total 6",
        "Discard each": "pay 2 >> discard 2 > take 4 >> discard 4 >> turn dealer",
        "is a push": ("call_total 6.1 18 > call_total dealer 18 > push 6", "6/main = 0"),
    },
    "Insurance and even money": {
        "offer insurance": (_INSURANCE, "3/main = 20", "3/insurance = -10"),
        "paid now in place of 3 to 2": "even_money 5 > pay 5.1/main 30 >> peek",
        "Close insurance, then peek": ("close_insurance >> peek", lambda it: not it.after("peek").dealer[1].face_up),
        "take the insurance and play on": "peek >> take 3/insurance >> call_total 3",
    },
    "A dealer blackjack": {
        "nobody plays": ("peek > turn dealer >> pay", "no deal", "no call_total 5"),
        "Insurance pays 2 to 1": "pay 5/insurance 15",
        "that blackjack pushes": ("even_money 3 > push 3", "no pay 3"),
        "Every other hand loses": "take 5.1/main",
    },
    "Insurance, and a blackjack that always wins": {
        "offer insurance": _INSURANCE,
        "then peek": "close_insurance >> peek",
        "5 to 1 when your blackjack is suited": "pay 5/insurance 25",
        "beats yours": ("pay 3.1/main 30", "no even_money"),
    },
    "The free double": {
        "just one more card": "1 x deal 4",
        "you put down a lammer": ("lammer 4", lambda it: it.after("lammer").seat(4).hands[0].bet.lammers == 1),
        "deal the card sideways": ("lammer 4 >> deal 4", sideways(4)),
        "pay the lammer the same": ("pay 4", "4/main = 50"),
        "back to the rack": "pay 4 >> collect_lammers 4",
    },
    "The free split": {
        "a pair as two hands": "split 4 > deal 4.1 > deal 4.2",
        "stands on a lammer": (
            "lammer 4 >> split 4",
            lambda it: [bool(hand.bet.stacks) for hand in it.after("split").seat(4).hands] == [True, False],
            lambda it: [hand.bet.lammers for hand in it.after("split").seat(4).hands] == [0, 1],
        ),
        "Finish the first hand": "call_total 4.1 21 >> deal 4.2",
        "wins $30": ("2 x lammer", "4.1/main = 30"),
        "just collect its lammer": ("4.2/main = 0", "collect_lammers 4", no_need("take")),
    },
    "When it is not free": {
        "No double is free": "no lammer",
        "Refuse seat 3": "refuse 3 >> deal 3",
        "$10 on $20": ("pay 3.1/main 30", sideways(3)),
        "a second wager": ("split 5", "5.1/main = 10", "5.2/main = -10"),
    },
    "A busted original hand": {
        "what a lammer is worth": MEANING,
        "face down under that wager": (
            "call_total 4.1 25 > tuck 4.1 >> deal 4.2",
            lambda it: it.after("tuck").seat(4).hands[0].under_wager,
        ),
        "two lammers, $35 each": ("2 x lammer", "4.2/main = 70"),
        "only after you have paid": "pay 4.2/main >> take 4.1/main",
    },
    "A dealer 22": {
        "how the house pays": MEANING,
        "a 21 too": "call_total 4.1 21 > call_total dealer 22 > push 6 > push 4",
        "already won": "pay 2.1/main 15 > take 5.1/main >> turn dealer",
    },
    "Hedge 22 when all have bust": {
        "exactly 22": "call_total dealer 22 > pay 3/hedge-22",
        "20 to 1": (
            "pay 3/hedge-22 100",
            "hedge-22: Dealer 22 (Other) = 8 to 1",
            "hedge-22: Dealer 22 (Suited) = 50 to 1",
        ),
        "leave seat 3's cards out": "take 3.1/main > discard 5 > pay 3/hedge-22 >> discard 3",
        "nobody left to beat": "take 3.1/main > take 5.1/main > deal dealer",
    },
    "Hedge 22 and a hand over 29": {
        "even when you make 22": ("call_total dealer 22", "3/hedge-22 = -5"),
        "draws to 30": "call_total 3.1 30 > take 3/hedge-22",
        "50 to 1": "pay 5/hedge-22 1250",
        "call first": ("call_floor >> pay 5/hedge-22", floor_at_1000),
    },
    "Silver Stack": {
        "win or lose": ("3.1/main = 20", "3.2/main = 0", "3 x lammer 3"),
        "move their lammers": "pay 3.1/main > move_lammers 3 >> pay 3/silver-stack",
        "wins 30 to 1": (
            "pay 3/silver-stack 150",
            lambda it: it.before("turn dealer").seat(3).hands[1].bet.lammers == 2,
            lambda it: it.before("pay 3/silver-stack").seat(3).bets[Wager.SILVER_STACK].lammers == 3,
        ),
        "has none": ("no lammer 5", "take 5/silver-stack"),
    },
    "Doubles and splits": {
        "lay sideways": ("1 x deal 3", sideways(3)),
        "all $40": "pay 3.1/main 40",
        "an equal wager on each": lambda it: [line.stake for line in it.lines if line.seat == 5] == [10, 20],
        "Finish the first": "split 5 > call_total 5.1 18 >> deal 5.2",
    },
    "Say no": {
        "under the $5 minimum": ("correct 5 >> close_bets", lambda it: it.table.limits.min == 5),
        "each request": "refuse 3",
        "one card each": ("deal 3.1 > refuse 3", "1 x deal 3.1", "1 x deal 3.2"),
    },
    "Surrender": {
        "under a ten-value": ("peek", lambda it: it.round.dealer[0].points == 10),
        "may surrender": ("peek >> take 4", lambda it: it.table.offers_surrender),
        "Take $17.50": "take 4.1/main 17.50 >> discard 4",
        "do not draw": ("turn dealer > call_total dealer 14", "no deal"),
    },
    "Blackjack at 6 to 5": {
        "Read the felt": lambda it: str(it.table.options.blackjack_pays) == "6 to 5",
        "$35 wins $42": "pay 4.1/main 42",
        "not offered": ("offer_insurance", "no even_money"),
    },
    "Lucky Ladies": {
        "make 20": "take 6/lucky-ladies",
        "an ace with a 9": "pay 2/lucky-ladies 20",
        "19 to 1": ("pay 5/lucky-ladies 27", "pay 4/lucky-ladies 38"),
        "from the right": "take 6 > pay 5/lucky-ladies > pay 4/lucky-ladies > pay 2/lucky-ladies >> call_total",
    },
    "Queens that wait for the peek": {
        "1,000 to 1": ("pay 5/lucky-ladies 5000", "lucky-ladies: Queen of Hearts Pair = 125 to 1"),
        "until you have peeked": "pay 3/lucky-ladies 45 >> peek >> pay 5",
        "call first": ("call_floor >> pay 5 >> discard 5", floor_at_1000),
    },
    "21+3 and Top 3": {
        "only beside 21+3": ("correct 5 >> close_bets", wagers_at(5, "21+3", "top-3")),
        "and your up-card": "pay 3/21+3 >> turn dealer",
        "10 to 1 on 21+3": ("pay 5/21+3 50", "take 5/top-3", "top-3: Three-of-a-Kind = 90 to 1"),
        "180 to 1": ("pay 3/21+3 150", "pay 3/top-3 360"),
    },
    "Bust Bonus": {
        "goes down after the deal": (
            lambda it: not it.before("offer_bust_bonus").seat(4).bets,
            lambda it: Wager.BUST_BONUS in it.after("offer_bust_bonus").seat(4).bets,
        ),
        "Offer it once": "open dealer > open dealer >> offer_bust_bonus >> turn dealer",
        "2 to 1 for an 8": "call_total dealer 24 > pay 4/bust-bonus 20",
        "before that seat's main": "pay 4/bust-bonus >> pay 4.1/main 25",
    },
    "Bust Bonus when all have bust": {
        "and then busts": "offer_bust_bonus > call_total 4.1 23",
        "leave the cards": (
            "take 4.1/main > pay 4/bust-bonus",
            lambda it: len(it.before("pay 4/bust-bonus").seat(4).hands[0].cards) == 3,
        ),
        "Draw your hand out": "take 4.1/main > deal dealer",
        "15 to 1": "pay 4/bust-bonus 75",
    },
    "Sensors": {
        "$1 jackpot wager": lambda it: [sensor.wager for sensor in it.table.jackpots] == [1, 1],
        "the lights show": (lit(3, "jackpot-1", "jackpot-2"), lit(5, "jackpot-1", "jackpot-2")),
        "only the award": ("3/jackpot-1 = 4", "3/jackpot-2 = 9"),
        "wins $5": ("pay 3/jackpot-1 5", "pay 3/jackpot-2 10"),
        "needs nothing taken": (no_need("take 5/jackpot-1"), no_need("take 5/jackpot-2")),
    },
    "The whole meter": {
        "rises with each wager": rises("jackpot-1"),
        "win all of it": ("4/jackpot-1 = 24999", lambda it: it.table.jackpots[0].suit.word == "spades"),
        "the floor pays": ("call_floor >> floor_pays 4/jackpot-1 25000 >> discard 4", "no pay 4/jackpot-1"),
        "here $10,000": ends_at("jackpot-1", 10000),
    },
    "A 21 always wins": {
        "paid at once": "pay 2 >> deal 4 > pay 4 >> deal 6 > pay 6 >> turn dealer",
        "as seat 2's does": "pay 2.1/main 10",
        "3 to 2 for seat 4": ("pay 4.1/main 30", "main: 6-7-8 = 3 to 2", "main: 7-7-7 = 3 to 2"),
        "gets no bonus": "pay 6.1/main 30",
    },
    "Rescue": {
        "refuse seat 4": ("deal 4 > deal 4 > refuse 4", "2 x deal 4"),
        "may rescue": "refuse 4 >> take 4",
        "you take the $25": ("take 4.1/main 25", lambda it: it.lines[0].stake == 40),
        "Nothing comes from your tray": "no pay",
    },
    "Double-double and Matched 20": {
        "then $40": ("2 x deal 2", "pay 2.1/main 40"),
        "keeps $20": ("take 6.1/main 20", lambda it: it.lines[-1].stake == 40),
        "even money at once": "pay 4.1/main 15 >> deal 6",
    },
    "Match-Up and Match-Down": {
        "in rank": ("5/match-up = 20", "take 3/match-up"),
        "9 to 1": ("pay 5/match-up 20", "pay 3/match-down 45"),
        "before anyone plays": "pay 5/match-up > take 3/match-up >> deal 3",
        "cards stay out": "take 3.1/main > turn dealer >> pay 3/match-down >> discard 3",
    },
    "Sensors and the four-game limit": {
        "lights up": lit(3, "jackpot-1", "jackpot-2"),
        "take back Jackpot 2": ("correct 5/jackpot-2", wagers_at(5, "match-up", "match-down", "jackpot-1")),
        "only the award": ("pay 3/jackpot-1 20", "3/jackpot-1 = 19", "pay 3/jackpot-2 10", "3/jackpot-2 = 9"),
        "which wait": "turn dealer >> pay 3",
    },
    "The Super Bonus and envy": {
        "pays 2 to 1": "pay 4.1/main 20",
        "$1,000 Super Bonus": ("call_floor", "4/super-bonus = 1000"),
        "gets $50": ("pay 6.1/main >> pay 6/envy 50 > pay 2/envy", "no pay 4/envy"),
        "$100 more": ("2/envy = 150", "6/envy = 50"),
        "stays out": "take 2.1/main > pay 2/envy >> discard 2",
    },
    "When something goes wrong": {
        "call the floor": "call_floor >> deal discards",
        "discard it and carry on": "deal discards >> open",
        "In other cases": (
            usually(ErrorKind.DEALER_OVERDREW, Remedy.BURN),
            usually(ErrorKind.SHORT_HAND, Remedy.PLAY_ON),
        ),
        "Your house may differ": MEANING,
    },
}

DAREDEVIL = {
    "Your first round": {
        "gets seven cards": lambda it: (
            [len(cards) for cards in (it.before("pick").seat(3).play, it.before("pick").seat(3).dont_play)] == [5, 2]
        ),
        "best five": ("turn dealer > pick > qualify", lambda it: it.step("qualify").act.qualifies),
        "Then settle": "turn 3/play > pay 3/ante > turn 3/dont_play >> pay 3/odds",
        "1 to 1": ("pay 3/ante 10", "pay 3/odds 20"),
    },
    "Fewer cards pay more": {
        "count them": "turn 4/play >> pay 4/ante",
        "from the right": "pay 4/ante 18 >> pay 2/ante 50",
        "a straight or better": ("take 4/odds", "take 2/odds", "odds: 5-Card Straight = 2 to 1"),
    },
    "A missing kicker": {
        "two pairs of queens": lambda it: (
            [card.corner for card in (*it.round.dealer[:2], *it.round.seat(3).play)] == ["Q"] * 4
        ),
        "left its ace": lambda it: "A" in [laid.card.corner for laid in it.before("pick").seat(3).dont_play],
        "take the Ante": "take 3/ante",
    },
    "No qualifier, and Safety Net": {
        "every Ante is a push": ("push 3/ante", lambda it: not it.step("qualify").act.qualifies),
        "5 to 1 on Odds": "pay 3/odds 50",
        "will not qualify": "qualify >> pay 3/safety-net",
        "30 to 1": "pay 3/safety-net 150",
    },
    "Prime 7, Flush and Straight Flush": {
        "whatever became of the Ante": "take 3/ante > turn 3/dont_play >> pay 3",
        "4 to 1": "pay 3/prime-7 20",
        "1 to 1": "pay 3/flush 5",
        "7 to 1": "pay 3/straight-flush 14",
        "paid once": "3 x pay",
    },
    "Check before you turn": {
        "correct its Odds": (
            "correct 2/odds >> close_bets",
            lambda it: [bet.amount for bet in it.after("correct").seat(2).bets.values()] == [10, 10],
        ),
        "before you show yours": "refuse 4/play >> turn dealer",
        "six are too many": lambda it: len(it.before("refuse").seat(4).play) == 6,
    },
    "Sensors, the floor and envy": {
        "lights up": lit(4, "jackpot-1", "jackpot-2"),
        "rises": rises("jackpot-1", "jackpot-2"),
        "the wager is gone": ("pay 4/jackpot-2 500", "4/jackpot-2 = 499"),
        "$1,000 or more": ("call_floor >> pay 4/odds 1000", floor_at_1000),
        "The floor pays": ("floor_pays 4/jackpot-1 20000", ends_at("jackpot-1", 5000)),
        "$200 envy": ("take 2/odds >> pay 2/envy 200", "no pay 4/envy"),
    },
}


def calls(*words):
    """Those of the lesson's calls that are no bare number, in order."""
    return lambda it: [call_text(step.act) for step in it.steps if step.act.word or step.act.soft] == list(words)


def signals(step, seat, *looks):
    return lambda it: it.before(step).seat(seat).signal in looks


def cuts(*colors):
    return lambda it: [in_colors(step.act.chips) for step in it.steps if step.act.chips] == list(colors)


_TAKEN_OVER = {
    "Clear your hands": "open > clear_hands > call_floor",
    "Stop and call the floor": "1 x call_floor",
}
_CHIPS = {
    "Read a stack": {
        "known by color": "call_amount 3 195 > call_amount 3 37.50",
        "at the bottom": lambda it: it.felts[0].seat(3).offer.piles[0].chips[0].color == "green",
        "make $66": "call_amount 3 66",
        "ten seconds": lambda it: it.steps[0].time_allowed == 10_000,
    },
    "A buy-in": {
        "cash for chips": cuts("12 red"),
        "from hand to hand": ("refuse 3 >> bring_in 3", signals("refuse", 3, Signal.CASH)),
        "call the amount": "bring_in >> call_amount incoming 60",
        "prove them": "call_amount >> cut_out >> prove outgoing 5",
        "drop the cash": "prove >> pass >> put_away drop_box",
        "From $100 up": "no call_floor",
    },
    "Cut and prove": {
        "20 chips high": cuts("8 green and 10 red"),
        "in fours": "prove outgoing 4 > prove outgoing 5",
        "a cut of green is $100": lambda it: "$100" in it.step("prove outgoing 4").working,
        "only spread": MEANING,
        "waits for the floor": "call_amount incoming 250 > call_floor >> pass",
    },
    "Change and approvals": {
        "large chips for small": cuts("10 red", "20 red"),
        "The $50 here": "call_amount incoming 50 > pass >> call_floor",
        "$100 or more": "call_amount incoming 100 > call_floor > pass",
        "the house's": MEANING,
        "into the tray": "2 x put_away tray",
    },
    "A color-up": {
        "small chips for large": MEANING,
        "Call the floor first": "call_floor >> bring_in",
        "prove each color": "bring_in > prove incoming 4 > prove incoming 5 >> call_amount incoming 215",
        "fewest chips": cuts("2 black and 3 red"),
    },
    "Count the tray": {
        "Clear your hands": "clear_hands >> call_amount",
        "one color at a time": "call_amount count 2500 > call_amount count 1200 > call_amount count 315",
        "Sign the slip": ("call_amount count 315 >> sign", "1 x sign"),
        "A fill": "call_amount incoming 500 > call_amount incoming 100",
        "a stack of red short": ("sign >> call_floor", lambda it: "$200 in red" in it.step("call_floor").prompt),
    },
}
BLACKJACK |= _CHIPS | {
    "Hand signals": {
        "acts by hand": lambda it: not it.before("deal 1").seat(1).says,
        "A tap or a scratch": (
            signals("deal 1", 1, Signal.TAP, Signal.SCRATCH),
            signals("call_total 1", 1, Signal.WAVE),
        ),
        "one finger": (signals("deal 3", 3, Signal.ONE_FINGER), signals("split 7", 7, Signal.TWO_FINGERS)),
        "ask seat 4": ("ask_signal 4 >> deal 4", signals("ask_signal 4", 4, None)),
        "Seat 6 says one thing": ("no deal 6", signals("ask_signal 6", 6, Signal.WAVE), no_need("ask_signal 6")),
    },
    "A dealer's calls": {
        "after each card": "call_total 6.1 15 > deal 6 > call_total 6.1 24",
        "both ways": "call_total 2.1 6-or-16 > deal 2 > call_total 2.1 9-or-19",
        "too many": calls("6 or 16", "9 or 19", "Blackjack", "Too many"),
        "card by card": "call_total dealer 13 > deal dealer > call_total dealer 18",
    },
    "Alerts for the floor": {
        "without waiting": "no call_floor",
        "hard 12": "alert 2 >> deal 2",
        "for less": "alert 4 >> deal 4",
        "splits tens": "alert 6 >> split 6",
    },
    "Tokes": {
        "makes for you": lambda it: it.felts[0].seat(3).hands[0].bet.toke,
        "take the one at seat 5": "take 5.1/main > take 5/main",
        "so pay it": "pay 3.1/main 10 > pay 3/main 5",
        "toke box": "pay 3/main 5 >> put_away toke_box",
    },
    "The cut card": {
        "marks the end": lambda it: it.before("call_total").cut_card is CutCard.OUT,
        "finish the round": "sweep >> alert",
        "offer a player the cut": "alert >> offer_cut >> cut",
        "near the back": ("place_cut_card >> deal discards", lambda it: it.step("place_cut_card").spot.card == 3),
        "done for you": MEANING,
    },
    "Take over a round": {
        "a finished 18": lambda it: (
            [str(card.card.face) for card in it.before("clear_hands").dealer] == ["9♣", "9♦", "6♥"]
        ),
        **_TAKEN_OVER,
        "the card burned": "call_floor >> discard dealer >> call_total dealer 18 >> take 5",
        "that stands too": MEANING,  # test_standing_errors.py
    },
    "A skipped seat": {
        "dealt past seat 4": "no open 4",
        "call the floor": "call_floor >> push 4",
        "its wager goes back": "4/main = 0",
        "play on": "push 4 >> call_total 2 > pay 2",
    },
}
DAREDEVIL |= _CHIPS | {
    "Tokes": {
        "makes for you": lambda it: it.felts[0].seat(3).bets[Wager.ANTE].toke,
        "wins with the Ante": "pay 3/ante 10 > pay 3/ante 5",
        "toke box": "pay 3/ante 5 >> put_away toke_box",
    },
    "Take over a round": {
        "only six cards": lambda it: len(it.before("clear_hands").seat(5).hands[0].cards) == 6,
        **_TAKEN_OVER,
        "its wagers go back": "push 5/ante > push 5/odds >> turn dealer > pay 3",
    },
}
