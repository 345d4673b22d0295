import json
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

from dealerpad.cli.main import main
from dealerpad.files.rounds import read_round, write_round

CASES = yaml.safe_load(Path(__file__).with_name("worked_rounds.yaml").read_text(encoding="utf-8"))


def cases(refused):
    return [pytest.param(case, id=case["name"]) for case in CASES if ("error" in case) == refused]


@pytest.fixture
def settled(tmp_path, capsys):
    def run(case):
        path = tmp_path / "round.yaml"
        path.write_text(yaml.safe_dump(case["round"]), encoding="utf-8")
        return main(["settle", str(path), "--json"]), json.loads(capsys.readouterr().out)

    return run


def net_by_wager(seat):
    nets = {}
    for line in seat["wagers"]:
        nets.setdefault(line["wager"], []).append(line["net"])
    return {wager: None if None in each else f"{sum(map(Decimal, each)):.2f}" for wager, each in nets.items()}


@pytest.mark.parametrize("case", cases(refused=False))
def test_a_worked_round_pays_what_the_rules_say(case, settled):
    status, result = settled(case)
    assert status == 0
    assert {seat["seat"]: net_by_wager(seat) for seat in result["seats"]} == case["net"]
    assert case.get("meters", {}).items() <= result["meters"].items()
    lines = [line for seat in result["seats"] for line in seat["wagers"]]
    assert all(line["reason"] and line["source"] for line in lines)
    assert result["warnings"] or not case.get("warned")
    assert any(line["rulings"] for line in lines) or not case.get("flagged")


@pytest.mark.parametrize("case", cases(refused=True))
def test_an_impossible_round_is_refused_with_its_line(case, settled):
    status, result = settled(case)
    assert status == 2
    assert result["error"].startswith("Round 1, line ")
    assert case["error"] in " ".join(problem["message"] for problem in result["problems"]).lower()


@pytest.mark.parametrize("case", cases(refused=False))
def test_a_worked_round_reads_back_equal(case):
    round = read_round(json.dumps(case["round"]))
    assert read_round(write_round(round)) == round
