"""Sample layouts, from a quiet table to the most crowded that the rules allow."""

from random import Random

from dealerpad.engine.cards import ACE, DECK, KING, Suit
from dealerpad.engine.chips import CHIPS
from dealerpad.engine.money import Money, dollars
from dealerpad.engine.results import Outcome
from dealerpad.engine.wagers import SENSORS, Wager
from dealerpad.layout.from_round import call_of, face_up, stack_of
from dealerpad.layout.layout import Heap, LaidBet, LaidCard, LaidHand, LaidSeat, Layout, PartCard, Pile, Tag, TraySlip
from dealerpad.layout.plan.table import plan_table


def measure(words):
    """About as wide as a bold sans serif."""
    return 0.6 * len(words)


def planned(layout, width, height, **options):
    return plan_table(layout, width, height, measure, **options)


def overlap(one, other):
    return min(one.right, other.right) - max(one.x, other.x) > 0.1 and (
        min(one.bottom, other.bottom) - max(one.y, other.y) > 0.1
    )


def within(inner, outer):
    margins = inner.x - outer.x, inner.y - outer.y, outer.right - inner.right, outer.bottom - inner.bottom
    return min(inner.width, inner.height) > 0 and min(margins) >= -0.1


def bet(amount, *, doubles=0, lammers=0, paid=0, tagged=False):
    stacks = (stack_of(Money(amount)),) * (1 + doubles) if amount else ()
    tag = Tag(f"Pay {dollars(Money(paid))}", Outcome.WIN) if paid else Tag("Take", Outcome.LOSE) if tagged else None
    return LaidBet(stacks, Money(amount * (1 + doubles)) or None, lammers, stack_of(Money(paid)), tag)


def side_bets(table, rng, *, share, settled):
    bets = {}
    for wager in table.wagers:
        base = wager in (Wager.ANTE, Wager.ODDS)
        if wager is Wager.MAIN or (wager is Wager.INSURANCE and share < 1) or (rng.random() > share and not base):
            continue
        amount = 1 if wager in SENSORS else 35 if base else rng.choice((2, 5, 7, 10, 25))
        paid = amount * rng.choice((0, 0, 9, 50)) * settled
        bets[wager] = bet(amount, paid=paid, tagged=settled, lammers=7 * (wager is Wager.SILVER_STACK and share == 1))
    return bets


def poker_seat(table, number, rng, bets):
    cards = rng.sample(DECK, 7)
    if number == 6:
        return LaidSeat(number, (LaidHand(tuple(LaidCard(card, face_up=False) for card in cards)),), bets)
    played = 1 + (number + 1) % 5
    return LaidSeat(number, (LaidHand(call="Pair of aces"),), bets, face_up(cards[:played]), face_up(cards[played:]))


def ordinary(table, seats=None, seed=1, *, settled=False):
    rng, laid = Random(seed), []
    for number in seats or range(1, table.game.seats + 1):
        bets = side_bets(table, rng, share=0.5, settled=settled)
        if table.game.is_poker:
            laid.append(poker_seat(table, number, rng, bets))
            continue
        cards = tuple(rng.sample(table.game.deck, rng.choice((2, 2, 3, 3, 4))))
        doubled = len(cards) == 3 and number % 2
        free = doubled and table.game.is_ride_free
        amount = rng.choice((10, 15, 35, 60, 137))
        main = bet(amount, doubles=int(doubled and not free), lammers=int(free), paid=amount * settled)
        shown = tuple(LaidCard(card, sideways=bool(doubled and index == 2)) for index, card in enumerate(cards))
        laid.append(LaidSeat(number, (LaidHand(shown, main, call=call_of(cards)),), bets, says="Split" * (number == 3)))
    dealer = face_up(rng.sample(table.game.deck, 7 if table.game.is_poker else 3))
    return Layout(table, dealer, "Soft 18", tuple(laid), shoe_left=table.decks * 30, discards=table.decks * 15)


CALLS = ("20", "Soft 18", "4-card straight flush", "Pair of queens, king kicker: qualifies")
PART_CARDS = (PartCard(KING), PartCard(10), PartCard(suit=Suit.HEARTS), PartCard(), PartCard(ACE), PartCard(6))


def called(table, calls=CALLS, cards=(), dealer=(), dealer_call="Does not qualify"):
    """As a floor call leaves a table: hands known by their calls, wagers with no amounts, and no meter read."""
    named = LaidBet(tag=Tag("Pays 20 to 1", Outcome.WIN))
    laid = tuple(LaidCard(card, sideways=at == 5 and not table.game.is_poker) for at, card in enumerate(cards))
    hands = tuple(LaidHand(laid, named, call=call) for call in (calls[-1:] if table.game.is_poker else calls))
    seat = LaidSeat(3, hands, {wager: named for wager in table.wagers if wager is not Wager.MAIN})
    return Layout(table, tuple(map(LaidCard, dealer)), dealer_call, (seat,), dict.fromkeys(table.sensors))


def crowded(table, seed=1, longest=9):
    """Every seat taken, every wager made and paid, and four split hands each."""
    rng, laid = Random(seed), []
    for number in range(1, table.game.seats + 1):
        bets = side_bets(table, rng, share=1, settled=True)
        if table.game.is_poker:
            laid.append(poker_seat(table, number, rng, bets))
            continue
        hands = []
        for index, count in enumerate((3, longest, 2, 5)):
            cards = rng.sample(table.game.deck, count)
            doubles = (1, 0, 0, 3 if table.game.is_players_edge else 0)[index]
            shown = tuple(LaidCard(card, sideways=at >= count - doubles) for at, card in enumerate(cards))
            if table.game.is_ride_free:
                main = bet(35 * (index == 0), lammers=1 + (index == 2), paid=70 * (index > 1), tagged=True)
            else:
                main = bet(35, doubles=doubles, paid=70 * (index > 1), tagged=True)
            under = index == 0 and number == 2 and table.game.is_ride_free
            hands.append(LaidHand(shown, main, under, call_of(tuple(cards), split=True)))
        laid.append(LaidSeat(number, tuple(hands), bets, says="Double for less, $10"))
    dealer = tuple(
        LaidCard(card, picked=table.game.is_poker and index < 5) for index, card in enumerate(rng.sample(DECK, 7))
    )
    return Layout(table, dealer, "Dealer 22", tuple(laid), sensors_locked=True, floor_called=True, discards=30)


CHIP = {chip.color: chip for chip in CHIPS}


def piles_of(*, proved=False, **counts):
    return Heap(piles=tuple(Pile((CHIP[color],) * count, proved) for color, count in counts.items()))


def wagers_down(layout):
    """The same seats before any card is dealt."""
    seats = (LaidSeat(seat.number, (LaidHand(bet=seat.hands[0].bet),), seat.bets) for seat in layout.seats)
    return Layout(layout.table, seats=tuple(seats))


CASH = Heap(tuple(map(Money, (100, 100, 50, 20, 20, 10, 5, 1))))
MIXED = Heap(piles=(Pile(tuple(CHIP[color] for color in ["black"] * 2 + ["green"] * 5 + ["red"] * 4 + ["white"] * 3)),))
TRAY = piles_of(purple=19, black=47, green=99, red=99, pink=38, white=80)
SLIP = TraySlip("Opener", tuple((pile.chips[0], pile.chips[0].value * len(pile.chips)) for pile in TRAY.piles), True)
