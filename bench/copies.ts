import type Sqlite from 'better-sqlite3';

// A long history and a large catalogue, made by copying one real order and one real product.

/** Each table with the condition that picks the original's rows. */
const ORDER_ROWS = {
  permissions: 'id = @id',
  orders: 'id = @id',
  checkouts: 'order_id = @id',
  operations: 'payment_id = @id',
  charges: 'payment_id = @id',
  instructions: 'order_id = @id',
  order_events: 'order_id = @id',
  entries: 'order_id = @id',
  notifications: 'payment_id = @id',
  jobs: "key like '%' || @id || '%'",
};

const PRODUCT_ROWS = {
  products: 'id = @id',
  listings: 'product_id = @id',
  variants: 'product_id = @id',
  prices: 'sku in (select sku from variants where product_id = @id)',
};

/** The columns that get the copy's number appended. References get the same, and so still hold. */
const IDENTIFYING = /^(id|key|number|order_number|slug|sku|\w+_id)$/;

export function copyOrder(database: Sqlite.Database, id: string, count: number): void {
  copy(database, ORDER_ROWS, id, count);
}

export function copyProduct(database: Sqlite.Database, id: string, count: number): void {
  copy(database, PRODUCT_ROWS, id, count);
}

function copy(
  database: Sqlite.Database,
  tables: Record<string, string>,
  id: string,
  count: number,
) {
  database.transaction(() => {
    for (const [table, condition] of Object.entries(tables)) {
      const columns = database
        .prepare<[string], { name: string }>(
          "select name from pragma_table_info(?) where not (pk and name = 'id' and type = 'INTEGER')",
        )
        .all(table)
        .map(({ name }) => name);
      const values = columns.map((name) => {
        if (IDENTIFYING.test(name)) return `"${name}" || '-' || n`;
        if (name === 'day') return `date(day, (-n / 1440) || ' days')`;
        return ['at', 'placed_at'].includes(name) ? `"${name}" - n * 60000` : `"${name}"`;
      });
      database
        .prepare(
          `with recursive copies(n) as (select 1 union all select n + 1 from copies where n < @count),
             original as materialized (select * from ${table} where ${condition})
           insert into ${table} (${columns.map((name) => `"${name}"`).join()})
           select ${values.join()} from copies, original`,
        )
        .run({ id, count });
    }
  })();
  database.pragma('wal_checkpoint(TRUNCATE)');
}
