"""Calls about rounds that went wrong, tokes, and tables with rules of their own."""

from dataclasses import replace
from decimal import Decimal

import pytest

from dealerpad.engine.disputes import Dispute
from dealerpad.engine.games import Jurisdiction
from dealerpad.engine.remedies import ErrorKind, Irregularity, Remedy
from dealerpad.engine.rounds import Round
from dealerpad.engine.rulings import Ruling
from dealerpad.engine.tables import DoubleOn, Limits, MaxPayout, OverLimit, Per
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.calls.facts import Call
from dealerpad.floor.calls.language.reader import readings
from dealerpad.floor.calls.reply import ErrorShown, reply_json
from dealerpad.floor.calls.rounds import call_of, round_of
from dealerpad.floor.calls.wording import in_words, irregularity_words
from dealerpad.floor.disputes.called import settled_call
from tests.floor.calls.spoken import amounts, built_in

LADIES, POKER = built_in("lucky-ladies"), built_in("daredevil-poker")
OVERDREW, MISSED_PEEK = Irregularity(ErrorKind.DEALER_OVERDREW), Irregularity(ErrorKind.MISSED_PEEK)
SHOWN = [
    (LADIES, "19, dealer K 7 4, $25", OVERDREW, [25, 0]),
    (LADIES, "Th 9d, dealer Tc 7d 4s, $25", OVERDREW, [25, 0]),
    (LADIES, "doubled 11, dealer blackjack, $10", MISSED_PEEK, [-10, 0]),
    (LADIES, "6h 5d double 9c, dealer As Kd, $10", MISSED_PEEK, [-10, 0]),
    (LADIES, "K 5 6 4, dealer 18, $10", Irregularity(ErrorKind.UNWANTED_CARD, 1), [10, -10, 0]),
    (LADIES, "seat 3 Kh 5d 6c 4s, dealer Tc 8d, $10", Irregularity(ErrorKind.UNWANTED_CARD, 3), [10, -10, 0]),
    (POKER, "Ah Kh Qh Jh 9h 2c 3d 4s, ante $10", Irregularity(ErrorKind.MISCOUNT, 1), [0, 0]),
    (POKER, "ante $10, dealer Ah Kh Qh Jh 9h 2c 3d 4s", Irregularity(ErrorKind.MISCOUNT), [None, 0]),
]


def with_options(**options):
    return replace(LADIES, options=LADIES.options._replace(**options))


@pytest.mark.parametrize(("table", "call", "error", "nets"), SHOWN)
def test_cards_that_show_an_error_get_an_amount_only_once_it_is_named(table, call, error, nets):
    with pytest.raises(ErrorShown, match="If that is what happened, add “") as raised:
        ask(table, call)
    assert raised.value.irregularities == (error,)
    assert "irregularities:" not in str(raised.value)
    for remedy, net in zip(error.what.remedies, nets, strict=True):
        if net is not None:
            call += f", {irregularity_words(error._replace(remedy=remedy))}"
            reply = ask(table, call)
            assert reply.call.irregularities == (error._replace(remedy=remedy),)
            assert amounts(reply) == [net]


@pytest.mark.parametrize(
    ("table", "call"),
    [
        (LADIES, "Th 9d, dealer Tc 7d 4s, $25, $5 toke, $1 toke on the ladies, burn it"),
        (LADIES, "Ah Kd, $10, toke on 21+3 $2, dealer Tc 7d"),
        (LADIES, "6h 5d double 9c, dealer As Kd, $10, missed peek"),
        (LADIES, "seat 2 8h, $10, seat 5 Th 9d, $5, $1 toke, dealer Tc 7d, hand dealt short at seat 2: dead hand"),
        (LADIES, "split 8h 8d, hand 1 8h Kd, hand 2 8d Kc 5s, dealer Tc 7d, $10, card not asked for on hand 2"),
        (LADIES, "seat 4 Th 9d, $5, dealer Tc 7d, card exposed, misdeal"),
        (POKER, "seat 2 Ah Kh Qh Jh 9h 2c, ante $10, $1 toke on the flush, miscount: dead round"),
    ],
)
def test_a_whole_round_is_said_back_in_words_that_give_the_same_round(table, call):
    round = ask(table, call).round
    assert round.cards
    assert round.irregularities or round.seats[0].tokes
    again = [each for each in readings(table, in_words(call_of(round), table)) if isinstance(each, Call)]
    assert [round_of(each, table) for each in again] == [round]


def test_the_reply_names_the_error_its_remedy_and_the_other_remedies():
    reply = ask(LADIES, "19, dealer hit 17 and got a 4, $25")
    assert reply.understood == "Player 19. Dealer hit on 17, got a 4. Main $25. Dealer overdrew."
    assert reply.answers[0].only.lines[0].rulings == (Ruling.BURN,)
    assert reply.answers[0].reason.startswith("The dealer's extra card is burned. 19 beats the dealer's 17")
    assert "burn the card, the usual remedy" in reply.all_remarks[0]
    assert reply.all_remarks[1] == "With “dead round” instead: return $25."
    assert "17 was hard" in reply.assumed[0]


