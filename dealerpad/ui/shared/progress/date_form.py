"""The form that asks for the day of the trainee's real audition."""

from datetime import date, timedelta

from PySide6.QtCore import QDate, QLocale, QSize, Qt
from PySide6.QtGui import QIcon, QTextCharFormat
from PySide6.QtWidgets import QCalendarWidget, QDialogButtonBox, QToolButton, QWidget

from dealerpad.engine.plurals import counted
from dealerpad.files.folders import asset
from dealerpad.training.answers import AuditionDate
from dealerpad.training.plan.plan import DAYS_WITHOUT_A_DATE
from dealerpad.ui.shared.context import Context
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.labels import label

_DAYS_ON_A_PAGE = 42
_FURTHEST = timedelta(days=365)
_HOW = (
    "Click the day, or move to it with the arrow keys. Page Up and Page Down turn the month. You can change it later."
)


class DateForm(dialogs.Dialog):
    def __init__(self, parent: QWidget, today: date, set_for: date | None) -> None:
        calendar, chosen = _calendar(today), label(role="strong")
        how = label(_HOW, "muted", wrap=True)
        super().__init__(parent, "When is your audition?", how, calendar, chosen, yes="Set the date", no="Cancel")
        self.calendar, self.chosen, self._today = calendar, chosen, today
        self.is_taken_back = False
        self.take_back = button("I have no date", self._take_back)
        self.buttons.addButton(self.take_back, QDialogButtonBox.ButtonRole.ResetRole)
        self.take_back.setVisible(set_for is not None)
        calendar.setSelectedDate(_in_qt(set_for or today + timedelta(days=DAYS_WITHOUT_A_DATE)))
        calendar.selectionChanged.connect(self._say_day)
        calendar.activated.connect(self.accept)
        self._say_day()
        calendar.setFocus()

    @property
    def day(self) -> date | None:
        picked = self.calendar.selectedDate()
        return None if self.is_taken_back else date(picked.year(), picked.month(), picked.day())

    def _take_back(self) -> None:
        self.is_taken_back = True
        self.accept()

    def _say_day(self) -> None:
        if day := self.day:
            left = (day - self._today).days
            when = {0: "today", 1: "tomorrow"}.get(left, f"in {counted(left, 'day')}")
            self.chosen.setText(f"{day:%A, %B} {day.day}, {day.year}: {when}")


def _calendar(today: date) -> QCalendarWidget:
    made = QCalendarWidget()
    made.setAccessibleName("The day of the audition")
    made.setLocale(QLocale(QLocale.Language.English, QLocale.Country.UnitedStates))
    made.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
    made.setDateRange(_in_qt(today), _in_qt(today + _FURTHEST))
    made.setMinimumHeight(made.fontMetrics().height() * 16)
    # Qt's own weekends are a red, and its arrows a black, that cannot be read on a dark window.
    for weekend in (Qt.DayOfWeek.Saturday, Qt.DayOfWeek.Sunday):
        made.setWeekdayTextFormat(weekend, QTextCharFormat())
    for name, side, words in (("prev", "left", "The month before"), ("next", "right", "The month after")):
        if arrow := made.findChild(QToolButton, f"qt_calendar_{name}month"):
            arrow.setIcon(QIcon(str(asset("icons") / f"{side}.svg")))
            arrow.setIconSize(QSize(18, 18))
            arrow.setAccessibleName(words)
    made.setStyleSheet(f"QAbstractItemView:disabled {{ color: {Color.DISABLED}; }}")  # another month's days
    past, marked = QTextCharFormat(), QTextCharFormat()
    past.setForeground(Color.DISABLED.q)
    for back in range(1, _DAYS_ON_A_PAGE):
        made.setDateTextFormat(_in_qt(today - timedelta(days=back)), past)
    marked.setForeground(Color.FOCUS.q)
    marked.setFontUnderline(True)
    made.setDateTextFormat(_in_qt(today), marked)
    return made


def _in_qt(day: date) -> QDate:
    return QDate(day.year, day.month, day.day)


def ask_for_date(context: Context, parent: QWidget) -> bool:
    """Whether the date was set or taken back."""
    game, today = context.table.game.key, date.today()
    set_for = context.recorder.history.audition_date(game)
    form = DateForm(parent, today, set_for if set_for and set_for >= today else None)
    if is_given := dialogs.run(form):
        context.recorder.record(AuditionDate(game, form.day))
    return is_given
