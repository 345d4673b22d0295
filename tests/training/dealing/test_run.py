"""The shoe, the simulated players and the meters, and what holds for every round that they deal."""

from collections import Counter
from dataclasses import replace
from decimal import Decimal
from functools import cache
from itertools import islice, pairwise
from random import Random

import pytest

from dealerpad.engine.chips import cut, worth
from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.games import GAMES
from dealerpad.engine.moves import Move
from dealerpad.engine.pays import Percent
from dealerpad.engine.settle import settle
from dealerpad.engine.stakes import stakes
from dealerpad.engine.tables import Per
from dealerpad.engine.wagers import Wager
from dealerpad.files.rounds import read_round, write_round
from dealerpad.simulation.bets import amounts
from dealerpad.simulation.shoe import Shoe
from dealerpad.training.answers import MAIN_GAME, PROCEDURE, Skill
from dealerpad.training.dealing.deals import BadRequest, BadSetting, BadWager
from dealerpad.training.dealing.lean import Lean, calls_for
from dealerpad.training.dealing.run import Run, rounds
from dealerpad.training.dealing.step_plan import mixed_stack
from tests.training.dealing.houses import tables_of
from tests.training.dealing.scripts import library, table_of

every_game = pytest.mark.parametrize("game", GAMES)


@cache
def sample(game):
    return [round for table in tables_of(game) for round in islice(rounds(table, 7), 150)]


def pays(round):
    return Counter((line.seat, line.wager, line.hand, line.net) for line in settle(round).lines)


@every_game
def test_every_round_is_finished_well_bet_and_payable_from_the_tray(game):
    for round in sample(game):
        settlement = settle(round)
        assert settlement.is_finished and not settlement.warnings
        assert not any(cut(abs(line.net)).coins for line in settlement.lines if not isinstance(line.pay, Percent))
    assert {len(round.seats) for round in sample(game)} == set(range(1, GAMES[game].seats + 1))
    assert {wager for round in sample(game) for seat in round.seats for wager in seat.bets} >= set(
        table_of(game).wagers
    )


@every_game
def test_a_round_saved_and_read_back_settles_the_same(game):
    for round in sample(game)[::3]:
        assert settle(read_round(write_round(round), library())) == settle(round)


@every_game
def test_the_order_of_the_first_two_cards_changes_no_pay(game):
    def swapped(seat):
        first, second, *rest = seat.hand.cards
        return seat if seat.split else replace(seat, hand=replace(seat.hand, cards=(second, first, *rest)))

    for round in sample(game):
        assert pays(replace(round, seats=tuple(map(swapped, round.seats)))) == pays(round)


@every_game
def test_another_seat_changes_no_pay_but_through_envy_a_meter_or_a_shared_maximum(game):
    def own(lines):
        return [
            (line.wager, line.net)
            for line in lines
            if line.wager is not Wager.ENVY and not isinstance(line.pay, Percent)
        ]

    for round in sample(game)[::2]:
        if not (round.table.max_payout and round.table.max_payout.per is Per.ROUND):
            for seat, result in zip(round.seats, settle(round).seats, strict=True):
                assert own(settle(replace(round, seats=(seat,))).lines) == own(result.lines)


def test_the_players_make_every_kind_of_move():
    def moves(game):
        for round in sample(game):
            for seat in round.seats:
                yield from ["split"] * bool(seat.split) + ["resplit"] * (len(seat.split) > 2)
                for hand, stake in zip(seat.hands, stakes(round.table, seat), strict=True):
                    yield from ["lammer"] * stake.lammers + ["paid double"] * len(stake.doubles)
                    yield from ["for less" for double in hand.doubles if double.amount]
                    yield from [hand.ending] + ["double-double"] * (len(hand.doubles) > 1)

    everywhere = {"split", "resplit", "paid double", "for less", "surrender"}
    assert set(moves("ride-free-wa")) >= everywhere | {"lammer"}
    assert set(moves("players-edge-21")) >= everywhere | {"rescue", "double-double"}
    assert {len(seat.play) for round in sample("daredevil-poker") for seat in round.seats} == {1, 2, 3, 4, 5}


def test_a_seed_repeats_a_run():
    def run(seed):
        dealing = Run(table_of("lucky-ladies"), seed, lean=Lean(rare=True))
        return [dealing.next_deal() for _ in range(15)]

    assert run(3) == run(3) != run(4)


@pytest.mark.parametrize(("table", "copies"), [("{game: lucky-ladies, decks: 2}", 2), ("players-edge-21", 6)])
def test_no_card_comes_twice_between_shuffles(table, copies):
    run, seen, shuffles = Run(table_of(table), 1, 2, incidents=False), Counter(), 0
    deals = [run.next_deal() for _ in range(120)]
    for deal in deals:
        shuffles += deal.new_shoe
        seen = (Counter() if deal.new_shoe else seen) + Counter(deal.round.cards)
        assert max(seen.values()) <= copies
    for deal, following in pairwise(deals):
        assert following.new_shoe or following.shoe_left == deal.shoe_left - len(deal.round.cards) - deal.new_shoe
    assert deals[0].new_shoe and 3 <= shuffles < 30


