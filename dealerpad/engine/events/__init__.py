"""The kinds of paytable, and the events that their rows may name. Each event is read in one place for every game."""

from dealerpad.engine.events import dealer_hand, matches, player_hand, seven_cards, three_cards, twenties
from dealerpad.engine.events.kind import Kind, Needs, Reading, Showing
from dealerpad.engine.wagers import SIDE_WAGERS, Wager

__all__ = ["KINDS", "SPECIFIC_SUIT_EVENTS", "Kind", "Needs", "Reading", "Showing", "kind_for", "side_wagers_that_need"]

_KINDS = (
    Kind("hedge-22", dealer_hand.HEDGE_22_EVENTS, dealer_hand.read_hedge_22, Needs.DEALER_HAND),
    Kind("bust-bonus", dealer_hand.BUST_BONUS_EVENTS, dealer_hand.read_bust_bonus, Needs.DEALER_HAND),
    Kind("silver-stack", player_hand.SILVER_STACK_EVENTS, player_hand.read_silver_stack, Needs.PLAYER_HAND),
    Kind("bonus-21", player_hand.BONUS_21_EVENTS, player_hand.read_bonus_21, Needs.PLAYER_HAND),
    Kind("super-bonus", tuple(player_hand.SUPER_BONUS_WAGERS), player_hand.read_super_bonus, Needs.PLAYER_HAND),
    Kind("21+3", three_cards.EVENTS, three_cards.read, Needs.UP_CARD),
    Kind("top-3", three_cards.EVENTS, three_cards.read, Needs.UP_CARD),
    Kind("21+3-jackpot", three_cards.EVENTS, three_cards.read, Needs.UP_CARD),
    Kind("lucky-ladies", twenties.EVENTS, twenties.read, Needs.HOLE_CARD),
    Kind("lucky-ladies-jackpot", twenties.EVENTS, twenties.read, Needs.HOLE_CARD),
    Kind("match", matches.MATCH_EVENTS, matches.read_match, Needs.UP_CARD),
    Kind("players-edge-jackpot", matches.JACKPOT_EVENTS, matches.read_jackpot, Needs.HOLE_CARD),
    Kind("monster-match", matches.JACKPOT_EVENTS, matches.read_monster_match, Needs.HOLE_CARD),
    Kind("ante", seven_cards.ANTE_EVENTS, seven_cards.read_ante, Needs.BOTH_HANDS),
    Kind("odds", seven_cards.POKER_EVENTS, seven_cards.read_poker_hand, Needs.PLAYER_HAND),
    Kind("safety-net", seven_cards.SAFETY_NET_EVENTS, seven_cards.read_safety_net, Needs.BOTH_HANDS),
    Kind("prime-7", seven_cards.PRIME_7_EVENTS, seven_cards.read_prime_7, Needs.PLAYER_HAND),
    Kind("flush", seven_cards.FLUSH_EVENTS, seven_cards.read_flush, Needs.PLAYER_HAND),
    Kind("straight-flush", seven_cards.STRAIGHT_FLUSH_EVENTS, seven_cards.read_straight_flush, Needs.PLAYER_HAND),
    Kind(
        "straight-flush-jackpot", seven_cards.STRAIGHT_FLUSH_EVENTS, seven_cards.read_straight_flush, Needs.PLAYER_HAND
    ),
    Kind("seven-card-jackpot", seven_cards.POKER_EVENTS, seven_cards.read_poker_hand, Needs.PLAYER_HAND),
)
KINDS = {kind.key: kind for kind in _KINDS}

# Rows that are met only in the suit set on the sensor.
SPECIFIC_SUIT_EVENTS = frozenset(
    {twenties.LADIES_SPECIFIC_SUIT, *(event for event in three_cards.EVENTS if event.endswith("(Specific Suit)"))}
)


def kind_for(wager: Wager) -> str:
    """The kind of paytable that a felt wager takes."""
    return "match" if wager in (Wager.MATCH_UP, Wager.MATCH_DOWN) else wager.value


def side_wagers_that_need(needs: Needs) -> tuple[Wager, ...]:
    """By their kinds, so that a new wager takes its place in the round without being listed anywhere else."""
    return tuple(wager for wager in Wager if wager in SIDE_WAGERS and KINDS[kind_for(wager)].needs is needs)
