"""A game's rule sheet: what the approved rules say on the left, and our rulings and the state's apart on the right."""

from html import escape

from PySide6.QtWidgets import QTextBrowser, QWidget

from dealerpad.engine.games import Game
from dealerpad.floor.lookup.rule_sheets import Topic, rule_sheet
from dealerpad.ui.widgets.colors import Color
from dealerpad.ui.widgets.labels import label
from dealerpad.ui.widgets.layouts import column, row


class SheetPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title = label("", "title")
        self.source = label("", "muted", wrap=True)
        self.sheet = QTextBrowser()
        self.sheet.setAccessibleName("Rule sheet")
        self.sheet.setTabChangesFocus(True)
        sides = ("The approved rules, in our words", "Our rulings where they leave it open, and state rules")
        captions = row(*((label(side, "caption"), 1) for side in sides))
        captions.setContentsMargins(20, 6, 20, 0)
        self.setLayout(column(self.title, self.source, captions, (self.sheet, 1), spacing=6))

    def show_sheet(self, game: Game, lit: Topic | None = None) -> None:
        self.title.setText(f"{game.title} rules")
        self.source.setText(f"{game.approval}. The approved rules and the house's internal controls govern.")
        topics = "".join(_topic(topic, topic == lit) for topic in rule_sheet(game))
        self.sheet.setHtml(f'<table width="100%" cellspacing="0" cellpadding="7">{topics}</table>')
        if lit:
            self.sheet.scrollToAnchor("lit")


def _topic(topic: Topic, lit: bool) -> str:
    title = '<a name="lit">\N{SINGLE RIGHT-POINTING ANGLE QUOTATION MARK} </a>' * lit + escape(topic.title)
    silent = "Left to the state." if topic.state_rules else "Left to common practice."
    printed = escape(topic.printed) or f'<i style="color: {Color.MUTED}">{silent}</i>'
    state = [f"<b>State rule:</b> {escape(rule)}" for rule in topic.state_rules]
    flag = f'<b style="color: {Color.WARNING}">A house may differ:</b> '
    ours = [*state, *map(escape, topic.readings), *(flag + escape(ruling) for ruling in topic.rulings)]
    paragraphs = "".join(f'<p style="margin: 0 0 4px 0">{words}</p>' for words in ours)
    band = Color.GOLD_DIM if lit else Color.RAISED
    return (
        f'<tr><td colspan="2" bgcolor="{band}"><b style="color: {Color.GOLD_BRIGHT}">{title}</b></td></tr>'
        f'<tr><td width="50%">{printed}</td><td width="50%" bgcolor="{Color.PANEL}">{paragraphs}</td></tr>'
    )
