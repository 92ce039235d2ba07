import { sql } from 'drizzle-orm';
import { db, transaction } from './connection';
import type { Database } from './driver';

// Drizzle takes several times longer to build a query than SQLite takes to run it. The queries
// that every checkout makes are therefore built once, with a placeholder for each value.

interface Statement<Result> {
  execute(values: Record<string, unknown>): Promise<Result>;
}

/** It gets placeholders, not the values: it may put them in the query, but not compute with them. */
type Build<Values, Result> = (
  database: Database,
  values: Values,
) => { prepare(): Statement<Result> };

export function preparedRead<Values extends Record<string, unknown>, Result>(
  build: Build<Values, Result>,
) {
  const statements = new WeakMap<Database, Map<string, Statement<Result>>>();

  return async (values: Values): Promise<Result> => {
    const database = db();
    const byShape = statements.get(database) ?? new Map<string, Statement<Result>>();
    statements.set(database, byShape);

    // Values that are null or left out make another query of it.
    const given = Object.entries(values).filter(([, value]) => value !== undefined);
    const shape = given.map(([name, value]) => (value === null ? `${name} null` : name)).join();
    let statement = byShape.get(shape);
    if (!statement) {
      const slots = given.map(([name, value]) => [
        name,
        value === null ? null : sql.placeholder(name),
      ]);
      // Drizzle takes a placeholder wherever it takes a value.
      statement = build(database, Object.fromEntries(slots) as Values).prepare();
      byShape.set(shape, statement);
    }
    return statement.execute(values);
  };
}

export function preparedWrite<Values extends Record<string, unknown>, Result>(
  build: Build<Values, Result>,
) {
  const run = preparedRead(build);
  return (values: Values): Promise<Result> => transaction(() => run(values));
}
