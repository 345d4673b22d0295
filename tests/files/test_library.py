from dataclasses import replace
from decimal import Decimal
from itertools import product

import pytest
import yaml

from dealerpad.engine.errors import DealerPadError, ImpossibleError, UnreadableError
from dealerpad.engine.games import DAREDEVIL_POKER, GAMES, LUCKY_LADIES, RIDE_FREE_NV
from dealerpad.engine.pays import Odds
from dealerpad.engine.tables import JackpotType
from dealerpad.engine.wagers import Wager
from dealerpad.files.folders import shipped
from dealerpad.files.house_paytables import house_paytable, read_paytable, write_paytable
from dealerpad.files.library import Library
from dealerpad.files.tables import read_table, write_table

EVERYTHING = """\
name: "Pit 2, café side"
game: lucky-ladies
decks: 6
limits: {min: 5, max: 300, side-min: 1, side-max: 25}
options: {surrender: true, hit-soft-17: false, blackjack-pays: 6 to 5}
paytables:
  lucky-ladies:
    id: Our Ladies
    game: lucky-ladies
    based-on: PT-FLT-LL-03
    rows:
      Matched 20: 20 to 1
      Any 20: 7 to 2
max-payout: {amount: 5000, per: round}
smallest-chip: 0.50
rounding: up
jackpot-type: house
jackpot-winners: share
jackpots:
  - {paytable: PT-BJS-213-07, wager: 1, meter: 25000, seed: 10000, suit: spades, contribution: 12.5%}
floor-call: 1000
reminders: {tax-form: 600, dispute: 250}
"""
OURS = "id: Our Ladies\ngame: lucky-ladies\nbased-on: pt-flt-ll-03\nrows:\n  any 20: 7:2\n  MATCHED 20: 20 to 1\n"


def test_a_table_with_every_setting_is_written_as_it_was_read():
    assert write_table(read_table(EVERYTHING)) == EVERYTHING


def test_every_built_in_table_reads_back_equal(library):
    assert {listed.key for listed in library.tables()} >= set(GAMES)
    for listed in library.tables():
        assert read_table(write_table(listed.table)) == listed.table == library.table(listed.table.title.upper())


def test_what_is_left_out_of_a_table_takes_its_default():
    table = read_table("game: Player’s Edge 21\njackpot-type: Bonus")
    assert (table.decks, table.jackpot_type, set(table.charts)) == (6, JackpotType.HOUSE, {"bonus-21", "super-bonus"})


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("surrender: true", "double-double: true", "line 5: .* is not an option of Lucky Ladies"),
        ("surrender: true", "surrender: maybe", "line 5: .* is not true or false"),
        ("6 to 5", "2 to 1", "line 5: Blackjack pays 3 to 2 or 6 to 5"),
        ("meter: 25000, ", "", 'line 20: Jackpot 1: "meter" is missing'),
        (", suit: spades", "", "line 20: Jackpot 1: .* must name its suit"),
        ("12.5%", "0.2", "line 20: .* not a percentage"),
        ("  lucky-ladies:\n", "  hedge-22:\n", "line 7: .* takes no paytable for Hedge 22"),
        ("  lucky-ladies:\n", "  bust-bonus:\n", "line 7: .* Bust Bonus paytables"),
        ("    game: lucky-ladies", "    game: ride-free-wa", "line 9: .* is for Ride Free"),
        ("Our Ladies", "pt flt sb1 01", "line 8: .* approved paytable's id"),
        ("Any 20:", "Any Queen:", "line 13: .* is not a row of PT-FLT-LL-03"),
        ("7 to 2", "10%", "line 13: .* Only a jackpot"),
        ("7 to 2", "4", "line 13: .* ambiguous"),
        ("7 to 2", "{pays: 4 to 1, envy: 5}", "line 13: .* pays no envy"),
    ],
)
def test_a_bad_table_names_its_line_and_cause(old, new, cause):
    with pytest.raises(DealerPadError) as caught:
        read_table(EVERYTHING.replace(old, new))
    assert len(caught.value.problems) == 1
    assert caught.match(cause)


