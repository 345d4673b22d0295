"""The main wager and insurance: each class of the player's hand against each of the dealer's."""

from dealerpad.engine.cards import Cards, is_blackjack
from dealerpad.engine.rounds import Hand
from dealerpad.floor.calls.fits.case import Case, Fits, Trait, has_result
from dealerpad.floor.calls.fits.played_hands import dealer_hands, is_decided, player_hands
from dealerpad.floor.calls.fits.splits import first_hand_rounds, lammers, split_rounds

NO_TIE = "The dealer has no blackjack, which would push this one."
_PLAYERS_TRAITS = (Trait.FREE_DOUBLE, Trait.PLAYER_TOTAL)


def main(case: Case) -> Fits:
    seat = case.seat
    dealers = dealer_hands(case, blackjack_suits=case.asked.even_money)
    pushes = (Trait.DEALER_22,) if case.table.game.is_ride_free else ()  # elsewhere one bust stands for all
    if seat.split and case.is_toke:
        return Fits(first_hand_rounds(case, dealers), (*pushes, Trait.DEALER_TOTAL))
    if seat.split:
        return Fits(split_rounds(case, dealers), (*pushes, Trait.FREE_SPLIT, Trait.DEALER_TOTAL))
    hands = player_hands(case, seat.hand)
    assumed: tuple[str, ...] = ()
    could_tie = not case.table.game.is_players_edge and all(is_blackjack(hand.cards) for hand in hands)
    if could_tie and not case.dealer.is_said:
        dealers, assumed = [dealer for dealer in dealers if not is_blackjack(dealer)], (NO_TIE,)
    rounds = [case.round(dealer, hand) for hand in hands for dealer in _against(case, hand, dealers)]
    if seat.hand.result:
        rounds = [round for round in rounds if has_result(case.lines(round)[0], seat.hand.result)]
    if seat.lammers is not None:
        rounds = [round for round in rounds if lammers(round) == seat.lammers]
    if any(is_decided(case, round.seats[0].hand) for round in rounds):  # these are not here with every dealer's hand
        return Fits(rounds, _PLAYERS_TRAITS, assumed)
    return Fits(rounds, (Trait.DEALER_BLACKJACK, *pushes, *_PLAYERS_TRAITS, Trait.DEALER_TOTAL), assumed)


def _against(case: Case, hand: Hand, dealers: list[Cards]) -> list[Cards]:
    if len(hand.cards) > 2 or hand.ending:
        dealers = [dealer for dealer in dealers if not is_blackjack(dealer)]
    return dealers[:1] if is_decided(case, hand) else dealers


def insurance(case: Case) -> Fits:
    dealers = dealer_hands(case, blackjack_suits=True)
    return Fits([case.round(dealer) for dealer in dealers], (Trait.DEALER_BLACKJACK, Trait.DEALER_SUITED))
