from dealerpad.engine.cards import DECK
from dealerpad.engine.money import Money
from dealerpad.layout.layout import LaidCard
from dealerpad.ui.felt.strips import CardStrip, ChipStrip


def test_a_chip_strip_counts_any_amount_exactly(qtbot):
    strip = ChipStrip()
    qtbot.addWidget(strip)
    empty = strip.grab().toImage()
    strip.set_amount(Money("250037.75"))
    captions = ["250 × $1,000", "1 × $25", "2 × $5", "1 × $2.50", "$0.25 in coin"]
    assert [words for _, _, words, _ in strip.columns()] == captions
    assert strip.grab().toImage() != empty
    strip.set_amount(None)
    assert strip.grab().toImage() == empty


def test_a_card_strip_shows_its_cards_and_keeps_a_face_down_one_hidden(qtbot):
    strip = CardStrip()
    qtbot.addWidget(strip)
    empty = strip.grab().toImage()
    strip.set_cards([DECK[0], LaidCard(DECK[1], face_up=False)])
    assert strip.grab().toImage() != empty
    assert strip.accessibleDescription() == "2♠ face down"
