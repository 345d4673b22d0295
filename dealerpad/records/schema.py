"""The tables of a records file. A released migration is never edited: a change is a new one at the end."""

from collections.abc import Sequence

Migrations = Sequence[Sequence[str]]

APPLICATION_ID = 0x44506164  # "DPad", in the file's header
GUEST_ROW = 0

# Moments are milliseconds since 1970 in UTC. A day is the local date where the answer was given.
_VERSION_1 = (
    f"PRAGMA application_id = {APPLICATION_ID}",
    """CREATE TABLE trainees (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        uid TEXT NOT NULL UNIQUE,
        name TEXT NOT NULL,
        class TEXT NOT NULL,
        renamed_at INTEGER NOT NULL DEFAULT 0,
        moved_at INTEGER NOT NULL DEFAULT 0
    )""",
    # Every id that a trainee has had on any computer. One with no trainee was removed here.
    "CREATE TABLE uids (uid TEXT PRIMARY KEY, trainee INTEGER REFERENCES trainees ON DELETE SET NULL)",
    """CREATE TABLE former_names (
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        name TEXT NOT NULL,
        class TEXT NOT NULL,
        PRIMARY KEY (trainee, name, class)
    )""",
    """CREATE TABLE skills (
        id INTEGER PRIMARY KEY,
        game TEXT NOT NULL,
        heading TEXT NOT NULL,
        name TEXT NOT NULL,
        UNIQUE (game, heading, name)
    )""",
    """CREATE TABLE answers (
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        skill INTEGER NOT NULL REFERENCES skills,
        uid BLOB NOT NULL UNIQUE,
        at INTEGER NOT NULL CHECK (at BETWEEN 0 AND 32000000000000),
        day TEXT NOT NULL CHECK (day IS date(day, '+0 days') AND day >= '1969'),
        correct INTEGER NOT NULL CHECK (correct IN (0, 1)),
        milliseconds INTEGER NOT NULL CHECK (milliseconds BETWEEN 0 AND 1000000000),
        mode TEXT NOT NULL,
        table_title TEXT NOT NULL,
        overpaid_cents INTEGER NOT NULL CHECK (abs(overpaid_cents) <= 10000000000000),
        mistake TEXT NOT NULL,
        seat INTEGER,
        replay TEXT NOT NULL
    )""",
    "CREATE INDEX answers_by_skill ON answers (trainee, skill, at)",
    """CREATE TABLE sittings (
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        uid BLOB NOT NULL UNIQUE,
        at INTEGER NOT NULL CHECK (at BETWEEN 0 AND 32000000000000),
        day TEXT NOT NULL CHECK (day IS date(day, '+0 days') AND day >= '1969'),
        exam TEXT NOT NULL,
        fingerprint TEXT NOT NULL,
        game TEXT NOT NULL,
        table_title TEXT NOT NULL,
        questions INTEGER NOT NULL,
        correct INTEGER NOT NULL,
        milliseconds INTEGER NOT NULL,
        passed INTEGER NOT NULL CHECK (passed IN (0, 1)),
        ending TEXT NOT NULL
    )""",
    # Worked out from the answers, in the transaction that changes them, so that a class opens at once.
    """CREATE TABLE tallies (
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        skill INTEGER NOT NULL REFERENCES skills,
        answered INTEGER NOT NULL,
        correct INTEGER NOT NULL,
        overpaid_cents INTEGER NOT NULL,
        shorted_cents INTEGER NOT NULL,
        last_day TEXT NOT NULL,
        unaided INTEGER NOT NULL,
        recent INTEGER NOT NULL,
        recent_correct INTEGER NOT NULL,
        recent_milliseconds INTEGER NOT NULL,
        PRIMARY KEY (trainee, skill)
    ) WITHOUT ROWID""",
    f"INSERT INTO trainees (id, uid, name, class) VALUES ({GUEST_ROW}, 'guest', '', '')",
)

_ENTRY_2 = """trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        uid BLOB NOT NULL UNIQUE,
        at INTEGER NOT NULL CHECK (at BETWEEN 0 AND 32000000000000),
        day TEXT NOT NULL CHECK (day IS date(day, '+0 days') AND day >= '1969'),
        game TEXT NOT NULL CHECK (typeof(game) = 'text')"""
_VERSION_2 = (
    f"""CREATE TABLE sheets (
        {_ENTRY_2},
        passed INTEGER NOT NULL CHECK (passed IN (0, 1)),
        paytables TEXT NOT NULL,
        marks TEXT NOT NULL,
        sheet TEXT NOT NULL
    )""",
    # It holds all that a class list shows, so that the long sheets are never read for one.
    "CREATE INDEX outcomes ON sheets (trainee, at, uid, day, game, passed, paytables, marks)",
    f"""CREATE TABLE lessons (
        {_ENTRY_2},
        title TEXT NOT NULL CHECK (typeof(title) = 'text')
    )""",
    "CREATE INDEX lessons_by_title ON lessons (trainee, game, title)",
    f"""CREATE TABLE audition_dates (
        {_ENTRY_2},
        set_for TEXT CHECK (set_for IS date(set_for, '+0 days') AND set_for >= '0001')
    )""",
)

