/** "YLDP", in the header of every history, to tell it from other programs' databases. */
export const APPLICATION_ID = 0x594c4450;

const countChanges = (table: string): string =>
  ['INSERT', 'UPDATE', 'DELETE']
    .map(
      (change) =>
        `CREATE TRIGGER ${table}_${change.toLowerCase()} AFTER ${change} ON ${table}
         BEGIN UPDATE revision SET count = count + 1; END;`,
    )
    .join('\n');

/** Item n takes a database from version n to n + 1. A released item never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE studies (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    deleted_at INTEGER
  ) STRICT;

  -- What was asked and what came of it. A finished result never changes, so duplicates share it.
  CREATE TABLE results (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    owner TEXT,                       -- the process that is still to write it
    memory INTEGER NOT NULL,          -- the bytes that solving it is expected to need
    summary TEXT,                     -- JSON: a finished run's summary, without its steps
    input TEXT NOT NULL               -- JSON: the case, or the task's request
  ) STRICT;
  CREATE INDEX results_owner ON results (owner) WHERE owner IS NOT NULL;

  -- Runs and reports: all that the list shows, and nothing large.
  CREATE TABLE entries (
    id TEXT PRIMARY KEY,
    study_id TEXT NOT NULL REFERENCES studies ON DELETE CASCADE,
    result_id INTEGER NOT NULL REFERENCES results,
    parent_id TEXT REFERENCES entries ON DELETE SET NULL,
    member INTEGER,                   -- its place in the sweep that is its parent, from 0
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    notes TEXT NOT NULL,
    status TEXT NOT NULL,
    message TEXT,
    key_results TEXT,                 -- JSON
    created_at INTEGER NOT NULL,
    deleted_at INTEGER
  ) STRICT;
  CREATE INDEX entries_study ON entries (study_id);
  CREATE INDEX entries_result ON entries (result_id);
  CREATE INDEX entries_parent ON entries (parent_id, member);

  CREATE TABLE steps (
    result_id INTEGER NOT NULL REFERENCES results ON DELETE CASCADE,
    step INTEGER NOT NULL,
    summary TEXT NOT NULL,            -- JSON
    PRIMARY KEY (result_id, step)
  ) STRICT;

  -- 'mesh', 'report', 'thumbnail', 'error-map', and each field of each step, as in '24/sxx'.
  CREATE TABLE blobs (
    result_id INTEGER NOT NULL REFERENCES results ON DELETE CASCADE,
    name TEXT NOT NULL,
    crc32 INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (result_id, name)
  ) STRICT;

  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  CREATE TABLE revision (count INTEGER NOT NULL) STRICT;
  INSERT INTO revision VALUES (0);
  ${countChanges('studies')}
  ${countChanges('entries')}
  `,
];
