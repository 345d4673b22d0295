import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

from dealerpad.engine.cards import ACE, KING, RANKS, TEN, Card, Suit
from dealerpad.ui.screens.calculator.picker import CardPicker
from tests.ui.screens.calculator.supervisor import Supervisor


@pytest.fixture
def picker(qtbot):
    made = CardPicker()
    qtbot.addWidget(made)
    made.cards, made.ranks = [], []
    made.picked.connect(made.cards.append)
    made.rank_picked.connect(made.ranks.append)
    made.show()
    return made


def is_grayed(picker, rank):
    cell = picker.rect_of_rank(rank)
    return picker.grab(cell).toImage().pixelColor(cell.width() // 3, 3).name() != "#fffdf4"


def test_a_click_in_the_last_row_picks_a_rank_and_no_card(picker):
    for rank in RANKS:
        QTest.mouseClick(picker, Qt.MouseButton.LeftButton, pos=picker.rect_of_rank(rank).center())
    QTest.mouseClick(picker, Qt.MouseButton.LeftButton, pos=picker.rect_of(Card(ACE, Suit.CLUBS)).center())
    assert picker.ranks == list(RANKS)
    assert [(type(card), card) for card in picker.cards] == [(Card, Card(ACE, Suit.CLUBS))]


def test_keys_reach_the_ranks_and_say_that_the_suit_is_not_known(picker):
    QTest.keyClick(picker, Qt.Key.Key_Left)
    assert picker.accessibleDescription() == "king, suit not known"
    QTest.keyClick(picker, Qt.Key.Key_Space)
    QTest.keyClick(picker, Qt.Key.Key_Up)
    assert picker.accessibleDescription() == "king of clubs"
    assert (picker.ranks, picker.cards) == ([KING], [])


def test_a_rank_is_grayed_out_only_when_every_suit_is(picker):
    kings = {Card(KING, suit): f"{suit.word} is out" for suit in Suit}
    picker.show_cards(dict(list(kings.items())[:3]), frozenset(), frozenset(), four_color=False)
    assert not is_grayed(picker, KING)
    picker.show_cards(kings, frozenset(), frozenset(), four_color=False)
    assert is_grayed(picker, KING)


def test_players_edge_grays_out_the_ten_with_no_suit_and_says_why(window):
    picker = Supervisor(window, "players-edge-21").entry.picker
    assert [rank for rank in RANKS if is_grayed(picker, rank)] == [TEN]
    point = picker.rect_of_rank(TEN).center()
    QApplication.sendEvent(picker, QHelpEvent(QEvent.Type.ToolTip, point, picker.mapToGlobal(point)))
    assert "has no 10s" in QToolTip.text()
