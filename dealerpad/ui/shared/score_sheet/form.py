"""The ruled part of a score sheet: who dealt, where and when, and a line for each part."""

from datetime import date

from PySide6.QtWidgets import QGridLayout

from dealerpad.training.audition import sheet_words
from dealerpad.training.audition.sheet import ScoreSheet
from dealerpad.training.dealing.score_parts import Part
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.panels import Panel, rule
from dealerpad.ui.widgets.roles import set_tone

_FACTS = (1, 1, 0, 0)  # each one's share of the spare width


class SheetForm(Panel):
    def __init__(self) -> None:
        head, grid, across = QGridLayout(), QGridLayout(), len(sheet_words.HEADINGS)
        super().__init__(head, grid, spacing=12, margin=14)
        self._captions = [label(role="caption") for _ in _FACTS]
        self.facts = [ElidedLabel(role="strong"), *(label(role="strong", wrap=True) for _ in _FACTS[1:])]
        self.rows = {part: [label(role="" if 0 < n < across - 1 else "strong") for n in range(across)] for part in Part}
        self.marks = label(role="small", wrap=True)
        self.body.addWidget(self.marks)
        for each, down in ((head, 0), (grid, 5)):
            each.setHorizontalSpacing(16)
            each.setVerticalSpacing(down)
        for place, share in enumerate(_FACTS):
            head.addWidget(self._captions[place], 0, place)
            head.addWidget(self.facts[place], 1, place)
            head.setColumnStretch(place, share)
        for line, cells in enumerate(
            [[label(words, "caption") for words in sheet_words.HEADINGS], *self.rows.values()]
        ):
            for place, cell in enumerate(cells):
                grid.addWidget(cell, 2 * line, place)
            grid.addWidget(rule(), 2 * line + 1, 0, 1, across)

    def show_sheet(self, sheet: ScoreSheet, name: str, day: date) -> None:
        for place, (caption, value) in enumerate(sheet_words.particulars(sheet, name, day)):
            self._captions[place].setText(caption)
            self.facts[place].setText(value)
        for score in sheet.scores:
            cells = self.rows[score.part]
            for cell, words in zip(cells, sheet_words.score_row(sheet, score), strict=True):
                cell.setText(words)
            set_tone(cells[-1], "muted" if not sheet_words.was_tested(score) else "pay" if score.passed else "take")
        self.marks.setText(sheet_words.whose_marks(sheet))
