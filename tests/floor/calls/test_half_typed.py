import pytest

from dealerpad.floor.calls.half_typed import is_half_typed
from tests.floor.calls.spoken import built_in


@pytest.mark.parametrize("text", ["20 v 19 $25 hed", "20 v 19 $25 he", "20 v 19 $25 doub", "20 v 19 $", "20 v 19 $1,0"])
def test_the_way_to_a_word_or_an_amount_is_half_typed(text):
    assert is_half_typed(built_in("ride-free-wa"), text)


@pytest.mark.parametrize(
    "text", ["", "20 v 19 $25", "$5 hedge", "$5 ladies kq", "$25 20 v 19 he ", "20 zorp", "$1,000"]
)
def test_a_whole_word_is_not_and_nor_is_one_that_leads_nowhere(text):
    assert not is_half_typed(built_in("ride-free-wa"), text)
