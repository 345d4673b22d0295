"""Saves that must look at other files first: a table that arrives with its paytables, a paytable that tables use."""

from dataclasses import replace

from dealerpad.engine.errors import DealerPadError
from dealerpad.engine.paytables import Paytable
from dealerpad.engine.table_rules import table_problems
from dealerpad.engine.tables import Table
from dealerpad.files.library import Library, Listed, swapped
from dealerpad.files.names import fold, quoted
from dealerpad.floor.tables.edits import in_use
from dealerpad.floor.tables.names import free_paytable_name, paytable_name_problem, table_name_problem
from dealerpad.simulation.examples.plain_tables import table_for


def tables_using(library: Library, paytable: Paytable) -> list[Listed]:
    return [listed for listed in library.tables() if paytable in in_use(listed.table).values()]


def as_saved(library: Library, paytable: Paytable) -> Paytable:
    """The library's paytable of this name, which another window may have changed."""
    return next((each for each in library.paytables(paytable.game) if fold(each.id) == fold(paytable.id)), paytable)


def why_unusable(library: Library, paytable: Paytable, old: Paytable | None) -> str:
    """What the rules hold against this paytable at any table, or at a saved one that uses the old version."""
    if not paytable.rows:
        return "A paytable needs at least one row."
    try:
        table_for(paytable, library)
    except DealerPadError as error:
        return str(error)
    for listed in tables_using(library, old) if old else ():
        if old and (problems := table_problems(swapped(listed.table, old, paytable))):
            return f"Change the table {quoted(listed.table.title)} first. {problems[0]}"
    return ""


def save_house_paytable(library: Library, paytable: Paytable, old: Paytable | None) -> None:
    """Under a new name, the old file goes last, so that a failure on the way loses nothing."""
    is_renamed = not paytable_name_problem(library, paytable.game, paytable.id)
    old = old and as_saved(library, old)
    library.save_paytable(paytable)
    if old and is_renamed:
        for listed in tables_using(library, old):
            library.save_table(swapped(listed.table, old, paytable), listed.key)
        if old in library.paytables(old.game):
            library.remove_paytable(old)


def rename_table(library: Library, key: str, name: str) -> None:
    """As its file is now, so that nothing another window has changed is undone."""
    library.reload()
    if problem := table_name_problem(library, name, key):
        raise DealerPadError(problem)
    library.save_table(replace(library.table(key), name=name), key)


def adopt_paytables(library: Library, table: Table) -> tuple[Table, list[str]]:
    """Saves the house paytables that came inside a table, and says what became of each. None here is replaced."""
    notes = []
    for paytable in dict.fromkeys(in_use(table).values()):
        known = library.paytables(table.game)
        if paytable in known:
            continue
        adopted, note = paytable, f"The house paytable {quoted(paytable.id)} came with it."
        if paytable_name_problem(library, table.game, paytable.id):
            twin = next((each for each in known if replace(each, id=paytable.id) == paytable), None)
            adopted = twin or replace(paytable, id=free_paytable_name(library, table.game, paytable.id))
            note += f" Yours of that name has other pays and is unchanged, so this one is {quoted(adopted.id)} here."
        library.save_paytable(adopted)
        table = swapped(table, paytable, adopted)
        notes.append(note)
    return table, notes
