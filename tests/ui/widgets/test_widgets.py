from dataclasses import replace
from decimal import Decimal

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QApplication, QWidget

from dealerpad.engine.wagers import Wager
from dealerpad.ui.shared.paytable_view import PaytableView
from dealerpad.ui.widgets.buttons import Segmented, button
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.dialogs import Dialog, ask_save, confirm
from dealerpad.ui.widgets.fields import Choice, MoneyField
from dealerpad.ui.widgets.labels import ElidedLabel, ProblemLine, label
from dealerpad.ui.widgets.layouts import FlowLayout, clear, column, holder
from dealerpad.ui.widgets.roles import plain_tip

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def show(qtbot, context):
    def shown(widget):
        qtbot.addWidget(widget)
        widget.show()
        widget.activateWindow()
        qtbot.waitUntil(widget.isActiveWindow)
        return widget

    return shown


def test_typed_text_is_never_markup(context):
    typed = "<b>A&B</b> <img src=x>"
    for made in (label(typed), ElidedLabel(typed), ProblemLine()):
        assert made.textFormat() is Qt.TextFormat.PlainText
    assert QTextDocumentFragment.fromHtml(plain_tip(typed)).toPlainText() == typed
    assert button("A&B").shortcut().isEmpty()


def test_a_money_field_reads_each_keystroke_and_wipes_nothing(qtbot, show):
    field = show(MoneyField("Wager"))
    seen = []
    field.changed.connect(lambda: seen.append(field.amount))
    qtbot.keyClicks(field, "1,25")
    assert (field.text(), field.amount, field.property("tone")) == ("1,25", None, "error")
    assert field.problem
    qtbot.keyClicks(field, "0")
    assert seen == [1, None, None, None, 1250]
    field.set_amount(Decimal(1250))
    assert (field.text(), field.problem) == ("1,250", "")
    field.set_amount(Decimal("7.5"))
    assert (field.text(), len(seen)) == ("7.50", 5)


def test_a_choice_gives_back_the_very_value(qtbot, show):
    choice = show(Choice("Wager", [(wager, wager.label) for wager in Wager]))
    with qtbot.waitSignal(choice.chosen):
        qtbot.keyClick(choice, Qt.Key.Key_Down)
    choice.set_choices([(Wager.ANTE, "Ante"), (Wager.INSURANCE, "Insurance")])
    assert choice.value is Wager.INSURANCE


def test_segments_follow_clicks_and_arrows_but_report_only_the_user(qtbot, show):
    segments = show(Segmented("Mode", {"learn": "Learn", "practice": "Practice", "audition": "Audition"}))
    seen = []
    segments.chosen.connect(seen.append)
    qtbot.mouseClick(segments.buttons["practice"], LEFT)
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Right)
    segments.set_value("learn")
    assert (seen, segments.value) == (["practice", "audition"], "learn")


def test_a_flow_wraps_and_can_be_cleared(show):
    flow = FlowLayout(spacing=10)
    boxes = [QWidget() for _ in range(3)]
    for box in boxes:
        box.setFixedSize(100, 20)
        flow.addWidget(box)
    page = holder(flow)
    page.resize(215, 100)
    show(page)
    assert [box.pos() for box in boxes] == [QPoint(0, 0), QPoint(110, 0), QPoint(0, 30)]
    assert flow.heightForWidth(215) == 50
    clear(flow)
    assert flow.count() == 0


def test_the_lit_row_is_filled_and_named(show, library):
    paytable = library.table("ride-free-wa").paytables[Wager.HEDGE_22]
    view = PaytableView()
    view.show_paytable(paytable, paytable.rows[1].event)
    image = show(view).grab().toImage()
    lit = [image.pixelColor(2, view.row_rect(row.event).center().y()) == Color.GOLD.q for row in paytable.rows]
    assert lit == [number == 1 for number in range(len(paytable.rows))]
    assert "Dealer 22 (Same Color): 20 to 1 (this row)" in view.accessibleDescription()
    assert '"to 1"' in view.text()


def test_a_jackpot_says_for_1_and_a_house_paytable_says_so(context, library):
    paytable = library.table("ride-free-wa").jackpots[0].paytable
    view = PaytableView()
    view.show_paytable(paytable)
    plain_height = view.heightForWidth(400)
    view.show_paytable(replace(paytable, id="Ours", based_on=paytable.id))
    assert '"for 1"' in view.text()
    assert "not from the approved rules" in view.text()
    assert view.heightForWidth(400) > plain_height


@pytest.mark.parametrize(("danger", "accepted"), [(False, True), (True, False)])
def test_enter_never_agrees_to_a_dangerous_act(qtbot, show, danger, accepted):
    dialog = show(Dialog(None, "Delete it?", column(label("Sure?")), yes="Delete", no="Keep", danger=danger))
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    assert not dialog.isVisible()
    assert bool(dialog.result()) is accepted


def test_confirm_gives_the_users_answer(window, dialogs):
    dialogs.answer(True, False)
    assert [confirm(window, "Delete it?", yes="Delete") for _ in range(2)] == [True, False]


def test_a_suggested_file_name_is_safe_and_the_folder_is_remembered(window, tmp_path, monkeypatch):
    offered = []

    def pick(dialog):
        offered.append(dialog.selectedFiles()[0])
        return tmp_path / "first.pdf"

    monkeypatch.setattr("dealerpad.ui.widgets.dialogs.pick", pick)
    for _ in range(2):
        ask_save(window, "Save", "Pit 4/5: pays.pdf", "PDF (*.pdf)")
    assert offered[1] == (tmp_path / "Pit 4-5- pays.pdf").as_posix()


def test_a_choice_that_is_too_long_loses_whole_pays(qtbot, context):
    long, short = Choice("Pays", [(1, "Pays 1,000 125125125125")]), Choice("Pays", [(1, "Pays 1,000…")])
    for each in (long, short):
        qtbot.addWidget(each)
        each.setFixedWidth(short.sizeHint().width() + 30)
    assert long.grab().toImage() == short.grab().toImage()
