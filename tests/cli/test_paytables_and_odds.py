import json
from fractions import Fraction

import pytest

from dealerpad.cli.main import main
from dealerpad.engine.games import LUCKY_LADIES
from dealerpad.files.house_paytables import house_paytable


@pytest.fixture
def said(capsys):
    def run(command):
        assert main(command.split()) == 0
        return capsys.readouterr().out

    return run


def test_every_paytable_as_one_array(said):
    listed = json.loads(said("paytables --json"))
    assert len(listed) == 48 + 5 + 46 + 16 + 61
    assert all(each["game"] and each["id"] and each["rows"] for each in listed)


def test_one_paytable_by_its_alias_is_still_an_array(said):
    [found] = json.loads(said("paytables daredevil-poker pt-bjs-hcf-sf-03b --json"))
    assert (found["id"], found["basis"], found["rows"][2]["pays"]) == ("PT-BJS-HCF-SF-03a/b", "for 1", "$200")


def test_the_list_marks_misprints_and_house_paytables(said, library):
    approved = library.paytable(LUCKY_LADIES, "PT-FLT-LL-03")
    library.save_paytable(house_paytable(approved, "Our Ladies", approved.rows[1:]))
    lines = said("paytables").splitlines()
    assert "not from the approved rules" in next(line for line in lines if "Our Ladies" in line)
    assert "a second PT-FLT-213XT-02" in next(line for line in lines if "PT-FLT-213XT-04" in line)


def test_one_paytable_for_people(said):
    words = " ".join(said("paytables lucky-ladies PT-FLT-LL-04").split())
    assert "Lucky Ladies, Appendix A" in words
    assert "Any Queen 1 to 1 For 2 to 8 decks." in words
    assert words.count("Our ruling") == 1


def test_odds_as_json(said):
    figures = json.loads(said("odds lucky-ladies PT-FLT-213-03 --decks 6 --json"))
    assert round(figures["house_edge"], 6) == 0.032386
    flush = figures["rows"][-1]
    assert (flush["probability"], Fraction(flush["exact"])) == (292_896 / 5_013_320, Fraction(292_896, 5_013_320))


def test_odds_for_people(said):
    words = " ".join(said("odds lucky-ladies PT-FLT-BB-01").split())
    assert "Ace (9.04%), 2 (7.66%)" in words
    assert "Counted exactly for 6 decks." in words


def test_a_jackpot_has_an_edge_only_for_a_stated_meter(said):
    assert "State one with --meter" in said("odds lucky-ladies PT-BJS-213-07")
    assert "For a meter of $25,000 and a $1 wager" in said("odds lucky-ladies PT-BJS-213-07 --meter $25,000")
    assert json.loads(said("odds lucky-ladies PT-BJS-213-07 --json"))["house_edge"] is None


def test_a_wager_without_a_figure_says_why(said):
    figures = json.loads(said("odds ride-free-nv PT-FLT-SB2-01 --decks 6 --json"))
    assert (figures["house_edge"], figures["rows"][0]["probability"]) == (None, None)
    assert figures["reason"] in said("odds ride-free-nv PT-FLT-SB2-01")


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("odds lucky-ladies PT-FLT-LL-03 --decks 2", "6 to 8 decks, not 2"),
        ("odds lucky-ladies PT-FLT-LL-03 --decks six", "--decks"),
        ("odds lucky-ladies PT-BJS-LL-34 --meter 1,25", "--meter"),
        ("odds ride-free-wa PT-FLT-SB1-01 --stand-soft-17", "not an option"),
        ("odds ride-free-nv PT-FLT-LL-03", "not of Ride Free (Nevada)"),
        ("paytables lucky-ladys", "lucky-ladies"),
        ("paytables lucky-ladies PT-FTL-LL-03", "PT-FLT-LL-03"),
    ],
)
def test_bad_arguments_name_the_cause(capsys, command, cause):
    assert main(command.split()) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize("command", ["odds", "paytables"])
def test_the_end_of_an_id_names_a_paytable(capsys, command):
    assert main([command, "lucky-ladies", "ll-03"]) == 0
    assert "PT-FLT-LL-03" in capsys.readouterr().out