def test_every_id_and_alias_finds_its_own_paytable(library):
    for game in GAMES.values():
        for paytable in library.paytables(game):
            assert all(
                library.paytable(game, f" {name.lower()}") == paytable for name in (paytable.id, *paytable.aliases)
            )


def test_another_games_paytable_is_named_as_such(library):
    with pytest.raises(UnreadableError, match=r"Lucky Ladies, not of Ride Free \(Nevada\)"):
        library.paytable(RIDE_FREE_NV, "PT-FLT-LL-03")


def test_a_house_paytable_keeps_the_approved_order_of_rows():
    ours = read_paytable(OURS)
    assert [(row.event, str(row.pay)) for row in ours.rows] == [("Matched 20", "20 to 1"), ("Any 20", "7 to 2")]
    assert (ours.is_house, ours.based_on) == (True, "PT-FLT-LL-03")


def test_a_copy_of_any_approved_paytable_reads_back_equal(library):
    for game in GAMES.values():
        for base in library.paytables(game):
            if base.kind not in ("bonus-21", "super-bonus"):
                copy = house_paytable(base, "Ours", base.rows)
                assert read_paytable(write_paytable(copy)) == copy


def test_a_saved_table_moves_to_another_computer_as_one_file(library, tmp_path):
    library.save_paytable(read_paytable(OURS))
    table = read_table("name: Pit 1\ngame: lucky-ladies\npaytables: {lucky-ladies: our ladies}", library)
    key = library.save_table(table)
    (tmp_path / "tables").mkdir()
    (library.home / "tables" / f"{key}.yaml").rename(tmp_path / "tables" / "copied.yaml")
    assert Library(tmp_path).table("pit 1") == table


def test_changing_a_house_paytable_changes_the_tables_that_use_it_and_removing_it_does_not(library):
    ours = read_paytable(OURS)
    library.save_paytable(ours)
    key = library.save_table(read_table(EVERYTHING))
    library.save_paytable(read_paytable(OURS.replace("7:2", "5:1")))
    assert [each.id for each in library.paytables(LUCKY_LADIES) if each.is_house] == ["Our Ladies"]
    library.remove_paytable(ours)
    assert not any(each.is_house for each in library.paytables(LUCKY_LADIES))
    assert library.table(key).paytables[Wager.LUCKY_LADIES].row("Any 20").pay == Odds(Decimal(5))


def test_a_change_that_would_break_a_saved_table_is_refused(library):
    table = library.table("daredevil-poker")
    ante = house_paytable(table.paytables[Wager.ANTE], "Our Ante", table.paytables[Wager.ANTE].rows)
    library.save_paytable(ante)
    library.save_table(replace(table, name="Pit 3", paytables={**table.paytables, Wager.ANTE: ante}))
    with pytest.raises(ImpossibleError, match="Pit 3"):
        library.save_paytable(replace(ante, rows=ante.rows[:-1]))
    assert library.paytable(DAREDEVIL_POKER, "Our Ante") == ante


def test_an_approved_paytable_or_built_in_table_cannot_be_changed_or_removed(library):
    approved = library.paytable(LUCKY_LADIES, "PT-FLT-LL-03")
    for change in (library.save_paytable, library.remove_paytable, lambda _: library.remove_table("lucky-ladies")):
        with pytest.raises(DealerPadError, match="cannot be"):
            change(approved)
    key = library.save_table(replace(library.table("lucky-ladies"), floor_call=Decimal(7)))
    assert library.table(key).name == "Lucky Ladies (house)"
    assert library.table("Lucky Ladies").floor_call != 7


