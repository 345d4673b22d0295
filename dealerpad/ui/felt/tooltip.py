"""A spot's tooltip."""

from html import escape

from dealerpad.layout.felt_print import Page, PaytablePrint
from dealerpad.layout.layout import Layout
from dealerpad.layout.spot_words import describe
from dealerpad.layout.spots import Area, Spot


def tooltip(layout: Layout, spot: Spot, page: Page | None = None) -> str:
    """Rich text, with every word escaped. Over the paytables it is the page in view, in type that anyone can read."""
    if spot.area is Area.PAYTABLES and page:
        columns = ("".join(map(_paytable, column)) for column in page.columns)
        return "<table><tr>" + "".join(f"<td><table>{column}</table></td>" for column in columns) + "</tr></table>"
    words = escape(describe(layout, spot)).replace("\n", "<br>")
    return f"<p>{words}</p>" if spot.area is Area.SIGN else f"<nobr>{words}</nobr>"


def _paytable(paytable: PaytablePrint) -> str:
    rows = "".join(
        f"<tr><td><nobr>{escape(event)}</nobr></td><td align=right><nobr>&nbsp; {escape(pay)} &nbsp;</nobr></td></tr>"
        for event, pay in paytable.rows
    )
    caveat = f"<tr><td colspan=2><i>{escape(paytable.caveat)}</i></td></tr>" if paytable.caveat else ""
    return f"<tr><th colspan=2 align=left>{escape(paytable.title)}</th></tr>{rows}{caveat}"
