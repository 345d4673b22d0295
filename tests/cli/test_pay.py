import json
import shlex

import pytest

from dealerpad.cli.main import main


@pytest.fixture
def pay(capsys):
    def run(line):
        status = main(["pay", *shlex.split(line), "--json"])
        result = json.loads(capsys.readouterr().out)
        if status:
            return result["error"]
        return [(line["wager"], line["net"]) for line in result["seats"][0]["wagers"]]

    return run


@pytest.mark.parametrize(
    ("line", "nets"),
    [
        ('lucky-ladies "Qh Qh" --dealer "Kc Ad" --bet lucky-ladies=5', [("lucky-ladies", "5000.00")]),
        ("'Lucky Ladies' a♥ 10s -d 9c 9d -b $1,000 --option blackjack-pays=6:5", [("main", "1200.00")]),
        ("lucky-ladies two queens of hearts -d [Kc-Ad] -b lucky-ladies=5", [("lucky-ladies", "5000.00")]),
        ("lucky-ladies Th 6s surrender -d Tc 9d -b 10 --option surrender", [("main", "-5.00")]),
        ("lucky-ladies Kh Qs -d 9c -b 'Lucky Ladies=5' --decks 2 --paytable ll-01", [("lucky-ladies", "20.00")]),
        (
            "ride-free-wa 8s 8d --split '8s 3c double Kh' --split '8d 9d' -d Tc 9c -b 25",
            [("main", "50.00"), ("main", "0.00")],
        ),
        ("lucky-ladies Th 9d -d Tc 7d 4s -b 25 --toke 5 --error dealer-overdrew", [("main", "25.00")]),
        ("lucky-ladies Th 9d -d Tc 7d -b 25 --error wrong-card=dead-hand", [("main", "0.00")]),
        ("ride-free-wa As As -d As -b jackpot-1=1 --meter 31,250 --suit spades", [("jackpot-1", "31249.00")]),
        (
            "daredevil-poker Ah Ad Qd 8c 6h 4d Jc --play Ah Ad -d Ks Kc 9s 7c 5d 3h 2s -b 10",
            [("ante", "30.00"), ("odds", "-10.00")],
        ),
    ],
)
def test_one_hand_is_paid(line, nets, pay):
    assert pay(line) == nets


@pytest.mark.parametrize("cards", ["AKs", "KQ"])
def test_cards_without_their_suits_are_refused(cards, pay):
    assert f'"{cards}" is not a card. Write a rank' in pay(f"lucky-ladies {cards} -b 5")


def test_with_no_bet_every_wager_gets_the_tables_least(pay):
    assert pay("ride-free-nv Th 9s -d 9c 9d") == [("main", "5.00"), ("hedge-22", "-1.00"), ("silver-stack", "-1.00")]


def test_all_faults_come_together(pay):
    error = pay("lucky-ladies Qh Qx -d Kc -b lucky-ladys=5 -b main=1.250 -b main --meter 5000 --option surender=yes")
    causes = ('"Qx"', 'mean "lucky-ladies"', "ambiguous", "equals sign", "which sensor", 'mean "surrender"')
    assert all(cause in error for cause in causes)


def test_a_wager_that_was_asked_about_is_never_dropped_to_fit_the_decks(pay):
    assert "PT-FLT-LL-03 is approved for" in pay("lucky-ladies Qh Qh -b lucky-ladies=5 --decks 2")


def test_no_decks_is_one_fault_and_not_one_for_each_card(capsys):
    assert main(["pay", "lucky-ladies", "Qh Qs", "--decks", "0"]) == 2
    assert capsys.readouterr().err == "Lucky Ladies takes 1 to 8 decks, not 0.\n"
