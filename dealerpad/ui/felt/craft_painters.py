"""The painters of signals and of what is out between rounds. No first screen shows them, so they load late."""

from dealerpad.layout.plan import drawings
from dealerpad.ui.felt.art import paper, shuffle, signals
from dealerpad.ui.felt.pairing import by

CRAFT_PAINTERS = {
    **by(drawings.SIGNAL, signals.draw_signal),
    **by(drawings.LINE_BEHIND, signals.draw_line_behind),
    **by(drawings.SIGNALLED, signals.draw_signalled),
    **by(drawings.BILL, paper.draw_bill),
    **by(drawings.BUNCH, paper.draw_bunch),
    **by(drawings.SLIP, paper.draw_slip),
    **by(drawings.DECKS, shuffle.draw_decks),
    **by(drawings.CUT_CARD, shuffle.draw_cut_card),
}
