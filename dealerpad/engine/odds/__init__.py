"""Exact chances and house edges. Hands are counted in classes, and the engine's own events judge each class."""

from dealerpad.engine.odds.figures import Figures, exact_odds, one_in, percent, why_no_figure
from dealerpad.engine.odds.tally import Terms, counting
from dealerpad.engine.odds.warnings import paytable_warnings, ranking_warnings

__all__ = [
    "Figures",
    "Terms",
    "counting",
    "exact_odds",
    "one_in",
    "paytable_warnings",
    "percent",
    "ranking_warnings",
    "why_no_figure",
]
