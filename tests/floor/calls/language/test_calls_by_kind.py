import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.floor.calls.ask import ask
from dealerpad.floor.calls.reply import TwoReadingsError
from tests.floor.calls.spoken import amounts, built_in, by_kind


def shown(table, call):
    try:
        reply = ask(built_in(table), call)
    except TwoReadingsError:
        return "two ways"
    except DealerPadError:
        return "refused"
    nets = zip(reply.answers, amounts(reply), strict=True)
    return " ".join("toke:" * answer.is_toke + figures(net) for answer, net in nets)


def figures(net):
    if isinstance(net, list):
        return "/".join(map(figures, net))
    return "?" if net is None else f"{net.normalize() + 0:f}"


@pytest.mark.parametrize(("table", "call", "expected"), list(by_kind()))
def test_a_call_gets_what_the_rules_give(table, call, expected):
    assert sorted(shown(table, call).split()) == sorted(expected.split())
