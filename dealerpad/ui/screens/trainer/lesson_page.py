"""A lesson's own words, which have the strip to themselves until the trainee begins."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from dealerpad.training.dealing.lessons import Lesson
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.panels import scrolling


class LessonPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title, self.text = label(role="heading", tone="gold"), label(wrap=True)
        self.begin = button("Deal it (Enter)", role="primary")
        self.begin.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.begin.setMinimumSize(170, 44)
        words = scrolling(column(self.title, self.text, STRETCH, spacing=2), sideways=False)
        self.setLayout(row((words, 1), self.begin, spacing=16))

    def show_lesson(self, lesson: Lesson) -> None:
        self.title.setText(lesson.title)
        self.text.setText(lesson.text)
