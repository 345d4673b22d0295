from decimal import Decimal

import pytest

from dealerpad.engine.chips import cut


@pytest.mark.parametrize(
    ("amount", "chips"),
    [
        ("37.50", "1 × $25 + 2 × $5 + 1 × $2.50"),
        ("4", "4 × $1"),
        ("1.50", "1 × $1 + 1 × $0.50"),
        ("1725", "1 × $1,000 + 1 × $500 + 2 × $100 + 1 × $25"),
        ("11.25", "2 × $5 + 1 × $1 + $0.25 in coin"),
    ],
)
def test_an_amount_is_cut_high_chips_first(amount, chips):
    assert str(cut(Decimal(amount))) == chips
