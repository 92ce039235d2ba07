import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { Stack } from '../scripts/stack/temporary';
import { inRounds, round, underLoad, withPeakMemory } from './load';
import { withShop } from './shop';
import { variedProducts } from './varied-products';

const QUERIES = {
  'A word': 'q=lantern',
  'A word, many hits': 'q=hammock',
  'A plural': 'q=lanterns',
  'A slip': 'q=lantren',
  'Inside a word': 'q=ntern',
  'With a word that all have': 'q=medium+lantern',
  'A SKU': 'q=V100007-M',
  'Filtered and sorted': 'q=lantern&stock=in&sort=price-asc',
  'No hit': 'q=unicycle',
};

/** The same searches, with equally many hits, among 1,000 products and among 10,000. */
export function benchSearch(): Promise<void> {
  return withProducts(1_000, (small) =>
    withProducts(10_000, async (large) => {
      console.table({ '1,000': await buildIndex(small), '10,000': await buildIndex(large) });
      const rows = [];
      for (const [name, query] of Object.entries(QUERIES)) {
        const path = `/api/products?${query}`;
        const [hits, more] = [await countHits(small, path), await countHits(large, path)];
        assert.equal(more, hits, `${name}: the shops differ in their hits`);
        rows.push({ name, hits, ...(await compare([small, large], path)) });
      }
      rows.push({
        name: 'The search page',
        hits: 10,
        ...(await compare([small, large], '/search?q=lantern')),
      });
      console.table(rows);
    }),
  );
}

async function countHits({ merchant }: Stack, path: string): Promise<number> {
  return (await merchant.call<{ total: number }>('GET', path)).total;
}

async function compare(shops: Stack[], path: string) {
  const measures = shops.map(
    ({ merchant }) =>
      () =>
        underLoad(() => merchant.call('GET', path), { clients: 1, seconds: 0.5 }),
  );
  for (const warmUp of measures) await warmUp();
  const [before = NaN, after = NaN] = (await inRounds(measures)).map(({ p50 }) => p50);
  return {
    '1,000, ms': round(before, 1),
    '10,000, ms': round(after, 1),
    '×': round(after / before, 2),
  };
}

/** The first search builds the index. */
async function buildIndex({ shop, merchant, env }: Stack) {
  const browse = (path: string) =>
    withPeakMemory(shop.pid, () =>
      underLoad(() => merchant.call('GET', path), { clients: 1, seconds: 5 }),
    );
  const before = await browse('/api/products');
  const started = performance.now();
  await merchant.call('GET', '/api/products?q=hammock');
  const seconds = (performance.now() - started) / 1000;
  const after = await browse('/api/products?q=hammock');

  const script = ['--expose-gc', '--import', 'tsx', 'bench/search-memory.ts'];
  return {
    'first search, s': round(seconds, 1),
    'the index holds, MiB': round(Number(execFileSync(process.execPath, script, { env })), 1),
    'the shop grew by, MiB': round(after.mebibytes - before.mebibytes),
  };
}

function withProducts(count: number, work: (stack: Stack) => Promise<void>) {
  return withShop(async (stack) => {
    const reply = await fetch(`${stack.shop.url}/api/admin/products/import?apply=yes`, {
      method: 'POST',
      headers: { authorization: `Bearer ${stack.settings.adminApiToken}` },
      body: variedProducts(count),
    });
    assert.ok(reply.ok, (await reply.text()).slice(0, 1000));
    await stack.shop.restart();
    await work(stack);
  });
}
