"""A table's felt, as it will look when it is dealt."""

from dealerpad.engine.money import ZERO
from dealerpad.engine.tables import Table
from dealerpad.floor.tables.edits import UNSET_METER
from dealerpad.layout.layout import LaidSeat, Layout
from dealerpad.ui.felt.view import FeltView
from dealerpad.ui.shared.context import Context


class TableFelt(FeltView):
    """The middle seat is also shown enlarged, so that its spots can be read."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.setAccessibleName("The felt")
        self.set_keyboard_cursor(False)
        context.preferences_changed.connect(self._follow_preferences)
        self._follow_preferences()

    def show_table(self, table: Table) -> None:
        seat = (table.game.seats + 1) // 2
        meters = {wager: ZERO for wager, sensor in table.sensors.items() if sensor.meter == UNSET_METER}
        self.show_layout(Layout(table, seats=(LaidSeat(seat),), meters=meters))
        self.show_enlarged(seat)

    def _follow_preferences(self) -> None:
        self.set_look(self._context.look)
