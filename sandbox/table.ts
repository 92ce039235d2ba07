import { defineSchema, type Store } from './store';

interface HasStore {
  store: Store;
}

interface Row {
  json: string;
}

/** A table of JSON records, found by id or by one of the indexed fields. Declare it at top level. */
export class Table<Item extends { id: string }, Field extends keyof Item & string = never> {
  private readonly upsert: string;

  constructor(
    private readonly name: string,
    private readonly indexed: Field[] = [],
  ) {
    const columns = ['json', ...indexed];
    defineSchema(`CREATE TABLE IF NOT EXISTS ${name} (id TEXT PRIMARY KEY, ${columns.join()})`);
    for (const field of indexed) {
      defineSchema(
        `CREATE INDEX IF NOT EXISTS ${name}_${field} ON ${name} (${field}) WHERE ${field} NOTNULL`,
      );
    }
    this.upsert = `INSERT INTO ${name} VALUES (?, ${columns.map(() => '?').join()})
      ON CONFLICT DO UPDATE SET ${columns.map((column) => `${column} = excluded.${column}`).join()}`;
  }

  find(sandbox: HasStore, id: string): Item | undefined {
    return this.select(sandbox, 'WHERE id = ?', id)[0];
  }

  /** For an id that is known to exist. */
  get(sandbox: HasStore, id: string): Item {
    const item = this.find(sandbox, id);
    if (!item) throw new Error(`There is no record ${id} in ${this.name}`);
    return item;
  }

  /** The matching records, oldest first. */
  where(sandbox: HasStore, field: Field, value: string, limit = -1): Item[] {
    return this.select(sandbox, `WHERE ${field} = ? ORDER BY rowid LIMIT ?`, value, limit);
  }

  /** The most recently added records, newest first. */
  latest(sandbox: HasStore, limit: number): Item[] {
    return this.select(sandbox, 'ORDER BY rowid DESC LIMIT ?', limit);
  }

  select({ store }: HasStore, clause: string, ...values: unknown[]): Item[] {
    const rows = store.sql<Row>(`SELECT json FROM ${this.name} ${clause}`).all(...values);
    // Only `save` writes to the table, so every row is an item.
    return rows.map((row) => JSON.parse(row.json) as Item);
  }

  save({ store }: HasStore, item: Item): Item {
    const indexed = this.indexed.map((field) => item[field] ?? null);
    store.sql(this.upsert).run(item.id, JSON.stringify(item), ...indexed);
    return item;
  }

  /** Changes the stored record, so that an older copy in the caller's hands overwrites nothing. */
  update(sandbox: HasStore, id: string, changes: Partial<Item>): Item {
    return this.save(sandbox, { ...this.get(sandbox, id), ...changes });
  }

  delete({ store }: HasStore, id: string): void {
    store.sql(`DELETE FROM ${this.name} WHERE id = ?`).run(id);
  }

  /** Bounds a log: drops all but the latest records. */
  trim({ store }: HasStore, keep: number): void {
    const newest = `SELECT max(rowid) FROM ${this.name}`;
    store.sql(`DELETE FROM ${this.name} WHERE rowid <= (${newest}) - ?`).run(keep);
  }
}
