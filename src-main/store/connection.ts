import type Database from 'better-sqlite3';
import { databaseFile } from './data-dir.ts';
import { explained } from './errors.ts';
import { openDatabase } from './open-database.ts';
import { spendingReserve } from './reserve.ts';

type Value = string | number | Uint8Array | null;

/** One thread's connection to the history. Its failures are StoreErrors. */
export class Connection {
  readonly dataDir: string;
  readonly file: string;
  readonly #database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(dataDir: string) {
    this.dataDir = dataDir;
    this.file = databaseFile(dataDir);
    this.#database = spendingReserve(dataDir, () => openDatabase(this.file));
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.#explaining(() => this.#statement(sql).get(...values) as Row | undefined);
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#explaining(() => this.#statement(sql).all(...values) as Row[]);
  }

  run(sql: string, ...values: Value[]): Database.RunResult {
    return this.#explaining(() => this.#statement(sql).run(...values));
  }

  exec(sql: string): void {
    this.#explaining(() => this.#database.exec(sql));
  }

  pragma(text: string): unknown {
    return this.#explaining(() => this.#database.pragma(text, { simple: true }));
  }

  /** All of `work` or none of it. Keep it short: every other writer, the window included, waits for it. */
  write<T>(work: () => T): T {
    return this.#explaining(() => this.#database.transaction(work).immediate());
  }

  /** `work` sees the history as it was at one moment. */
  read<T>(work: () => T): T {
    return this.#explaining(() => this.#database.transaction(work).deferred());
  }

  /** For what must work on a full disk: opening the history, recording that a run stopped, and deleting. */
  withReserve<T>(work: () => T): T {
    // A full disk undoes the whole of a transaction, so a part of one must not be tried again alone.
    return this.#database.inTransaction ? work() : spendingReserve(this.dataDir, work);
  }

  close(): void {
    this.#database.close();
  }

  #statement(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.#database.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }

  #explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw explained(error, this.file);
    }
  }
}
