"""The Progress screen: how the trainee who is training stands at their table."""

from functools import partial

from dealerpad.engine.games import GAMES
from dealerpad.training.mastery import MEANINGS, READY_MEANS
from dealerpad.training.my_mistakes import misses_at
from dealerpad.ui.shared.context import Context
from dealerpad.ui.shared.progress.levels import WORDS
from dealerpad.ui.shared.progress.view import ProgressView
from dealerpad.ui.shared.screen import MISTAKES, TODAY, Help, Screen
from dealerpad.ui.shared.trainee_picker import TraineePicker
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.labels import ElidedLabel, label
from dealerpad.ui.widgets.layouts import STRETCH, column, holder, row

_LEVELS = "\n".join(f"{WORDS[level]}: {meaning}" for level, meaning in MEANINGS.items())
_PROMISE = (
    "On the right are the skills that this table asks of a dealer. Answer a few questions and they begin to fill in, "
    "and your accuracy and pace are charted here."
)


class ProgressScreen(Screen):
    help = Help(
        "Your record at the table named in the top bar. Each paytable row, sum and step of the procedure is a skill. "
        "Click one to drill it. A skill marked due has rested long enough to need a review.\n\n"
        f"{_LEVELS}\nReady: {READY_MEANS}\n\n"
        "Learn mode shows you what to do, so it counts in the charts but not toward mastering a skill.",
        keys=(
            ("Alt+P", "Today's practice"),
            ("Alt+M", "My mistakes"),
            ("Left, Right", "Read a chart point by point, or move among the skills"),
            ("Enter", "Drill the skill"),
        ),
    )

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        practice, replay = partial(context.go, "drills", TODAY), partial(context.go, "drills", MISTAKES)
        self.name = ElidedLabel(role="title")
        self.picker = TraineePicker(context)
        self.mistakes = button("My mistakes", replay, key="Alt+M", tip="Answer again the rounds that you missed")
        self.today = button("Today's practice", practice, "primary", key="Alt+P", tip="What is due, weak or new")
        self.begin = button("Start today's practice", practice, "primary")
        self.give_name = button("Give my name", self.picker.ask)
        self.invitation = label(role="muted", wrap=True)
        actions = row(self.begin, button("Deal a round", lambda: context.go("trainer")), self.give_name, STRETCH)
        heading = label("Your record starts with your first answer", "heading", wrap=True)
        self.view = ProgressView(
            context, holder(column(STRETCH, heading, self.invitation, actions, STRETCH, spacing=14, margin=8))
        )
        header = row((self.name, 1), self.picker, self.mistakes, self.today)
        self.setLayout(column(header, (self.view, 1), spacing=10, margin=12))
        context.training.changed.connect(self._follow)
        context.recorder.trainee_changed.connect(self._follow)

    def opened(self, payload: object = None) -> None:
        self.today.setFocus()  # first, or the focus would run down the old skills as they go, and scroll the map
        self.context.recorder.refresh()
        self._show_progress()

    def _follow(self) -> None:
        if self.isVisible():
            self._show_progress()

    def _show_progress(self) -> None:
        trainee, history, game = self.context.recorder.trainee, self.context.recorder.history, self.context.table.game
        self.name.setText(trainee.label if trainee else "Guest")
        self.give_name.setVisible(trainee is None)
        self.mistakes.setEnabled(bool(misses_at(game, history.misses)))
        self.view.show_history(history, self.context.training.table)
        others = " and ".join(GAMES[key].title for key in history.games if key in GAMES)
        elsewhere = f"\n\nYou have a record at {others}. Change the table in the top bar to see it." if others else ""
        self.invitation.setText(_PROMISE + elsewhere)
