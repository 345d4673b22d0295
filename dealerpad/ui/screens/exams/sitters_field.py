"""The field that says who may sit an exam, and its list of names to check."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidgetItem, QWidget

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.plurals import counted
from dealerpad.files.exam_terms import Candidate, Sitters
from dealerpad.records import roster
from dealerpad.records.exam_tries import candidate_of
from dealerpad.records.roster import Trainee
from dealerpad.training.exams.terms import SITTERS
from dealerpad.ui.widgets import dialogs
from dealerpad.ui.widgets.buttons import button
from dealerpad.ui.widgets.dialogs import Form
from dealerpad.ui.widgets.fields import Choice
from dealerpad.ui.widgets.layouts import STRETCH, row
from dealerpad.ui.widgets.lists import plain_list

Candidates = tuple[Candidate, ...]
_CHECKED, _CLEAR = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class SittersField(QWidget):
    """A class is taken as it is now, so that a name which somebody adds to it later gets no try."""

    def __init__(self, trainees: Sequence[Trainee], who: Sitters, candidates: Candidates) -> None:
        super().__init__()
        self._trainees = trainees
        self.choice = Choice("Who may sit")
        self.choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.pick = button("Pick names...", self._pick, "compact")
        self.pick.setVisible(bool(trainees or candidates))
        self.setLayout(row((self.choice, 1), self.pick))
        self._offer(who, candidates)

    @property
    def value(self) -> tuple[Sitters, Candidates]:
        who, candidates = self.choice.value
        return who, candidates

    def _offer(self, who: Sitters, candidates: Candidates) -> None:
        groups = {
            f"Class {name}": [one for one in self._trainees if one.class_name == name]
            for name in roster.classes(self._trainees)
        }
        groups |= {"Everyone now on the Class screen": list(self._trainees)} if self._trainees else {}
        choices: list[tuple[object, str]] = [((each, ()), SITTERS[each]) for each in (Sitters.ANYONE, Sitters.NAMED)]
        for name, members in groups.items():
            listed = tuple(map(candidate_of, members))
            choices.append(((Sitters.LISTED, listed), f"{name} ({counted(len(members), 'trainee')})"))
        if (who, candidates) not in dict(choices):
            choices.append(((who, candidates), f"A list of {counted(len(candidates), 'trainee')}"))
        self.choice.set_choices(choices)
        self.choice.set_value((who, candidates))

    def _pick(self) -> None:
        form = NamesForm(self, self._trainees, self.value[1])
        if dialogs.run(form):
            self._offer(Sitters.LISTED, form.picked)


class NamesForm(Form):
    def __init__(self, parent: QWidget, trainees: Sequence[Trainee], picked: Candidates) -> None:
        names = plain_list("Trainees who may sit")
        tools = row(
            button("Check all", lambda: self._set_all(_CHECKED), "compact"),
            button("Clear all", lambda: self._set_all(_CLEAR), "compact"),
            STRETCH,
        )
        super().__init__(parent, "Who may sit this exam?", (names, 1), tools, yes="Use these names", save=self._keep)
        here, uids = {one.uid for one in trainees}, {one.uid for one in picked}
        offered = [(candidate_of(one), one.label, one.uid in uids) for one in trainees]
        offered += [(one, f"{one.name} (from the exam's file)", True) for one in picked if one.uid not in here]
        self.names, self.picked, self._offered = names, picked, [candidate for candidate, _, _ in offered]
        for _, words, is_picked in offered:
            QListWidgetItem(words, names).setCheckState(_CHECKED if is_picked else _CLEAR)
        self.resize(520, 520)
        names.setFocus()

    def _set_all(self, state: Qt.CheckState) -> None:
        for at in range(self.names.count()):
            self.names.item(at).setCheckState(state)

    def _keep(self) -> None:
        self.picked = tuple(one for at, one in enumerate(self._offered) if self.names.item(at).checkState() == _CHECKED)
        if not self.picked:
            raise DealerPadError("Check at least one name.")
