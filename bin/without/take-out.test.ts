import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { format } from 'prettier';
import { describe, expect, test } from 'vitest';
import { readRegistry } from '../ways.js';
import { takeOut, waysToDrop } from './take-out.js';

const newFolder = () => mkdtempSync(join(process.env.DATA_DIR, 'copy-'));
const json = JSON.stringify;

const dependencies = { ink: '1', paper: '1' };
const devDependencies = { '@types/ink': '1' };
const PROJECT = {
  'lib/payments/registry.ts': `export { cash } from './cash/way'; // stays: the till needs it
export { cheque } from './cheque/way'; // needs cash
export { byPost } from './by-post/way'; // needs cash, cheque
export { coupon } from './coupon/way';
`,
  'lib/payments/cheque/way.ts': `import 'ink'; import 'paper';`,
  'lib/payments/cheque/own-texts.json': json({ 'pay.json': ['sign', 'help.cheque', 'no.such'] }),
  'lib/payments/by-post/way.ts': '',
  'lib/cheque-book.ts': `import 'paper/a4';`,
  'app/api/(cheque)/sign/route.ts': '',
  'sandbox/cheque/bank.ts': '',
  'messages/en/pay.json': json({ sign: 'Sign', help: { cash: 'Count', cheque: 'Wait' } }),
  '.env.example': '## Shop\n\n# PORT=\n\n## Cheques (cheque)\n\n# BANK_CODE=\n',
  'knip.json': '{\n  "entry": [\n    "scripts/*.ts",\n    "bench/cheque/run.ts"\n  ]\n}\n',
  'package.json': json({
    scripts: { start: 'node start.ts', 'cash-in': 'node scripts/cheque/cash-in.ts' },
    dependencies,
    devDependencies,
  }),
  'package-lock.json': json({
    packages: {
      '': { dependencies, devDependencies },
      'node_modules/@types/ink': {},
      'node_modules/ink': { dependencies: { dye: '1', water: '2' } },
      'node_modules/ink/node_modules/water': {},
      'node_modules/dye': {},
      'node_modules/paper': { dependencies: { water: '1' } },
      'node_modules/water': {},
    },
  }),
  'docs/cheque/signing.md': '',
  'docs/paying.md': await format(
    `# Paying

Read about [cheques](cheque/signing.md#ink).

|Setting|Default|
|-|-:|
|\`PORT\`|3000|
|\`BANK_CODE\`|0000 0000 0000|

1. Open [the till](https://example.com/cheque/till).
2. Run \`npm run cash-in\`.
3. Read \`sandbox/cheque/bank.ts\`.
4. Read \`lib/payments/by-post/\`.
`,
    { parser: 'markdown' },
  ),
};

function writeProject() {
  const root = newFolder();
  for (const [path, text] of Object.entries(PROJECT)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

test.each([
  [['coupon'], ['coupon']],
  [['cheque'], ['cheque', 'by-post']],
  [
    ['by-post, Coupon', 'coupon'],
    ['by-post', 'coupon'],
  ],
])('%j takes out %j', (lists, ids) => {
  expect(waysToDrop(writeProject(), lists).map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['card', 'No way to pay is called "card". There are: cash, cheque, by-post, coupon.'],
  ['', 'No way to pay is called ""'],
  ['cash', 'cash cannot be taken out: the till needs it.'],
  ['cash,cheque,by-post,coupon', 'no way to pay'],
])('"%s" is refused', (list, reason) => {
  expect(() => waysToDrop(writeProject(), [list])).toThrow(reason);
});

test('a way goes with its folders, its line and whatever only it used', async () => {
  const root = writeProject();
  takeOut(root, waysToDrop(root, ['cheque']));
  const read = (path) => readFileSync(join(root, path), 'utf8');

  const paths = readdirSync(root, { recursive: true }).filter((path) => /cheque|post/.test(path));
  expect(paths.sort()).toEqual(
    ['lib/cheque-book.ts', 'sandbox/cheque', 'sandbox/cheque/bank.ts'].map((path) => join(path)),
  );
  expect(readRegistry(root).map(({ id }) => id)).toEqual(['cash', 'coupon']);
  expect(read('.env.example')).toBe('## Shop\n\n# PORT=\n');
  expect(JSON.parse(read('knip.json'))).toEqual({ entry: ['scripts/*.ts'] });
  expect(JSON.parse(read('messages/en/pay.json'))).toEqual({ help: { cash: 'Count' } });

  const lists = { dependencies: { paper: '1' }, devDependencies: {} };
  expect(JSON.parse(read('package.json'))).toEqual({
    scripts: { start: 'node start.ts' },
    ...lists,
  });
  expect(JSON.parse(read('package-lock.json')).packages).toEqual({
    '': lists,
    'node_modules/paper': { dependencies: { water: '1' } },
    'node_modules/water': {},
  });

  const page = `# Paying

|Setting|Default|
|-|-:|
|\`PORT\`|3000|

1. Open [the till](https://example.com/cheque/till).
2. Read \`sandbox/cheque/bank.ts\`.
`;
  expect(read('docs/paying.md')).toBe(await format(page, { parser: 'markdown' }));
});

describe('the command', () => {
  function writeCopy(...flags) {
    const copy = join(newFolder(), 'my-shop');
    const args = ['bin/amazon-pay-storefront.js', copy, ...flags];
    return { copy, ...spawnSync(process.execPath, args, { encoding: 'utf8' }) };
  }

  test('writes nothing if it refuses a name', () => {
    const { copy, status, stderr } = writeCopy('--without', 'barter');
    expect([status, existsSync(copy)]).toEqual([1, false]);
    expect(stderr).toContain('No way to pay is called "barter"');
  });

  const [way] = readRegistry('.').filter(({ stays }) => !stays);

  test.runIf(way)('writes a copy without a way', () => {
    const { copy, stderr } = writeCopy('--without', way.id);
    expect(stderr).toBe('');
    expect(readRegistry(copy)).not.toContainEqual(way);
    expect(existsSync(join(copy, 'lib/payments', way.id))).toBe(false);
  });
});
