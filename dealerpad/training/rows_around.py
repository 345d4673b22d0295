"""A paytable's row in one line, between the rows that it could be taken for."""

from dealerpad.engine.results import Line


def rows_around(line: Line | None) -> str:
    """Nothing where no row paid."""
    paytable = line.paytable if line else None
    paid = paytable.row(line.event) if line and paytable else None
    if paytable is None or paid is None:
        return ""
    at = paytable.rows.index(paid)
    rows = paytable.rows[max(at - 1, 0) : at + 2]
    return "   ·   ".join(f"{'▸ ' * (row is paid)}{row.event}: {row.pay}" for row in rows)
