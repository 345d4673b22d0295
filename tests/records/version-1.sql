-- A records file as the first release wrote it. Never change this: every later release must open it.
PRAGMA application_id = 1146118500;
PRAGMA user_version = 1;
BEGIN TRANSACTION;
CREATE TABLE answers (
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
    );
INSERT INTO "answers" VALUES(1,1,X'064C06CFCB8400F078D2D44BD94DB1A0',1772442000000,'2026-03-02',1,3000,'drill','Ride Free (Washington)',0,'',NULL,'');
INSERT INTO "answers" VALUES(1,1,X'064C06CFDAC640A83D2595E9B5DEA648',1772442001000,'2026-03-02',0,3000,'drill','Ride Free (Washington)',1250,'Paid even money',3,'table: ride-free-wa
');
CREATE TABLE former_names (
        trainee INTEGER NOT NULL REFERENCES trainees ON DELETE CASCADE,
        name TEXT NOT NULL,
        class TEXT NOT NULL,
        PRIMARY KEY (trainee, name, class)
    );
CREATE TABLE sittings (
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
    );
INSERT INTO "sittings" VALUES(1,X'064C06CFEA0880C9EF64E20F0CF9CBA6',1772442002000,'2026-03-02','Sample exam','abc','ride-free-wa','Ride Free (Washington)',20,19,240000,1,'finished');
CREATE TABLE skills (
        id INTEGER PRIMARY KEY,
        game TEXT NOT NULL,
        heading TEXT NOT NULL,
        name TEXT NOT NULL,
        UNIQUE (game, heading, name)
    );
INSERT INTO "skills" VALUES(1,'ride-free-wa','Main game','Hand totals');
CREATE TABLE tallies (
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
    ) WITHOUT ROWID;
INSERT INTO "tallies" VALUES(1,1,2,1,1250,0,'2026-03-02',2,2,1,3000);
CREATE TABLE trainees (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        uid TEXT NOT NULL UNIQUE,
        name TEXT NOT NULL,
        class TEXT NOT NULL,
        renamed_at INTEGER NOT NULL DEFAULT 0,
        moved_at INTEGER NOT NULL DEFAULT 0
    );
INSERT INTO "trainees" VALUES(0,'guest','','',0,0);
INSERT INTO "trainees" VALUES(1,'c0a2677ecdc71669984c6611a038cb92','Ann Sample','Monday',0,0);
CREATE TABLE uids (uid TEXT PRIMARY KEY, trainee INTEGER REFERENCES trainees ON DELETE SET NULL);
INSERT INTO "uids" VALUES('c0a2677ecdc71669984c6611a038cb92',1);
CREATE INDEX answers_by_skill ON answers (trainee, skill, at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('trainees',1);
COMMIT;