def test_a_shoe_that_runs_out_takes_back_only_the_discards():
    shoe = Shoe(table_of("{game: lucky-ladies, decks: 1}"), Random(1))
    shoe.draw_many(10)
    shoe.start_round(1)
    assert len(set(shoe.draw_many(52))) == 52
    with pytest.raises(DealerPadError, match="too few cards"):
        shoe.draw()


def meter_table(kind):
    sensor = "{paytable: PT-BJS-213-07, wager: 5, meter: 12000, seed: 10000, suit: spades, contribution: 30%}"
    return table_of(f"{{game: lucky-ladies, jackpot-type: {kind}, jackpots: [{sensor}]}}")


def test_a_progressive_meter_climbs_by_its_contribution_and_reseeds():
    run, meter = Run(meter_table("progressive"), 1, 5), 12000
    for _ in range(20):
        deal = run.next_deal()
        assert deal.meters_before[Wager.JACKPOT_1] == meter
        meter += Decimal("1.50") * sum(Wager.JACKPOT_1 in seat.bets for seat in deal.round.seats)
        assert deal.round.table.jackpots[0].meter == meter
    assert meter > 12000
    run.lean = Lean((Skill("lucky-ladies", "PT-BJS-213-07", "Three Aces or Kings (Specific Suit)"),), share=1)
    run.next_deal()
    assert run.next_deal().meters_before[Wager.JACKPOT_1] == 10000


def test_a_house_meter_stays():
    run = Run(meter_table("house"), 1, 5, lean=Lean(rare=True))
    assert {run.next_deal().round.table.jackpots[0].meter for _ in range(20)} == {12000}


@pytest.mark.parametrize(
    "skill",
    [
        Skill("ride-free-wa", "PT-FLT-LL-03", "Queen of Hearts Pair with Dealer Blackjack"),
        Skill("ride-free-wa", "PT-FLT-SB2-01", "7 Lammers"),
        Skill("ride-free-wa", "PT-FLT-SB1-01", "Losing hand"),
        Skill("ride-free-wa", MAIN_GAME, "Dealer 22"),
        Skill("ride-free-wa", PROCEDURE, "Offer insurance"),
        Skill("ride-free-wa", PROCEDURE, "Keep a busted original wager"),
        Skill("ride-free-nv", PROCEDURE, "Call the floor"),
        Skill("daredevil-poker", "PT-BJS-HCF-SF-E01", "Envy"),
        Skill("daredevil-poker", "PT-BJS-HCF-SF-E01", "6-Card Straight Flush"),
    ],
)
def test_a_leaned_run_deals_the_skill_and_says_so(skill):
    run = Run(table_of(skill.game), 1, 4, lean=Lean((skill,), share=1))
    deals = [run.next_deal() for _ in range(4)]
    assert "leaned" in run.notice
    assert all(deal.notice and calls_for(deal, skill) and len(deal.round.seats) == 4 for deal in deals)


def test_a_row_that_no_hand_can_reach_gives_an_honest_round():
    skill = Skill("lucky-ladies", "PT-FLT-BB-01", "Bust with Three 8s (Suited)")
    table = table_of("{game: lucky-ladies, decks: 1, paytables: {bust-bonus: PT-FLT-BB-01}}")
    assert not Run(table, 1, lean=Lean((skill,), share=1)).next_deal().notice


def test_a_lean_toward_another_game_changes_nothing():
    run = Run(table_of("lucky-ladies"), 1, lean=Lean((Skill("ride-free-wa", MAIN_GAME, "Dealer 22"),), share=1))
    assert not run.notice and not run.next_deal().notice


@pytest.mark.parametrize(("game", "kind"), [("ride-free-wa", BadRequest), ("daredevil-poker", BadSetting)])
def test_now_and_then_a_player_slips(game, kind):
    run = Run(table_of(game), 1, 5)
    slips = Counter(type(incident) for _ in range(200) for incident in run.next_deal().incidents)
    assert 5 <= slips[BadWager] <= 40 and 5 <= slips[kind] <= 40


def test_players_ask_only_for_what_is_forbidden():
    run = Run(table_of("players-edge-21"), 1, 7)
    asked = {each.move for _ in range(300) for each in run.next_deal().incidents if isinstance(each, BadRequest)}
    assert asked and Move.RESCUE not in asked


def test_six_to_five_is_bet_in_fives():
    table = table_of("{game: lucky-ladies, limits: {min: 5, max: 30}, options: {blackjack-pays: 6 to 5}}")
    assert amounts(table, Wager.MAIN) == (5, 10, 15, 20, 25, 30)


def test_limits_that_leave_no_payable_wager_are_explained():
    with pytest.raises(DealerPadError, match="paid in chips"):
        Run(table_of("{game: lucky-ladies, limits: {min: 7, max: 8}, options: {blackjack-pays: 6 to 5}}"), 1)


def test_stacks_are_mixed_with_the_high_chips_at_the_bottom():
    stacks = {mixed_stack(Decimal(135), Random(seed)) for seed in range(30)}
    assert len(stacks) > 2
    assert all(worth(stack) == 135 and list(stack) == sorted(stack, reverse=True) for stack in stacks)
