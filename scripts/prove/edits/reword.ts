import { readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';

/** Rewords every text in every language, and fills in the square brackets of the legal pages. */
export async function rewordMessages(folder: string): Promise<void> {
  const files = await readdir(folder, { recursive: true });
  for (const file of files.filter((name) => name.endsWith('.json'))) {
    const fill = (text: string) =>
      basename(file) === 'legal.json' ? text.replace(/[[\]［］]/g, '') : text;
    const messages: unknown = JSON.parse(await readFile(join(folder, file), 'utf8'), (_, value) =>
      typeof value === 'string' ? reword(fill(value)) : (value as unknown),
    );
    await writeFile(join(folder, file), JSON.stringify(messages, null, 2));
  }
}

/** Spells each word backwards, so that no part of a text survives. Placeholders and tags stay. */
function reword(text: string): string {
  let depth = 0;
  return text.replace(/[{}]|<\/?\w+>|\p{L}+/gu, (token) => {
    if (token === '{') depth++;
    if (token === '}') depth--;
    // Braces take turns to hold a placeholder and, as in a plural, more text.
    return depth % 2 === 0 && /^\p{L}/u.test(token) ? [...token].reverse().join('') : token;
  });
}
