from tests.ui.screens.calculator.supervisor import Supervisor
from tests.ui.screens.tables.pit_boss import drop_down


def test_doubling_rules_and_house_settings_are_changed_for_the_round(window, dialogs):
    user = Supervisor(window, "lucky-ladies")

    def change(dialog):
        drop_down(dialog.options["double_on"], "hard 9, 10 or 11")
        drop_down(dialog.house["jurisdiction"], "Washington")
        drop_down(dialog.house["over_limit"], "to the limit")
        user.click(dialog.yes)

    dialogs.answer(change)
    user.control("E")
    table = user.round.table
    assert (table.options.double_on, table.jurisdiction, table.over_limit) == ("9-11", "washington", "to-limit")
    assert user.side.own_table.text() == (
        "Changed here: Double on hard 9, 10 or 11; Jurisdiction: Washington card room; "
        "Over the limit: to the limit only."
    )
