"""The round being entered, and the place where its next card goes."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from dealerpad.engine.cards import Card, Cards, total
from dealerpad.engine.disputes import Dispute
from dealerpad.engine.irregularities import as_borne_out, irregularity_problems, mend
from dealerpad.engine.meters import progressives
from dealerpad.engine.moves import Move, dealer_must_draw, refusal
from dealerpad.engine.rounds import POKER_CARDS, Round, Seat
from dealerpad.engine.tables import Table
from dealerpad.engine.wagers import Wager
from dealerpad.files.disputes import Filed
from dealerpad.floor.sign_readings import own_table
from dealerpad.layout.spots import Area, Spot


class Target(NamedTuple):
    area: Area = Area.HAND  # HAND or PLAY at the seat in view, or DEALER
    hand: int = 1
    card: int | None = None  # the card to replace; None adds one


FIRST_HAND = Target()
DEALER = Target(Area.DEALER)
PLAY = Target(Area.PLAY)


@dataclass(frozen=True)
class Draft:
    dispute: Dispute  # the round, with whatever has been said about it
    seat_number: int = 1
    target: Target = FIRST_HAND
    last_hand: int = 1  # the one that took the latest card, which may still double, split or rescue
    wager: Wager = Wager.MAIN  # the one that a chip or a typed amount goes to
    stood: frozenset[tuple[int, int]] = frozenset()  # seat and hand
    adjusted: bool = False  # the chosen table's paytable, seed or option was changed here, and stays so
    swapping: bool = False  # the card that is singled out changes places with the next one clicked
    filed: Filed | None = None  # as it was last saved
    told: Target | None = None  # whose the last words that a click added to the line were

    @property
    def round(self) -> Round:
        return self.dispute.round

    @property
    def table(self) -> Table:
        return self.round.table

    @property
    def seat(self) -> Seat:
        return self.round.seat(self.seat_number) or Seat(self.seat_number)

    @property
    def is_spoken(self) -> bool:
        """Whether it is a call that leaves some card unsaid, so that there is no round for a click to change."""
        return bool(self.dispute.call) and not self.round.cards

    @property
    def has_unsaved_dispute(self) -> bool:
        return self.dispute.is_opened and (self.filed is None or self.filed.dispute != self.dispute)

    @property
    def target_cards(self) -> Cards:
        if self.target.area is Area.DEALER:
            return self.round.dealer
        return self.seat.play if self.target.area is Area.PLAY else self.seat.hands[self.target.hand - 1].cards

    @property
    def singled_out(self) -> Card | None:
        return None if self.target.card is None else self.target_cards[self.target.card]

    @property
    def spot(self) -> Spot:
        """The target, as the felt names it."""
        area, hand, card = self.target
        if area is Area.DEALER:
            return Spot(area, card=card)
        return Spot(area, self.seat_number, hand=hand if area is Area.HAND else None, card=card)

    def with_round(self, round: Round) -> "Draft":
        """A saved result speaks of the round as it was saved. An error that the cards no longer bear out is dropped."""
        if round == self.round:
            return self
        return replace(self, dispute=replace(self.dispute, round=as_borne_out(round), record=None, call=""))

    def with_dealer(self, cards: Cards) -> "Draft":
        return self.with_round(replace(self.round, dealer=cards))

    def with_seat(self, seat: Seat) -> "Draft":
        round = self.round.with_seat(seat)
        return self.with_round(replace(round, seats=tuple(each for each in round.seats if not each.is_empty)))

    def aimed(self, target: Target) -> "Draft":
        last_hand = target.hand if target.area is Area.HAND else self.last_hand
        return replace(self, target=target, last_hand=last_hand, swapping=False)

    def advanced(self) -> "Draft":
        target = _next_poker(self) if self.table.game.is_poker else _next_blackjack(self)
        return replace(self, target=target, swapping=False)

    def done_mending(self) -> "Draft":
        """Back to the first card that is missing, with no hand reopened for hits."""
        return self.aimed(DEALER).advanced()


def draft_of(dispute: Dispute) -> Draft:
    """A draft that opens on the seat in question, aimed at the first card that is missing."""
    round = dispute.round
    seats = [key.seat for key in dispute.given] + [seat.number for seat in round.seats]
    seat = next((number for number in seats if 1 <= number <= round.table.game.seats), 1)
    return Draft(dispute, seat, DEALER, wager=round.table.game.base_wager).advanced()


def empty_draft(table: Table) -> Draft:
    return draft_of(Dispute(Round(table), unread=progressives(table)))


def next_draft(draft: Draft, table: Table) -> Draft:
    """A clean felt at that table, or at this one as it was adjusted."""
    return replace(empty_draft(own_table(draft.dispute) if draft.adjusted else table), adjusted=draft.adjusted)


def _next_poker(draft: Draft) -> Target:
    seat = draft.seat
    if len(seat.cards) < POKER_CARDS:
        return Target()
    return DEALER if seat.play else PLAY


def _next_blackjack(draft: Draft) -> Target:
    """A hand keeps the cards until it stands or can take no more. None becomes the dealer's unasked."""
    numbers = range(1, len(draft.seat.hands) + 1)
    return next((Target(hand=number) for number in numbers if _takes_a_card(draft, number)), DEALER)


