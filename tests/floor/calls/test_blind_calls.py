import pytest

from dealerpad.engine.errors import DealerPadError
from tests.floor.calls.spoken import BLIND, as_amount, nets


@pytest.mark.parametrize("case", [case for case in BLIND if "net" in case], ids=lambda case: case["call"])
def test_a_call_gets_its_amounts(case):
    assert nets(case["table"], case["call"]) == {wager: as_amount(net) for wager, net in case["net"].items()}


@pytest.mark.parametrize("case", [case for case in BLIND if "error" in case], ids=lambda case: case["call"])
def test_a_call_that_earns_no_amount_is_told_why(case):
    with pytest.raises(DealerPadError) as refused:
        nets(case["table"], case["call"])
    assert case["error"] in str(refused.value).lower()
