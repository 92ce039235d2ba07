import { guardCell } from './formulas';

export type Cell = string | number | null | undefined;

/** One row, with its line ending. The browser can use this too. */
export function writeRow(row: readonly Cell[]): string {
  return `${row.map(writeCell).join(',')}\r\n`;
}

// Semicolons and tabs are quoted too, since some spreadsheets start a new cell at them.
function writeCell(cell: Cell): string {
  const text = guardCell(String(cell ?? ''));
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
