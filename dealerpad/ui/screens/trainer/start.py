"""The start page: the course, the three other ways to deal, and how the table is set."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QListWidgetItem, QPushButton, QWidget

from dealerpad.training.answers import Mode
from dealerpad.training.dealing.syllabus import Topic, syllabus
from dealerpad.training.trainer.options import (
    AMOUNTS,
    CALLS_ASKED,
    REPEAT,
    ROUTINE,
    recall_options,
    remember_option,
)
from dealerpad.ui.screens.trainer.table_choice import TableChoice
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.next_step import NextStep
from dealerpad.ui.shared.screen import later
from dealerpad.ui.shared.trainee_picker import TraineePicker
from dealerpad.ui.widgets.buttons import Segmented, button
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.fields import Choice, text_field
from dealerpad.ui.widgets.keys import bind
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, row
from dealerpad.ui.widgets.lists import plain_list
from dealerpad.ui.widgets.panels import Panel, scrolling
from dealerpad.ui.widgets.roles import set_tone

_MOST_SEATS = 7
_SWITCHES = {
    "routine": ROUTINE,
    "amounts": AMOUNTS,
    "lean": "Deal more of my weak skills and rare hands",
    "crafts": "Mix in signals, chips and errors after their lesson or drill",
}
_MODES = {
    Mode.PRACTICE: (
        "Practice",
        "P",
        "Whole rounds with no prompts. A wrong act is explained at once, and you can ask for a hint.",
    ),
    Mode.PAYOUT_CHECK: ("Payout check", "C", "The cards are already out. Take, push or pay each wager in turn."),
    Mode.AUDITION: (
        "Audition",
        "A",
        "Eight timed rounds with the hard moments in them, and no help. It ends in a score sheet.",
    ),
}


class StartPage(QWidget):
    chosen = Signal(object)  # a Mode

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.lessons: tuple[Topic, ...] = ()
        self.title, self.done = ElidedLabel(role="title"), label(role="muted")
        self.course, self.about = plain_list("Lessons"), label(role="muted", wrap=True)
        self.players = Segmented("Players", {count: str(count) for count in range(1, _MOST_SEATS + 1)})
        self.calls, self.next_step = Choice("Calls asked", CALLS_ASKED.items()), NextStep(context)
        self.switches = {name: QCheckBox(words) for name, words in _SWITCHES.items()}
        self.seed = text_field(REPEAT, "any word")
        self.table = TableChoice(context)
        self.buttons = {Mode.LEARN: self._button(Mode.LEARN, "Start the lesson", "L")}
        self.buttons |= {mode: self._button(mode, name, key) for mode, (name, key, _) in _MODES.items()}
        ways = column(self._tables(), *((self._way(mode), 1) for mode in _MODES), self._settings(), spacing=6)
        to_plan = button("My plan ›", partial(context.go, "progress"), "quiet", tip="Each day up to your audition")
        top = row((self.title, 1), TraineePicker(context))
        self.setLayout(
            column(
                top,
                Panel(row((self.next_step, 1), to_plan), margin=6),
                (row((self._learn(), 1), (scrolling(ways, sideways=False), 1), spacing=10), 1),
                spacing=8,
                margin=10,
            )
        )
        self._connect()

    def _button(self, mode: Mode, words: str, key: str, role: str = "") -> QPushButton:
        made = button(f"{words} ({key})", partial(self.chosen.emit, mode), role)
        bind(self, {key: made.click})
        made.setMinimumSize(160, 38)
        return made

    def _learn(self) -> Panel:
        self.about.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.about.setMinimumHeight(5 * self.about.fontMetrics().lineSpacing())
        words = label(
            "New to this game? Start here. Each lesson sets its own table, and explains every step.", wrap=True
        )
        heading = row(label("Learn", "heading"), STRETCH, self.done)
        panel = Panel(heading, words, (self.course, 1), self.about, self.buttons[Mode.LEARN])
        set_tone(panel, "gold")
        return panel

    def _tables(self) -> Panel:
        return Panel(row(label("Table", "heading"), (self.table, 1), spacing=12), margin=10)

    def _way(self, mode: Mode) -> Panel:
        name, _, text = _MODES[mode]
        words = column(STRETCH, label(name, "heading"), label(text, "muted", wrap=True), STRETCH, spacing=0)
        return Panel(row((words, 1), self.buttons[mode], spacing=16), margin=8)

    def _settings(self) -> Panel:
        self.seed.setMaxLength(40)
        self.seed.setToolTip("The same word or number deals the same rounds again. Leave it empty for new cards.")
        line = row(label("Players"), self.players, label(f"   {REPEAT}"), (self.seed, 1))
        calls = row(label("Calls asked"), (self.calls, 1))
        return Panel(line, calls, *self.switches.values(), caption="In Practice", spacing=3, margin=8)

    def _connect(self) -> None:
        remember = partial(remember_option, self._context.memory)
        self.players.chosen.connect(partial(remember, "players"))
        self.calls.chosen.connect(partial(remember, "calls"))
        self.seed.textEdited.connect(partial(remember, "seed"))
        for name, switch in self.switches.items():
            switch.toggled.connect(partial(remember, name))
        self.course.currentRowChanged.connect(self._describe)
        self.course.itemActivated.connect(self._begin_lesson)

    def refresh(self) -> None:
        context, game = self._context, self._context.table.game
        context.seat_trainee(quietly=True)
        options = recall_options(context.memory, game)
        self.table.refresh()
        self.title.setText(f"Deal {context.training.table.title}")
        for count, segment in self.players.buttons.items():
            segment.setVisible(count <= game.seats)
        self.players.set_value(options.players)
        self.calls.set_value(options.calls)
        self.seed.setText(options.seed)
        for name, switch in self.switches.items():
            switch.setChecked(getattr(options, name))
        self.lessons = syllabus(game)
        self._list_lessons(list(context.recorder.history.lessons(game.key)))
        later(self.next_step, self.next_step.refresh)  # the page is up before the plan is worked out

    def _list_lessons(self, titles_done: list[str]) -> None:
        done = [lesson.title in titles_done for lesson in self.lessons]
        self.course.clear()
        self.about.setText("" if self.lessons else "This game has no lessons yet. Practice gives a hint at any step.")
        self.buttons[Mode.LEARN].setEnabled(bool(self.lessons))
        for number, (lesson, is_done) in enumerate(zip(self.lessons, done, strict=True), 1):
            item = QListWidgetItem(f"{number}.  {lesson.title}" + ("   ✓ done" if is_done else ""), self.course)
            item.setForeground((Color.PAY if is_done else Color.TEXT).q)
        self.done.setText(f"{sum(done)} of {len(done)} lessons done")
        self.course.setCurrentRow(done.index(False) if False in done else 0)

    def _describe(self, row: int) -> None:
        if row >= 0:
            self.about.setText(self.lessons[row].text)
            start = self.buttons[Mode.LEARN]
            words = f"Start lesson {row + 1}: {self.lessons[row].title}"
            start.setText(f"{words} (L)")
            start.setAccessibleName(words)

    def _begin_lesson(self) -> None:
        self.chosen.emit(Mode.LEARN)