def test_the_houses_own_remedy_is_used():
    table = replace(LADIES, remedies={ErrorKind.DEALER_OVERDREW: Remedy.DEAD_ROUND})
    reply = ask(table, "19, dealer hit 17 and got a 4, $25")
    assert reply.answers[0].verdict == "Return $25"
    assert reply.all_remarks[1] == "With “burn the card” instead: pay $25."


def test_a_soft_17_is_overdrawn_only_where_the_dealer_stands_on_it():
    reply = ask(with_options(hit_soft_17=False), "19, dealer hit soft 17 and got a 4, $25")
    assert (amounts(reply), reply.call.irregularities) == ([25], (OVERDREW,))


@pytest.mark.parametrize(
    ("table", "call", "verdict"),
    [
        ("lucky-ladies", "split 8s, doubled the first hand, misdeal, $10", "Return $30"),
        ("ride-free-wa", "doubled 11, misdeal, $10", "Return $10"),
        ("ride-free-wa", "doubled, misdeal, $10", "Return it all"),
    ],
)
def test_a_dead_hand_gets_back_all_that_it_has_out(table, call, verdict):
    assert ask(built_in(table), call).answers[0].verdict == verdict


def test_a_toke_is_kept_apart_from_the_players_wagers():
    call = "19, dealer hit 17 and got a 4, $25 and $5 for the dealer"
    reply = reply_json(ask(LADIES, call))
    assert [(each["wager"], each["net"]) for each in reply["answers"]] == [("main", "25.00")]
    assert [(each["wager"], each["net"]) for each in reply["tokes"]] == [("main", "5.00")]
    assert reply["irregularities"] == [{"what": "dealer-overdrew", "seat": None, "hand": None, "remedy": "burn"}]
    settlement = settled_call(Dispute(Round(LADIES), call=call))
    (seat,) = settlement.seats
    assert (seat.net, [(line.net, line.toke) for line in seat.tokes]) == (25, [(5, True)])
    assert [each.remedy for each in settlement.remedied] == [Remedy.BURN]


@pytest.mark.parametrize(
    ("jurisdiction", "call", "nets", "warning"),
    [
        (Jurisdiction.WASHINGTON, "4 5 6 suited, 21+3 $200", [6000], ""),
        (None, "4 5 6 suited, 21+3 $200", [5000], "In a Washington card room 21+3 pays $6,000, not $5,000"),
        (None, "4h 5h, dealer 6h, 21+3 $200", [5000], "In a Washington card room 21+3 pays $6,000, not $5,000"),
        (Jurisdiction.WASHINGTON, "two queens of hearts, dealer blackjack, ladies $25", [15000], ""),
        (Jurisdiction.WASHINGTON, "two queens of hearts, dealer blackjack, $25 toke on the ladies", [25000], ""),
        (Jurisdiction.WASHINGTON, "seat 1 8 8, 21+3 $200, seat 2 8 8, 21+3 $200, dealer 8", [4000, 4000], ""),
    ],
)
def test_washingtons_rules_decide_the_aggregate(jurisdiction, call, nets, warning):
    limits, posted = Limits(max=Decimal(300)), MaxPayout(Decimal(5000), Per.ROUND)
    reply = ask(replace(LADIES, jurisdiction=jurisdiction, limits=limits, max_payout=posted), call)
    assert amounts(reply) == nets
    assert [each[: len(warning)] for each in reply.warnings] == [warning] * bool(warning)


def test_a_wager_over_the_limit_counts_as_the_maximum_where_that_is_the_rule():
    table = replace(LADIES, over_limit=OverLimit.TO_LIMIT)
    reply = ask(table, "20 v 19, $400, $400 toke")
    assert amounts(reply) == [300, 400]
    assert reply.answers[0].reason.startswith("The $400 wager counts as $300, and $100 goes back. 20 beats")
    assert reply.warnings[0].endswith("This house pays and takes only to the limit. As placed it would win $400.")
    assert amounts(ask(table, "20, dealer blackjack, $400, insurance $200")) == [-300, 300]
    assert ask(table, "suited 20").answers[0].verdict == "Pays 9 to 1"


@pytest.mark.parametrize(
    ("options", "call", "net", "is_barred"),
    [
        ({"double_on": DoubleOn("9-11")}, "doubled on 8, got a king, dealer 17, $10", 20, True),
        ({"double_on": DoubleOn("9-11")}, "doubled on 11, got a 9, dealer 17, $10", 20, False),
        ({"double_on": DoubleOn("9-11")}, "doubled to 20, dealer 17, $10", 20, False),
        ({"double_after_split": False}, "split 8s, first hand 19, second hand doubled to 20, dealer 17, $10", 30, True),
    ],
)
def test_a_double_that_the_table_bars_is_settled_with_a_warning(options, call, net, is_barred):
    reply = ask(with_options(**options), call)
    assert amounts(reply) == [net]
    assert [each.endswith("The double is settled as placed.") for each in reply.warnings] == [True] * is_barred