def _takes_a_card(draft: Draft, number: int) -> bool:
    hand = draft.seat.hands[number - 1]
    if len(hand.cards) < 2 or hand.awaits_double_card:
        return True
    is_passed = draft.target.area is Area.HAND and number < draft.target.hand
    is_over = len(draft.round.dealer) > 1 and draft.target == DEALER
    if (draft.seat_number, number) in draft.stood or is_passed or is_over:
        return False
    return not refusal(draft.table, draft.seat, number, Move.HIT)


def places(draft: Draft) -> list[Target]:
    """Everywhere a card can go for the seat in view."""
    hands = [Target(hand=number) for number in range(1, len(draft.seat.hands) + 1)]
    return [*hands, PLAY, DEALER] if draft.table.game.is_poker else [*hands, DEALER]


def is_dealt_out(draft: Draft) -> bool:
    """Whether the dealer needs no more cards."""
    if draft.round.irregularities and not irregularity_problems(draft.round):
        live = mend(draft.round).round
        return not live.seats or is_dealt_out(replace(draft, dispute=Dispute(live)))
    if draft.table.game.is_poker:
        return len(draft.round.dealer) >= POKER_CARDS
    if len(draft.round.dealer) < 2:
        return False
    if any(draft.table.game.base_wager not in seat.bets for seat in draft.round.seats):
        return not draft.table.dealer_must_hit(draft.round.dealer)
    return not dealer_must_draw(draft.round)


def prompt(draft: Draft) -> str:
    """Where the next card goes, in words."""
    target = draft.target
    if draft.is_spoken:
        return f"Next: {'the dealer' if target == DEALER else 'the cards played' if target == PLAY else 'the player'}"
    if card := draft.singled_out:
        return (
            f"Click the card to swap with {card.face}" if draft.swapping else f"Next: the card to replace {card.face}"
        )
    if target.area is Area.PLAY:
        return f"Next: the cards that seat {draft.seat_number} played"
    if target.area is Area.DEALER:
        return "All the cards are in" if is_dealt_out(draft) else f"Next: {_dealer_card(draft)}"
    return f"Next: {_player_card(draft)}"


def _dealer_card(draft: Draft) -> str:
    cards = draft.round.dealer
    if draft.table.game.is_poker:
        return f"the dealer's card {len(cards) + 1} of {POKER_CARDS}"
    if len(cards) < 2:
        return "the dealer's hole card" if cards else "the dealer's up-card"
    return f"the dealer draws to {total(cards)}"


def _player_card(draft: Draft) -> str:
    seat, hand = draft.seat, draft.seat.hands[draft.target.hand - 1]
    count = len(hand.cards)
    whose = f"seat {seat.number}, hand {draft.target.hand}" if seat.split else f"seat {seat.number}"
    if draft.table.game.is_poker:
        return (
            f"{whose}, card {count + 1} of {POKER_CARDS}"
            if count < POKER_CARDS
            else "click the card to change, or add one too many"
        )
    if count < 2:
        return f"{whose}, {'second' if count else 'first'} card"
    if hand.awaits_double_card:
        return f"{whose}, double card"
    if seat.split:
        return f"hand {draft.target.hand} hits {hand.total}. If not, click Stand"
    return f"{whose} hits {hand.total}. If not, click Dealer"
