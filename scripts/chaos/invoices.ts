import { exported, minorUnits, type World } from './world';

/** Where the export of the invoices differs from that of the books, and where it skips a number. */
export async function wrongInvoices(world: World): Promise<string[]> {
  const documents = await exported(world, 'invoices/export');
  const entries = (await exported(world, 'books/export')).filter(({ Kind = '' }) =>
    ['sale', 'extra', 'refund', 'goodwill'].includes(Kind),
  );
  const uninvoiced = new Map<string, number>();
  for (const [rows, sign] of [[entries, 1] as const, [documents, -1] as const]) {
    for (const row of rows) {
      for (const column of ['Net', 'Tax']) {
        const what = `${row.Order}: ${column} at ${row['Tax rate']}%`;
        uninvoiced.set(what, (uninvoiced.get(what) ?? 0) + sign * minorUnits(row[column]));
      }
    }
  }

  // Rounds that share a database share their series, so only the first begins at 1.
  const gaps = ['invoice', 'credit-note'].flatMap((kind) => {
    const numbers = new Set(documents.flatMap((row) => (row.Kind === kind && row.Number) || []));
    const counts = [...numbers].map((number) => Number(number.split('-').at(-1)));
    const missing = Math.max(...counts) - Math.min(...counts) + 1 - counts.length;
    return missing > 0 ? `${missing} ${kind} numbers are missing` : [];
  });
  return [
    ...gaps,
    ...[...uninvoiced].flatMap(([what, off]) => (off ? `${what} is ${off} off` : [])),
  ];
}
