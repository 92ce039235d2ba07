import { posix } from 'node:path';

/**
 * Drops each line of a page that links into a deleted folder, or names one or one of `words`. What
 * is left is laid out as Prettier would, which a new copy has not installed yet.
 * @param {string} text
 * @param {{ path: string, isTheirs: (path: string) => boolean, words: string[] }} page
 */
export function withoutLines(text, { path, isTheirs, words }) {
  /** @param {string} line */
  function isAboutThem(line) {
    const links = line.match(/(?<=\]\()(?!\w+:)[^\s#]+?(?=[)#])/g) ?? [];
    const named = line.match(/(?<=`)[\w@.][^\s`]*\/[^\s`]*(?=`)/g) ?? [];
    const paths = [...links.map((link) => posix.join(path, '..', link)), ...named];
    return (
      paths.some((each) => isTheirs(`${each}/`)) ||
      line.split(/[^\w-]+/).some((word) => words.includes(word))
    );
  }

  const lines = text.split('\n');
  if (!lines.some(isAboutThem)) return text;
  const rest = lines.filter((line) => !isAboutThem(line)).join('\n');
  return `${rest.trim()}\n`
    .replace(/\n{3,}/g, '\n\n')
    .replace(/(^\|.*\n)+/gm, narrowed)
    .replace(/^\d+\. .*\n((\d+\.| ) .*\n|\n(?=\d+\. |  ))*/gm, renumbered);
}

/**
 * Takes away the padding that only the dropped rows needed.
 * @param {string} table
 */
function narrowed(table) {
  const rows = table
    .trimEnd()
    .split('\n')
    .map((row) => row.split(/(?<!\\)\|/).slice(1, -1));
  const [head = [], rule = [], ...body] = rows;
  rule.forEach((dashes, column) => {
    const padding = [head, ...body].map(
      ({ [column]: cell = '' }) => cell.length - cell.trim().length - 2,
    );
    const spare = Math.max(0, Math.min(...padding, dashes.trim().length - 3));
    for (const row of rows) {
      const run = (row === rule ? '-' : ' ').repeat(spare);
      row[column] = (row[column] ?? '').replace(
        new RegExp(row === rule ? run : `^${run}(?= )|(?<= )${run}$`),
        '',
      );
    }
  });
  return rows.map((cells) => `|${cells.join('|')}|\n`).join('');
}

/** @param {string} list */
function renumbered(list) {
  let number = 0;
  return list.replace(/^\d+(?=\. )/gm, () => String(++number));
}
