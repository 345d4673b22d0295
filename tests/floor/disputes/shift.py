"""Saved disputes to list, count and export."""

from dataclasses import replace

from dealerpad.engine.disputes import Particulars, record_of
from dealerpad.files.disputes import file_dispute, read_dispute
from dealerpad.floor.disputes.register import Register
from dealerpad.floor.disputes.settled import settled

_LADIES = "table: lucky-ladies\n"
_BLACKJACK = _LADIES + "dealer: 9c 8d\nseats: [{seat: 2, bets: {main: 25}, cards: As Kd}]\n"

# $25 at 3 to 2 is $37.50, and at 6 to 5 is $30.
RIGHT = _BLACKJACK + "dispute:\n  wagers: [{seat: 2, wager: main, paid: 37.50}]\n"
SHORT = _BLACKJACK + "dispute:\n  wagers: [{seat: 2, wager: main, paid: 30}]\n"
NOTHING_ASKED = _BLACKJACK
GOODWILL = _LADIES + (
    "dealer: Tc 9d\nseats: [{bets: {main: 20}, cards: Th 8d}]\n"
    "dispute:\n  wagers: [{seat: 1, wager: main, took: 20}]\n  decided: [{seat: 1, wager: main, paid: 0}]\n"
)
OVERDREW = _LADIES + (
    "dealer: Tc 7d 4s\nseats:\n  - {seat: 1, bets: {main: 25}, tokes: {main: 5}, cards: Th 9d}\n"
    "  - {seat: 3, bets: {main: 10}, cards: Ks 6d}\n  - {seat: 4, bets: {main: 10}, cards: Kh 6c Qs}\n"
    "irregularities: [{what: dealer-overdrew}]\n"
)
UNDECIDED = _LADIES + "dealer: 9c\nseats: [{bets: {main: 25}, cards: Th 9d}]\n"
UNDECIDED += "dispute:\n  wagers: [{seat: 1, wager: main, paid: 25}]\n"
PAID_ON_22 = (
    "table: ride-free-nv\ndealer: 6h Th 6d\nseats: [{bets: {main: 50}, cards: Ks Qd}]\n"
    "dispute:\n  wagers: [{seat: 1, wager: main, paid: 50}]\n"
)
CALLED = _LADIES + "dispute:\n  call: 20 against 19 $25\n  wagers: [{seat: 1, wager: main, took: 25}]\n"


def filed(library, text, **said):
    dispute = replace(read_dispute(text, library), particulars=Particulars(**{"time": "2026-03-01 20:00", **said}))
    return file_dispute(replace(dispute, record=record_of(settled(dispute), "2.0.0")), library).path


def register_of(library):
    register = Register(library)
    register.reload()
    return register
