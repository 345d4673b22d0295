"""The trainee's trial auditions: the latest verdict, and the way to each score sheet."""

from dealerpad.engine.plurals import counted
from dealerpad.engine.tables import Table
from dealerpad.records.history import History
from dealerpad.records.progress_words import short_date
from dealerpad.ui.shared.score_sheet.sheet_list import SheetList
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import column
from dealerpad.ui.widgets.panels import Panel
from dealerpad.ui.widgets.roles import set_tone


class AuditionsPanel(Panel):
    def __init__(self) -> None:
        super().__init__(caption="Trial auditions", spacing=6)
        self.verdict, self.words, self.sheets = label(role="heading"), label(role="muted", wrap=True), SheetList()
        self.body.addLayout(column(self.verdict, self.words, self.sheets, spacing=6))

    def show_history(self, history: History, table: Table) -> None:
        sheets = history.sheets(table.game.key)
        self.sheets.show_history(history, table.game.key)
        self.sheets.setVisible(any(outcome.game == table.game.key for outcome in history.outcomes))
        if not sheets:
            self.verdict.setText("None yet")
            self.words.setText("The first comes once you have met every skill.")
            set_tone(self.verdict, "")
            return
        (day, latest), passes = sheets[-1], sum(kept.sheet.passed for kept in sheets)
        elsewhere = " No pass had all of this table's wagers." * (passes > 0 and not history.has_passed(table))
        self.verdict.setText(f"Latest, {short_date(day)}: {latest.verdict}")
        self.words.setText(f"{passes} of {counted(len(sheets), 'audition')} passed.{elsewhere}")
        set_tone(self.verdict, "pay" if latest.passed else "take")
