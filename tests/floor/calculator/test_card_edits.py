import pytest

from dealerpad.files.disputes import read_dispute
from dealerpad.files.hand_notation import write_cards
from dealerpad.floor.calculator.card_edits import burn_extra_cards
from dealerpad.floor.calculator.draft import draft_of


@pytest.mark.parametrize(
    ("kept", "burned"), [("Tc 7d", "4h"), ("Ac 7d", "2h 3c"), ("Tc 6d 6h", "2c"), ("Ac Kd", "5h"), ("Ac 6d 4h", "")]
)
def test_cards_drawn_to_a_finished_hand_are_burned(kept, burned):
    dispute = burn_extra_cards(draft_of(read_dispute(f"table: ride-free-wa\ndealer: {kept} {burned}"))).dispute
    assert (write_cards(dispute.round.dealer), write_cards(dispute.burned)) == (kept, burned)
