"""The instructor's PIN and the trainees'. Only a salted scrypt hash is kept, and no export carries one."""

import os
import sqlite3
import time
import unicodedata

from dealerpad.engine.errors import UnreadableError
from dealerpad.records import log, roster
from dealerpad.records.log import Kind
from dealerpad.records.schema import GUEST_ROW

INSTRUCTOR = ""  # in place of a Trainee.uid
SHORTEST, LONGEST = 4, 64
MISSES_ALLOWED, WAIT_SECONDS = 5, 60
COST = 2**14, 8, 5  # scrypt's n, r and p


def read_pin(text: str) -> str:
    pin = _plain(text)
    if not SHORTEST <= len(pin) <= LONGEST:
        raise UnreadableError(f"A PIN has from {SHORTEST} to {LONGEST} digits or letters.")
    return pin


def is_set(db: sqlite3.Connection, whose: str) -> bool:
    return db.execute("SELECT 1 FROM pins WHERE trainee = ?", (_row(db, whose),)).fetchone() is not None


def refusal(db: sqlite3.Connection, whose: str, typed: str) -> str:
    """Why this does not open the PIN; empty if it does. It is given and not raised, so that the miss is kept."""
    row = _row(db, whose)
    found = db.execute("SELECT hash, misses, missed_at FROM pins WHERE trainee = ?", (row,)).fetchone()
    if found is None:
        return ""
    (kept, misses, missed_at), now = found, int(time.time())
    if misses >= MISSES_ALLOWED and 0 <= now - missed_at < WAIT_SECONDS:
        return f"Too many wrong PINs. Try again in {missed_at + WAIT_SECONDS - now} seconds."
    misses = 0 if _matches(_plain(typed), kept) else misses + 1
    db.execute("UPDATE pins SET misses = ?, missed_at = ? WHERE trainee = ?", (misses, now, row))
    if misses and misses % MISSES_ALLOWED == 0:
        log.note(db, Kind.PIN, f"{_name(whose)} was typed wrongly {misses} times in a row.", whose)
    return "That is not the PIN." if misses else ""


def change(db: sqlite3.Connection, whose: str, pin: str | None) -> None:
    """None takes it away. The caller has asked for the old one."""
    done = "taken away" if pin is None else "changed" if is_set(db, whose) else "set"
    _keep(db, whose, pin)
    log.note(db, Kind.PIN, f"{_name(whose)} was {done}.", whose)


def reset(db: sqlite3.Connection, whose: str, pin: str) -> None:
    """For a PIN that is forgotten. Nothing is locked with it, so nothing is lost."""
    _keep(db, whose, pin)
    kind = Kind.PIN_RESET if whose == INSTRUCTOR else Kind.PIN
    log.note(db, kind, f"{_name(whose)} was reset, without the old one.", whose)


def note_act(db: sqlite3.Connection, kind: Kind, words: str, about: str = "") -> None:
    """Logs an act that the instructor's PIN guards. With none set, anyone may have done it."""
    log.note(db, kind, words if is_set(db, INSTRUCTOR) else f"{words} No PIN was set.", about)


def _keep(db: sqlite3.Connection, whose: str, pin: str | None) -> None:
    row = _row(db, whose and roster.present(db, whose).uid)
    db.execute("DELETE FROM pins WHERE trainee = ?", (row,))
    if pin is not None:
        db.execute("INSERT INTO pins VALUES (?, ?, 0, 0)", (row, _hashed(read_pin(pin), os.urandom(16), *COST)))


def _row(db: sqlite3.Connection, whose: str) -> int | None:
    return GUEST_ROW if whose == INSTRUCTOR else roster.row_of(db, whose)


def _name(whose: str) -> str:
    return "The instructor's PIN" if whose == INSTRUCTOR else "Their PIN"


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip()


def _hashed(pin: str, salt: bytes, n: int, r: int, p: int) -> str:
    from hashlib import scrypt  # it loads OpenSSL, and most starts only ask whether a PIN is set

    digest = scrypt(pin.encode("utf-8", "replace"), salt=salt, n=n, r=r, p=p, dklen=32)
    return f"scrypt${n}${r}${p}${salt.hex()}${digest.hex()}"


def _matches(pin: str, kept: str) -> bool:
    from hmac import compare_digest

    try:
        _, n, r, p, salt, _ = kept.split("$")
        return compare_digest(_hashed(pin, bytes.fromhex(salt), int(n), int(r), int(p)), kept)
    except (ValueError, TypeError, OverflowError):  # a garbled hash opens to nothing, and can be reset
        return False
