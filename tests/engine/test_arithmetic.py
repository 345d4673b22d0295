"""The sum as a dealer does it, and the tip for clumsy chips."""

import pytest

from dealerpad.engine.arithmetic import chip_tip, explained, working
from dealerpad.engine.chips import CHIPS
from tests.engine.test_mistakes import CAPPED, EDGE, FIVE_DOLLAR, RIDE, line_of

FIVES = "{game: ride-free-nv, smallest-chip: 5, rounding: down}"
COLORS = {chip.color: chip for chip in CHIPS}


@pytest.mark.parametrize(
    ("question", "words"),
    [
        ((RIDE, "8c Kd", "main", 35, "Kh As"), "$35 at 3 to 2: $25 pays $37.50, $10 pays $15. Together $52.50."),
        ((RIDE, "8c Kd", "main", 35, "Kh 9s"), "$35 at even money pays $35"),
        ((RIDE, "8c Kd", "main", 25, "6h 5s double 9d"), "$25, the lammer pays the original wager. In all $50."),
        ((FIVES, "8c Kd", "main", 17, "6h 5s double 9d"), "$17, the lammer pays the original wager. In all $30."),
        ((RIDE, "8c Kd", "main", 25, "6h 5s double 2d"), "Take the $25. A lammer is not money."),
        ((RIDE, "8c Kd", "lucky-ladies", 7, "Kh Kh"), "$7 at 19 to 1: $5 pays $95, $2 pays $38. Together $133."),
        (
            (CAPPED, "6h Kh 6h", "hedge-22", 25, "Kh 9s"),
            "pays $1,250. The table's rounding or maximum makes that $500.",
        ),
        ((FIVE_DOLLAR, "9h Kd", "jackpot-1", 5, "Jh Th"), "$40 for each $1 of a $5 wager is $200."),
        ((EDGE, "9c Kd", "main", 35, "Kh 6s surrender"), "take $17.50 and leave $17.50"),
        ((EDGE, "9c Kd", "main", 30, "6h 5s double $10 2d rescue"), "the last double of $10 goes back. Take $30."),
    ],
)
def test_the_working(question, words):
    assert words in working(line_of(*question)[1])


def test_the_reason_gains_the_working_only_where_there_is_a_sum_to_do():
    mixed, plain = (line_of(RIDE, "8c Kd", "main", stake, "Kh As")[1] for stake in (35, 25))
    assert explained(mixed).startswith(mixed.reason) and "$25 pays $37.50" in explained(mixed)
    assert explained(plain) == plain.reason


def stack(**counts):
    return tuple(COLORS[color] for color, count in counts.items() for _ in range(count))


def test_only_clumsy_chips_get_a_tip():
    assert not chip_tip(stack(green=2, pink=1))
    assert not chip_tip(stack(green=1, red=2, white=2, silver=1))
    assert "2 × $25 + 1 × $2.50" in chip_tip(stack(red=10, pink=1))


def test_color_for_color_is_never_clumsy():
    assert chip_tip(stack(red=15))
    assert not chip_tip(stack(red=15), stack(red=15))
