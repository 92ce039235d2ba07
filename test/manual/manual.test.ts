import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { typeErrors } from './compile';
import { anchorsOf, blocksOf, filesIn, found, pages, proseOf, read, type Block } from './pages';

const LINK = /\]\((?!\w+:)([^)\s]+)\)/g;
// Not what is a fork's own, as public/ is, nor a pattern such as e2e/NAME.spec.ts.
const PATH =
  /`(?!db\/migrations\/fork)((?:app|bench|bin|components|db|docs|e2e|examples|lib|messages|packages|sandbox|scripts|test)\/[^`\sA-Z<*{…]*)`/g;
const EXCERPT = /^\/\/ (examples\/\S+)$/;

/** For each page, what `faultsOf` finds wrong with it. */
const faults = (faultsOf: (page: string) => string[]) =>
  pages.flatMap((page) => faultsOf(page).map((fault) => `${page}: ${fault}`));

function leadsNowhere(link: string, from: string): boolean {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(from), path) : from;
  return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

test('links and their anchors lead somewhere', () => {
  expect(
    faults((page) => found(proseOf(page), LINK).filter((link) => leadsNowhere(link, page))),
  ).toEqual([]);
});

test('the paths and commands that a page names exist', () => {
  const { scripts } = JSON.parse(read('package.json'));
  expect(
    faults((page) => [
      ...found(proseOf(page), PATH).filter((path) => !existsSync(path)),
      ...found(read(page), /npm run ([\w:-]+)/g).filter((name) => !(name in scripts)),
    ]),
  ).toEqual([]);
});

test('the pages that the code points to exist', () => {
  const sources = ['app', 'bin', 'components', 'db', 'lib', 'sandbox', 'scripts'].flatMap(
    (folder) => filesIn(folder, /\.[jt]sx?$/),
  );
  const pointers = ['.env.example', ...sources.filter((path) => !path.includes('.test.'))].flatMap(
    (path) => found(read(path), /(?<![\w/])(docs\/[\w/-]+\.md(?:#[\w-]+)?)/g),
  );
  expect(pointers.filter((link) => leadsNowhere(link, '.'))).toEqual([]);
});

test('a line about a way to pay stands alone, since --without drops it whole', () => {
  const isEntangled = (line: string, index: number, lines: string[]) => {
    const named = [...found(line, LINK), ...found(line, PATH)];
    if (!named.some((path) => /(^|[/(])(v1|pay-jet)\)?(\/|$)/.test(path))) return false;
    const isItem = (text = '') => /^(- |\||$)/.test(text);
    return !isItem(lines[index + 1]) || (!isItem(line) && Boolean(lines[index - 1]));
  };
  expect(
    faults((page) =>
      /^docs\/.+\//.test(page) ? [] : proseOf(page).split('\n').filter(isEntangled),
    ),
  ).toEqual([]);
});

const blocks = pages.flatMap(blocksOf);
const sourceOf = ({ lines }: Block) => EXCERPT.exec(lines[0] ?? '')?.[1];

test('code from the examples stands there as it is quoted', () => {
  const flat = (code: string) => code.replace(/\s+/g, ' ').trim();
  const misquoted = blocks.filter(sourceOf).flatMap((block) => {
    const source = flat(read(sourceOf(block)!));
    const passages = block.lines.slice(1).join('\n').split('// …');
    return passages.filter((passage) => !source.includes(flat(passage)));
  });
  expect(misquoted).toEqual([]);
});

/** A diff here only adds lines, each after the line above it. A fork may have them already. */
function patched({ lines }: Block): [string, string][] {
  return found(`${lines.join('\n')}\n`, /^--- ((?:.*\n)(?:[ +].*\n)*)/gm).map((part) => {
    const [path = '', ...changes] = part.trimEnd().split('\n');
    const after = changes.map((line) => line.slice(1)).join('\n');
    const before = changes
      .flatMap((line) => (line.startsWith('+') ? [] : line.slice(1)))
      .join('\n');
    const text = read(path);
    expect(text, path).toContain(before);
    const isApplied = changes.every((line) => text.includes(line.slice(1)));
    return [path, isApplied ? text : text.replace(before, after)];
  });
}

test('all other code compiles', { timeout: 180_000 }, () => {
  const modules = blocks
    .filter((block) => /^(tsx?|typescript)$/.test(block.language) && !sourceOf(block))
    .map(({ page, lines }, index): [string, string] => [
      `${page}.${index}.tsx`,
      `${lines.join('\n')}\nexport {};`,
    ]);
  const edits = blocks.filter(({ language }) => language === 'diff').flatMap(patched);
  expect(typeErrors(new Map([...modules, ...edits]))).toEqual([]);
});
