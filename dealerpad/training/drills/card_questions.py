"""Questions that move no money: a total, free or paid, the dealer's best five, and whether they qualify."""

from dataclasses import dataclass, replace
from functools import cached_property

from dealerpad.engine.cards import ACE, Cards, faces, total
from dealerpad.engine.mistakes import Mistake
from dealerpad.engine.poker import BEST, best_hand
from dealerpad.engine.rounds import Hand, Seat
from dealerpad.engine.stakes import is_free_double, is_free_split
from dealerpad.layout.from_round import call_of, lay_out
from dealerpad.layout.layout import Layout
from dealerpad.layout.spots import Area, Spot, hand_spot
from dealerpad.training.drills.questions import Entry, Mark, Option, Question, Response, Solution, Wording

FREE, PAID = Option("F", "Free"), Option("P", "Paid")
YES, NO = Option("Y", "Qualifies"), Option("N", "Does not qualify")


class _Reading(Question):
    def layout(self, *, amounts: bool) -> Layout:
        return lay_out(self.round, amounts=amounts, calls=False)

    def solved_layout(self) -> Layout:
        return lay_out(self.round)

    @property
    def spot(self) -> Spot:
        return Spot(Area.DEALER) if self.seat is None else hand_spot(self.seat)

    def _chosen(self, response: Response, kind: str) -> Mark:
        words = response.text if isinstance(response, Option) else str(response)
        return Mark(words, None if response == self.solution.response else Mistake(kind, ""))


@dataclass(frozen=True)
class TotalQuestion(_Reading):
    """About one of the seat's hands, or with no seat the dealer's."""

    hand: int = 1
    entry = Entry.NUMBER

    @property
    def spot(self) -> Spot:
        return super().spot if self.seat is None else hand_spot(self.seat, self.hand)

    @property
    def cards(self) -> Cards:
        seat = self.round.seat(self.seat or 0)
        return seat.hands[self.hand - 1].cards if seat else self.round.dealer

    @property
    def wording(self) -> Wording:
        whose = "the dealer's" if self.seat is None else f"seat {self.seat}'s"
        seat = self.round.seat(self.seat or 0)
        which = f" on hand {self.hand}" if seat and seat.split else ""
        return Wording(
            f"What is {whose} total{which}?", "Give the best total as one number, even if the hand has busted."
        )

    @cached_property
    def solution(self) -> Solution:
        cards = self.cards
        calls = ", then ".join(str(total(cards[:held])) for held in range(2, len(cards) + 1))
        ace = " An ace counts 11 unless that would bust the hand." * any(card.rank == ACE for card in cards)
        reason = f"{faces(cards)} make {total(cards)}.{ace}"
        return Solution(total(cards).points, call_of(cards), reason, f"Card by card: {calls}.")

    def _mark(self, response: Response) -> Mark:
        points = total(self.cards).points
        if response in (points - 10, points + 10) and any(card.rank == ACE for card in self.cards):
            return Mark(str(response), Mistake("Ace miscounted", "Likely an ace was counted the wrong way."))
        return self._chosen(response, "Wrong total")


class FreeOrPaidQuestion(_Reading):
    """The seat holds two cards. It has asked to double if the round says so, and otherwise to split."""

    options = (FREE, PAID)

    @property
    def _player(self) -> Seat:
        return self.round.seat(self.seat or 0) or self.round.seats[0]

    @property
    def _move(self) -> str:
        return "double" if self._player.hand.doubles else "split"

    @property
    def wording(self) -> Wording:
        note = "Free gets a lammer. Paid needs the player's own chips."
        return Wording(f"Seat {self.seat} wants to {self._move}. Free or paid?", note)

    @cached_property
    def solution(self) -> Solution:
        table, cards = self.round.table, self._player.first_two
        if self._move == "double":
            free = is_free_double(table, cards)
            rule = f"make {'' if total(cards).soft else 'hard '}{total(cards)}. Only a hard 9, 10 or 11 doubles free."
        else:
            free = is_free_split(table, cards)
            rule = "are a pair. Every pair splits free except ten-values."
        option = FREE if free else PAID
        return Solution(option, option.text, f"{faces(cards)} {rule}")

    def layout(self, *, amounts: bool) -> Layout:
        before = self.round.with_seat(replace(self._player, hand=Hand(self._player.first_two), split=()))
        laid = lay_out(before, amounts=amounts, calls=False).with_hole_card_down()
        return laid.with_seat(self.seat, says=f"{self._move.capitalize()}.")

    def solved_layout(self) -> Layout:
        return self.layout(amounts=True)

    def _mark(self, response: Response) -> Mark:
        return self._chosen(response, "Lammer for a paid move" if response == FREE else "Charged for a free move")


class BestFiveQuestion(_Reading):
    entry = Entry.CARDS
    wording = Wording("Pick the dealer's best five.", "Where two cards serve equally, either is right.")

    @cached_property
    def solution(self) -> Solution:
        best = best_hand(self.round.dealer)
        return Solution(frozenset(best.cards), faces(best.cards), f"The best five make {best.name}.")

    def _mark(self, response: Response) -> Mark:
        cards = tuple(card for card in self.round.dealer if isinstance(response, frozenset) and card in response)
        if len(cards) != BEST:
            return Mark(faces(cards), Mistake("Not five cards", "The dealer always plays five cards."))
        picked, best = best_hand(cards), best_hand(self.round.dealer)
        if picked.strength == best.strength:
            return Mark(faces(picked.cards))
        if picked.name == best.name:
            return Mark(
                faces(picked.cards), Mistake("Kicker misread", "The right hand, but a higher card was left out.")
            )
        return Mark(faces(picked.cards), Mistake("Better hand missed", f"Those five make only {picked.name}."))


class QualifyingQuestion(_Reading):
    options = (YES, NO)
    wording = Wording("Does the dealer qualify?", "Read the best five of the seven cards.")

    @cached_property
    def solution(self) -> Solution:
        best = best_hand(self.round.dealer)
        option = YES if best.qualifies else NO
        return Solution(option, option.text, f"The dealer has {best.name}, and needs king high or better.")

    def _mark(self, response: Response) -> Mark:
        return self._chosen(response, "Qualifier misread")
