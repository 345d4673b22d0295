"""The side wagers that the play decides: those on the dealer's finished hand, and those on the seat's lammers."""

from collections.abc import Hashable, Iterator
from itertools import product

from dealerpad.engine.cards import Card, Cards, Suit, is_blackjack, is_suited
from dealerpad.engine.events import Showing, dealer_hand
from dealerpad.engine.events.player_hand import MOST_LAMMERS
from dealerpad.engine.games import RIDE_FREE_NV
from dealerpad.engine.rounds import Double, Hand, Round
from dealerpad.engine.settling.side_wagers import NEVADA_HEDGE_LIMIT
from dealerpad.floor.calls.facts import SaidCard
from dealerpad.floor.calls.fits.case import Case, Fits, Trait
from dealerpad.floor.calls.fits.played_hands import dealer_hands, dealer_ways, player_hands, player_ways
from dealerpad.floor.calls.fits.splits import lammers, split_hands, split_round
from dealerpad.floor.calls.fits.suitings import suitings
from dealerpad.floor.calls.fits.walks import NO_MEMORY, VALUES, Memory, Notes

NOT_OVER_29 = "The player's hand is not over 29, which loses Hedge 22 in Nevada."
_THREE_EIGHTS = (8, 8, 8)
_SORTS_OF_SUITS = 3  # mixed colors, one color and one suit, which is the order that they come in


def _up_and_eights(notes: Notes, rank: int) -> Notes:
    """The up-card's value, and then each 8 for as long as there is nothing else."""
    if not notes or (rank == 8 and notes in ((8,), (8, 8))):
        return (*notes, VALUES[rank])
    return notes[0], 0


def _values(notes: Notes, rank: int) -> Notes:
    return (*notes[:1], *sorted((*notes[1:], VALUES[rank])))


# What these readers tell apart, beyond the total and the suits. Any other is given every hand of different values.
_MEMORIES: dict[object, Memory] = {dealer_hand.read_hedge_22: NO_MEMORY, dealer_hand.read_bust: Memory(_up_and_eights)}
_EVERY_VALUE = Memory(_values)


def dealers_hand(case: Case) -> Fits:
    assert case.kind is not None
    read = case.kind.read
    is_bust_bonus = read is dealer_hand.read_bust
    alike: dict[Hashable, Cards] = {}
    busts = []
    for cards, is_bust in _dealers(case, _MEMORIES.get(read, _EVERY_VALUE)):
        traits = is_bust and is_suited(cards), is_bust_bonus and cards[0].points
        alike.setdefault((read(Showing(dealer=cards)).events, is_blackjack(cards), traits), cards)
        busts.append(is_bust)
    hand, is_assumed = _first_hand(case)
    rounds = [case.round(dealer, hand) for dealer in alike.values()]
    asked = [Trait.DEALER_SUITED] if all(busts) else []
    asked += [Trait.UP_CARD] if is_bust_bonus else []
    assumed = (NOT_OVER_29,) if is_assumed and any(case.lines(round)[0].paid for round in rounds) else ()
    return Fits(rounds, tuple(asked) if read in _MEMORIES else (), assumed)


def _dealers(case: Case, memory: Memory) -> Iterator[tuple[Cards, bool]]:
    """Each with whether it busts. The built-in wagers read suits only in a bust, and never which suit it is."""
    for way, suited in dealer_ways(case, memory):
        is_bust = way.points > 21
        if memory is not _EVERY_VALUE:
            if way.notes == _THREE_EIGHTS:  # these stand for no other ranks, so the shoe must hold them
                eights = way._replace(said=tuple(SaidCard((8,), card.suits) for card in way.said))
                suited = suitings(eights, case.dealer, case.table.decks)
            suited = suited[: _SORTS_OF_SUITS if is_bust else 1]
        yield from ((cards, is_bust) for cards in suited)


def _first_hand(case: Case) -> tuple[Hand, bool]:
    """Only Nevada looks at it. With whether it was taken not to be over 29."""
    ways = player_ways(case, case.seat.hands[0]) if case.table.game is RIDE_FREE_NV else []
    under = [way for way in ways if way.points <= NEVADA_HEDGE_LIMIT]
    if case.seat.split and under:
        return Hand(under[0].cards[:2]), len(under) < len(ways)
    hand = (under or ways)[0].hand() if ways else Hand()
    return hand, 0 < len(under) < len(ways)


def free_bets(case: Case) -> Fits:
    """A count of lammers stands for any play that earns so many."""
    seat = case.seat
    dealers = sorted(dealer_hands(case), key=is_blackjack)[:1]  # nothing else about the dealer's hand matters
    if seat.lammers is not None:
        return Fits([_earning(case, seat.lammers, dealer) for dealer in dealers])
    if seat.split:
        plays = (hands for ways in split_hands(case) for hands in product(*(_free_or_not(case, each) for each in ways)))
        return Fits([split_round(case, hands, dealer) for hands in plays for dealer in dealers])
    if seat.hand.is_said or case.dealer.blackjack:
        hands = _free_or_not(case, player_hands(case, seat.hand))
        return Fits([case.round(dealer, hand) for dealer in dealers for hand in hands])
    most = 0 if all(map(is_blackjack, dealers)) else MOST_LAMMERS
    return Fits([_earning(case, count, dealer) for dealer in dealers for count in range(most + 1)])


def _free_or_not(case: Case, hands: list[Hand]) -> list[Hand]:
    return list({lammers(case.round((), hand)): hand for hand in reversed(hands)}.values())


def _earning(case: Case, count: int, dealer: Cards) -> Round:
    """Eights, split as often as need be, and doubled on 11."""
    hands = count // 2 + 1
    doubles = count - (hands - 1)
    played = tuple(
        Hand((Card(8, suit), Card(3, suit), Card(9, suit)), (Double(2),))
        if at < doubles
        else Hand((Card(8, suit), Card(9, suit)))
        for at, suit in enumerate(list(Suit)[:hands])
    )
    return split_round(case, played, dealer) if hands > 1 else case.round(dealer, played[0])
