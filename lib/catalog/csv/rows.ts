import { columnOf } from './columns';

/** A row of a catalogue, by our column names. A column that the file lacks is not among them. */
export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: Record<string, string>;
}

export type ProductRows = [Row, ...Row[]];

export function cellOf(row: Row, field: string): string {
  return row.cells[columnOf(field)] ?? '';
}

export function has(row: Row | undefined, field: string): boolean {
  return row?.cells[columnOf(field)] !== undefined;
}

export function withCells({ number, cells }: Row, changes: Record<string, string>): Row {
  const changed = Object.entries(changes).map(([field, cell]) => [columnOf(field), cell] as const);
  return { number, cells: { ...cells, ...Object.fromEntries(changed) } };
}

/** A row that says nothing but this. */
export function onlyCells({ number }: Row, cells: Record<string, string>): Row {
  return withCells({ number, cells: {} }, cells);
}

export function groupRows(rows: Row[], keyOf: (row: Row) => string): Map<string, ProductRows> {
  const groups = new Map<string, ProductRows>();
  for (const row of rows) {
    const key = keyOf(row);
    const siblings = groups.get(key);
    if (siblings) siblings.push(row);
    else groups.set(key, [row]);
  }
  return groups;
}
