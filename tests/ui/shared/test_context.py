import json
from dataclasses import replace

import pytest

from dealerpad.engine.errors import DealerPadError
from dealerpad.ui.shared.context import Context


def restart(context):
    context.close()
    return Context()


def test_the_next_start_has_the_table_preferences_and_memory(context):
    context.choose_table("lucky-ladies-beginner")
    context.set_preferences(four_color=True, animations=False)
    context.memory.remember("seats", [1, 3])
    again = restart(context)
    assert again.table.title == "Lucky Ladies, beginner"
    assert (again.look.four_color, again.look.animations) == (True, False)
    assert again.memory.recall("seats", []) == [1, 3]


@pytest.mark.parametrize(
    "content",
    [b"", b"{", b"[1]", b"\xff\xfe\x00", b"[" * 100_000, b'{"table": 7, "animations": "no", "game": []}'],
    ids=["empty", "cut short", "a list", "not text", "nested", "wrong types"],
)
def test_a_damaged_file_is_a_first_start(qapp, home, content):
    (home / "preferences.json").write_bytes(content)
    context = Context()
    assert (context.table_key, context.preferences.animations, context.warnings) == ("ride-free-wa", True, {})


def test_what_a_later_release_stored_is_kept(qapp, home):
    path = home / "preferences.json"
    path.write_text('{"from-the-future": 1}', encoding="utf-8")
    context = Context()
    context.memory.remember("screen", "lookup")
    context.close()
    assert json.loads(path.read_bytes()) == {"from-the-future": 1, "screen": "lookup"}


def test_an_unwritable_file_is_a_warning_until_it_can_be_written(context, home):
    (home / "preferences.json").mkdir()
    context.memory.remember("a", 1)
    context.flush()
    assert "not being saved" in context.warnings["preferences"]
    (home / "preferences.json").rmdir()
    context.memory.remember("a", 2)
    context.flush()
    assert context.warnings == {}


def test_an_edit_to_the_table_in_use_reaches_the_screens(qtbot, context):
    table = replace(context.library.table("lucky-ladies"), name="Pit 4")
    context.choose_table(context.library.save_table(table))
    context.library.save_table(replace(table, floor_call=None))
    with qtbot.waitSignal(context.table_changed):
        context.library_changed.emit()
    assert context.table.floor_call is None


def test_a_table_removed_in_the_window_gives_way_to_its_games_own(context):
    key = context.library.save_table(replace(context.library.table("lucky-ladies"), name="Pit 4"))
    context.choose_table(key)
    context.library.remove_table(key)
    context.library_changed.emit()
    assert (context.table_key, context.warnings) == ("lucky-ladies", {})


def test_a_table_broken_between_starts_is_named_until_another_is_chosen(context, home):
    key = context.library.save_table(replace(context.library.table("lucky-ladies"), name="Pit 4"))
    context.choose_table(key)
    (home / "tables" / f"{key}.yaml").write_text("game: craps", encoding="utf-8")
    again = restart(context)
    assert again.table_key == "lucky-ladies"
    assert key in again.warnings["table"]
    again.choose_table("daredevil-poker")
    assert again.warnings == {}
    again.close()


def test_a_refusal_is_shown_as_plain_text(window, context, dialogs):
    def refuse():
        raise DealerPadError("<b>Pit</b> is taken.")

    assert context.attempt(lambda: None)
    assert not context.attempt(refuse)
    assert "<b>Pit</b> is taken." in dialogs.shown[0]


def test_two_windows_keep_each_others_settings(context, library):
    context.memory.remember("lessons", 1)
    context.flush()
    other = Context(library)
    context.memory.remember("lessons", 2)
    context.flush()
    other.set_preferences(four_color=True)
    other.close()
    later = Context(library)
    assert (later.memory.recall("lessons", 0), later.preferences.four_color) == (2, True)
