/** The one row that a query cannot fail to give, such as an insert's. */
export function only<Row>(rows: Row[]): Row {
  const [row] = rows;
  if (row === undefined) throw new Error('Expected a row, but the query gave none');
  return row;
}