def test_names_that_look_alike_never_replace_each_other(library):
    table = library.table("ride-free-nv")
    names = ["Pit 1/A", "Pit 1 A", "pit-1-a", "???", "!!!", "NUL", "../outside", "luckyladies!"]
    keys = [library.save_table(replace(table, name=name)) for name in names]
    assert [library.table(key).name for key in keys] == names
    assert library.save_table(replace(table, name="PIT 1 a")) == keys[1]
    assert len(list((library.home / "tables").iterdir())) == len(names)


def test_a_table_is_renamed_under_its_key_and_removed_by_it(library):
    table = library.table("ride-free-nv")
    key, other = (library.save_table(replace(table, name=name)) for name in ("Pit 1", "Pit 2"))
    with pytest.raises(DealerPadError, match="already named"):
        library.save_table(replace(table, name="Pit 2"), key)
    library.save_table(replace(table, name="Pit 9"), key)
    library.remove_table(other)
    assert [listed.table.name for listed in library.tables() if not listed.built_in] == ["Pit 9"]


def test_a_forbidden_table_is_not_saved(library):
    with pytest.raises(ImpossibleError, match=r"^Ride Free \(Nevada\) takes"):
        library.save_table(replace(library.table("ride-free-nv"), name="Pit 1", decks=3))
    assert not (library.home / "tables").exists()


def test_a_broken_file_is_named_left_alone_and_stops_nothing_else(library):
    files = {
        "tables/pit-1.yaml": "game: lucky-ladies\ndecks: six",
        "tables/Good.YML": "game: lucky-ladies",
        "tables/._Good.yaml": "\0",
        "paytables/ours.yaml": OURS,
        "paytables/ours - Copy.yaml": OURS,
    }
    for name, text in files.items():
        (library.home / name).parent.mkdir(exist_ok=True)
        (library.home / name).write_text(text, encoding="utf-8")
    table, paytable = map(str, library.problems())
    assert 'pit-1.yaml, line 2: Decks: "six"' in table
    assert "already used by ours.yaml" in paytable
    with pytest.raises(UnreadableError, match="line 2"):
        library.table("Pit 1")
    assert library.save_table(replace(library.table("good"), name="Pit 1")) == "pit-1-2"
    assert (library.home / "tables/pit-1.yaml").read_text(encoding="utf-8") == files["tables/pit-1.yaml"]


@pytest.mark.parametrize("path", sorted(shipped("paytables").glob("*.yaml")), ids=lambda path: path.stem)
def test_every_paytable_in_a_file_is_found_by_each_of_its_names(path):
    """The files are cut into paytables by their layout, so a plain YAML reader is the judge."""
    for written in yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)["paytables"]:
        for game, name in product(written["games"], [written["id"], *written.get("aliases", ())]):
            found = Library().paytable(GAMES[game], name, [path.stem])
            assert (found.id, [row.event for row in found.rows]) == (written["id"], list(written["rows"]))


@pytest.mark.parametrize("game", GAMES)
def test_each_game_has_a_beginners_table_and_usual_ones_with_few_side_wagers(library, game):
    tables = {each.key: each.table for each in library.tables() if each.table.game.key == game and each.key != game}
    assert f"{game}-beginner" in tables and 2 <= len(tables) <= 3
    for table in tables.values():
        assert len(set(table.wagers) - {"main", "insurance", "ante", "odds"}) <= 3


@pytest.mark.parametrize("stem", ["lucky-ladies-with-bust-bonus", "ours"])
def test_a_table_saved_under_a_newer_built_in_tables_name_is_still_the_houses(library, home, stem):
    (home / "tables").mkdir(exist_ok=True)
    text = "name: Lucky Ladies with Bust Bonus\ngame: lucky-ladies\ndecks: 2\n"
    (home / "tables" / f"{stem}.yaml").write_text(text, encoding="utf-8")
    assert library.problems() == []
    assert library.table(stem).decks == 2
    assert [each.built_in for each in library.tables() if each.key == stem] == [False]
    assert library.table("Lucky Ladies with Bust Bonus").decks == 2
