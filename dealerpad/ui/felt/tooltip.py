"""A spot's tooltip."""

from html import escape

from dealerpad.layout.felt_print import PaytablePrint
from dealerpad.layout.layout import Layout
from dealerpad.layout.plan.in_hand import stacks_at
from dealerpad.layout.spot_words import describe
from dealerpad.layout.spots import Area, Spot


def tooltip(layout: Layout, spot: Spot) -> str:
    """Rich text, with every word escaped."""
    words = escape(describe(layout, spot)).replace("\n", "<br>")
    words += "<br><i>Right-click to count it</i>" * bool(stacks_at(layout, spot))
    return f"<p>{words}</p>" if spot.area is Area.SIGN else f"<nobr>{words}</nobr>"


def paytable_tip(paytable: PaytablePrint) -> str:
    """In type that anyone can read."""
    rows = "".join(
        f"<tr><td><nobr>{escape(event)}</nobr></td><td align=right><nobr>&nbsp; {escape(pay)} &nbsp;</nobr></td></tr>"
        for event, pay in paytable.rows
    )
    caveat = f"<tr><td colspan=2><i>{escape(paytable.caveat)}</i></td></tr>" if paytable.caveat else ""
    return f"<table><tr><th colspan=2 align=left>{escape(paytable.title)}</th></tr>{rows}{caveat}</table>"
