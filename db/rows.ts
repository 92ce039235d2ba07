/** The one row that a query cannot fail to give, such as an insert's. */
export function only<Row>(rows: Row[]): Row {
  const [row] = rows;
  if (row === undefined) throw new Error('Expected a row, but the query gave none');
  return row;
}

export const BATCH_SIZE = 500;

/** Cuts a list into batches, each within what one statement may have of parameters. */
export function* inBatches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    yield items.slice(start, start + BATCH_SIZE);
  }
}

/** Text from outside, fit to look up. PostgreSQL throws at a NUL, where it should find nothing. */
export function lookupText(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}
