import { parse } from 'dotenv';

// dotenv skips in silence what it cannot read, so the text is first cut into whole statements.
const SPACE = String.raw`[^\S\n]*`;
const QUOTED = ['"', "'", '`'].map((q) => String.raw`${q}(?:[^${q}]|\\${q})*?${q}`).join('|');
const BARE = String.raw`[^\s#"'\`](?:[^\n#]*[^\s#])?`;
const SETTING = String.raw`(?:export[ \t]+)?[\w.-]+${SPACE}=(?:${SPACE}(?:${QUOTED}|${BARE}))?`;
const STATEMENT = new RegExp(
  String.raw`${SPACE}(?:(?<setting>${SETTING})${SPACE})?(?:#[^\n]*)?\n|(?<unreadable>[^\n]*)\n`,
  'g',
);

/** The variables of a `.env` file. An error names lines by number alone, since they hold secrets. */
export function parseEnvFile(bytes: Uint8Array, file = '.env'): Record<string, string> {
  const text = `${decode(bytes)}\n`.replace(/\r\n?/g, '\n');
  const variables: Record<string, string> = {};
  const faults = [];
  let line = 1;

  for (const { 0: statement, groups = {} } of text.matchAll(STATEMENT)) {
    const { setting = '', unreadable } = groups;
    if (statement.includes('\0') || setting.includes('\uFFFD')) {
      faults.push(`line ${line}: is in another encoding. Save the file as UTF-8`);
    } else if (unreadable) {
      faults.push(`line ${line}: ${diagnose(unreadable)}`);
    }
    for (const [name, value] of Object.entries(parse(setting))) {
      // dotenv takes the \r of "C:\repos" for an escape.
      variables[name] = value.replaceAll('\r', '\\r');
    }
    line += statement.split('\n').length - 1;
  }
  if (faults.length > 0) throw new Error(`Check ${file}:\n  ${faults.slice(0, 10).join('\n  ')}`);
  return variables;
}

/** UTF-16 shows by its byte-order mark, or else by the zero in its first character. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8').decode(bytes);
}

function diagnose(line: string): string {
  return /^[^=]*=\s*["'`]/.test(line)
    ? 'has a quote that is not closed, or text after the closing one'
    : 'is not NAME=value. A comment starts with #, and a value of several lines needs quotes';
}
