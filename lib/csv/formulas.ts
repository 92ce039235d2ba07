// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
const FORMULA = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;

// The two ways in which people and programs keep a spreadsheet from dropping leading zeros.
const GUARDED_DIGITS = /^'+\d+$/;
const QUOTED_TEXT = /^="([^"]*)"$/;

export function guardCell(text: string): string {
  const isRisky = (FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)) || GUARDED_DIGITS.test(text);
  return isRisky ? `'${text}` : text;
}

export function unguardCell(cell: string): string {
  const isGuarded = cell.startsWith("'") && (FORMULA.test(cell) || GUARDED_DIGITS.test(cell));
  return isGuarded ? cell.slice(1) : cell.replace(QUOTED_TEXT, '$1');
}
