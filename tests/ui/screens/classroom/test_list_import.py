import pytest
from openpyxl import Workbook
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from dealerpad.records import roster
from dealerpad.ui.screens.classroom.list_import import import_class_list, paste_class_list

LEFT = Qt.MouseButton.LeftButton


def enrolled(context):
    return [trainee[1:] for trainee in context.recorder.database.read(roster.everyone)]


@pytest.fixture
def paste(window, context, dialogs):
    def run(text, *answers):
        QGuiApplication.clipboard().setText(text)
        dialogs.answer(*answers)
        return paste_class_list(window, context, "")

    yield run
    QGuiApplication.clipboard().clear()


def click_answer(qtbot, preview, words):
    (item,) = preview.answers.findItems(words, Qt.MatchFlag.MatchContains)
    qtbot.mouseClick(preview.answers.viewport(), LEFT, pos=preview.answers.visualItemRect(item).center())
    qtbot.waitUntil(preview.yes.isEnabled)


def test_an_empty_clipboard_says_how_to_copy(paste, dialogs):
    assert not paste(" ")
    assert "Ctrl+C" in dialogs.shown[-1]


def test_rows_are_ticked_and_unticked_by_mouse_and_keys(qtbot, paste, context):
    def choose(preview):
        assert preview.rows.index(1, 4).data() == "Left out: listed as Teacher"
        spot = preview.grid.visualRect(preview.rows.index(1, 0))
        qtbot.mouseClick(preview.grid.viewport(), LEFT, pos=spot.center())
        qtbot.keyClick(preview.grid, Qt.Key.Key_Down)
        qtbot.keyClick(preview.grid, Qt.Key.Key_Space)
        assert preview.summary.text().startswith("2 trainees will be added. 1 row left out.")
        qtbot.mouseClick(preview.yes, LEFT)

    assert paste("Name\tRole\tStudent ID\nAnn Sample\tStudent\t007\nCy Other\tTeacher\nBo Test\tStudent\n", choose)
    assert enrolled(context) == [("Ann Sample", "", "007"), ("Cy Other", "", "")]


def test_with_nobody_ticked_there_is_nothing_to_import(qtbot, paste):
    def choose(preview):
        qtbot.mouseClick(preview.untick_all, LEFT)
        assert not preview.yes.isEnabled()
        qtbot.mouseClick(preview.tick_all, LEFT)
        assert preview.summary.text().startswith("1 trainee will")

    assert not paste("Name\nAnn Sample\nTotal: 1", choose)


def test_enter_answers_a_question_and_does_not_import(qtbot, paste):
    def choose(preview):
        preview.answers.setCurrentRow(0)
        qtbot.keyClick(preview.answers, Qt.Key.Key_Return)
        qtbot.waitUntil(preview.grid.isVisible)

    assert not paste("Kuka,Pisteet\nAnn Sample,80", choose)


def test_columns_in_doubt_wait_for_a_choice(qtbot, paste, context):
    def choose(preview):
        assert not preview.yes.isEnabled() and preview.question.isVisible()
        for part, letter in (("first", "B"), ("last", "A"), ("id", "C")):
            qtbot.keyClicks(preview.columns[part], letter)
        qtbot.mouseClick(preview.yes, LEFT)

    assert paste("Suku\tEtu\tTunnus\nSample\tAnn\t1001\n", choose)
    assert enrolled(context) == [("Ann Sample", "", "1001")]


@pytest.mark.parametrize("file_name", ["class.csv", "class.xlsx"])
def test_an_encoding_or_a_sheet_in_doubt_is_asked_for(qtbot, window, context, dialogs, tmp_path, file_name):
    (tmp_path / "class.csv").write_text("\n".join(["Name", "Ученик Один"]), encoding="cp1251")
    book = Workbook()
    for sheet, name in ((book.active, "Ann Sample"), (book.create_sheet("Night"), "Ученик Один")):
        sheet["A1"], sheet["A2"] = "Name", name
    book.save(tmp_path / "class.xlsx")

    def choose(preview):
        qtbot.keyClick(preview, Qt.Key.Key_Return)
        assert preview.isVisible() and not preview.yes.isEnabled()
        click_answer(qtbot, preview, "Ученик Один")
        qtbot.mouseClick(preview.yes, LEFT)

    dialogs.answer(tmp_path / file_name, choose)
    assert import_class_list(window, context, "A")
    assert enrolled(context) == [("Ученик Один", "A", "")]


@pytest.mark.parametrize(("same", "count"), [(True, 1), (False, 2)])
def test_the_instructor_says_whether_one_id_is_one_person(qtbot, paste, context, same, count):
    def choose(preview):
        preview.matches.setCurrentRow(0)
        if (preview.matches.item(0).checkState() == Qt.CheckState.Checked) != same:
            qtbot.keyClick(preview.matches, Qt.Key.Key_Space)
        qtbot.mouseClick(preview.yes, LEFT)

    assert paste("Name,Student ID\nAnn Sample,7", True) and paste("Name,Student ID\nBo Test,7", choose)
    assert len(enrolled(context)) == count