_MOMENT_3 = """uid BLOB NOT NULL UNIQUE,
        at INTEGER NOT NULL CHECK (at BETWEEN 0 AND 32000000000000),
        day TEXT NOT NULL CHECK (day IS date(day, '+0 days') AND day >= '1969')"""
_VERSION_3 = (
    "ALTER TABLE trainees ADD COLUMN student_id TEXT NOT NULL DEFAULT ''",
    "ALTER TABLE trainees ADD COLUMN identified_at INTEGER NOT NULL DEFAULT 0",
    # A sitting has one uid: in `tries` from its start, and in `sittings` and `results` from its end.
    f"""CREATE TABLE tries (
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        {_MOMENT_3},
        exam TEXT NOT NULL CHECK (typeof(exam) = 'text'),
        fingerprint TEXT NOT NULL CHECK (typeof(fingerprint) = 'text'),
        game TEXT NOT NULL CHECK (typeof(game) = 'text'),
        table_title TEXT NOT NULL CHECK (typeof(table_title) = 'text'),
        questions INTEGER NOT NULL CHECK (typeof(questions) = 'integer')
    )""",
    f"""CREATE TABLE results (
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        {_MOMENT_3},
        result TEXT NOT NULL CHECK (typeof(result) = 'text')
    )""",
    *(
        f"CREATE INDEX {table}_by_trainee ON {table} (trainee)"
        for table in ("uids", "sittings", "audition_dates", "tries", "results")
    ),
    # It holds no name, only the uid of the trainee whom it concerns, so a removal leaves nothing of them in it.
    f"""CREATE TABLE log (
        {_MOMENT_3},
        kind TEXT NOT NULL CHECK (typeof(kind) = 'text'),
        words TEXT NOT NULL CHECK (typeof(words) = 'text'),
        about TEXT NOT NULL CHECK (typeof(about) = 'text'),
        merged_from TEXT NOT NULL CHECK (typeof(merged_from) = 'text')
    )""",
    # The instructor's is on the guest's row, as a guest has none.
    """CREATE TABLE pins (
        trainee INTEGER PRIMARY KEY REFERENCES trainees ON DELETE CASCADE,
        hash TEXT NOT NULL CHECK (typeof(hash) = 'text'),
        misses INTEGER NOT NULL,
        missed_at INTEGER NOT NULL
    )""",
    # `who` is a hash of the name. The row outlives the trainee, so that removing a name gives no try back.
    "CREATE TABLE tries_used (code TEXT NOT NULL, who TEXT NOT NULL, uid BLOB NOT NULL, UNIQUE (code, who, uid))",
    # Each result as this computer marked it, against its own copy of the exam.
    """CREATE TABLE checks (
        uid BLOB PRIMARY KEY REFERENCES results (uid) ON DELETE CASCADE,
        against TEXT NOT NULL,
        findings TEXT NOT NULL
    )""",
    "CREATE TABLE result_files (name TEXT PRIMARY KEY)",  # those whose sittings are known to be in these records
    "CREATE TABLE backed_up (name TEXT PRIMARY KEY, guards TEXT NOT NULL, entries TEXT NOT NULL)",
    # Of this computer's house paytables. An export carries them, so that a merge can tell which paytable is which.
    """CREATE TABLE renames (
        uid TEXT PRIMARY KEY,
        game TEXT NOT NULL CHECK (typeof(game) = 'text'),
        old TEXT NOT NULL CHECK (typeof(old) = 'text'),
        new TEXT NOT NULL CHECK (typeof(new) = 'text'),
        at INTEGER NOT NULL CHECK (typeof(at) = 'integer')
    )""",
)

MIGRATIONS: Migrations = (_VERSION_1, _VERSION_2, _VERSION_3)

# Each table of a trainee's entries, with the columns that go from one file to another unchanged.
ENTRY_COLUMNS = {
    "answers": "uid, at, day, correct, milliseconds, mode, table_title, overpaid_cents, mistake, seat, replay",
    "sittings": "uid, at, day, exam, fingerprint, game, table_title, questions, correct, milliseconds, passed, ending",
    "sheets": "uid, at, day, game, passed, paytables, marks, sheet",
    "lessons": "uid, at, day, game, title",
    "audition_dates": "uid, at, day, game, set_for",
    "tries": "uid, at, day, exam, fingerprint, game, table_title, questions",
    "results": "uid, at, day, result",
}
KEPT_HERE = ("pins", "tries_used")  # they belong to the computer, and are in no export
WORKED_OUT_HERE = (
    "checks",
    "result_files",
    "backed_up",
)  # in no export either, and made again wherever they are missing
