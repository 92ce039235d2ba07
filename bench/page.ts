import { execFile, execFileSync } from 'node:child_process';
import { get } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { z } from 'zod';
import { findBrowser } from '../scripts/browser';
import { freePort } from '../scripts/stack/ports';
import { Server } from '../scripts/stack/server';
import { inRounds, round, underLoad, type Load } from './load';
import { installOutside } from './outside-package';
import { withShop } from './shop';

const NEXT = 'node_modules/next/dist/bin/next';
const PRODUCT = '/products/everyday-mug';

export function benchProductPage(): Promise<void> {
  return besideEmptyPage(async (shop, empty) => {
    const urls = [empty, shop + PRODUCT];
    for (const url of urls) await loadPage(url, 15);
    const loads = await inRounds(urls.map((url) => () => loadPage(url, 4)));
    const [floor = NaN, product = NaN] = loads.map(({ perSecond }) => perSecond);
    console.table([
      {
        'empty page/s': round(floor),
        'product page/s': round(product),
        '×': round(product / floor, 2),
      },
    ]);
  });
}

/** Lighthouse's phone profile: the median of three runs of each page. */
export function benchLighthouse(): Promise<void> {
  return besideEmptyPage(async (shop, empty) => {
    const rows = [];
    for (const [page, url] of Object.entries({
      empty,
      home: shop,
      list: `${shop}/products`,
      product: shop + PRODUCT,
    })) {
      const runs = [];
      for (let run = 0; run < 3; run++) runs.push(await lighthouse(url));
      rows.push({ page, ...runs.sort((a, b) => a.performance - b.performance)[1] });
    }
    console.table(rows);
  });
}

async function besideEmptyPage(
  work: (shop: string, empty: string) => Promise<void>,
): Promise<void> {
  const port = String(await freePort());
  const env = { ...process.env, NODE_ENV: 'production' as const, NEXT_TELEMETRY_DISABLED: '1' };
  execFileSync(process.execPath, [NEXT, 'build', 'bench/empty-app'], { env });
  const args = [NEXT, 'start', 'bench/empty-app', '-H', 'localhost', '-p', port];
  const empty = new Server({
    name: 'empty app',
    url: `http://localhost:${port}`,
    healthPath: '/',
    args,
    env,
  });
  await empty.start();
  try {
    await withShop(({ shop }) => work(shop.url, empty.url));
  } finally {
    await empty.kill();
  }
}

function loadPage(url: string, seconds: number): Promise<Load> {
  // Not fetch, which would cost more than the page that it asks for.
  const turn = () =>
    new Promise((resolve, reject) => {
      get(url, (reply) => {
        if (reply.statusCode === 200) reply.resume().on('end', resolve);
        else reject(new Error(`${url} answered ${reply.statusCode}`));
      }).on('error', reject);
    });
  return underLoad(turn, { clients: 8, seconds });
}

const score = z.object({ score: z.number() }).transform((category) => round(100 * category.score));
const report = z.object({
  categories: z.object({ performance: score, accessibility: score, seo: score }),
});

async function lighthouse(url: string) {
  const program = join(installOutside('lighthouse', '12.8.2'), 'lighthouse/cli/index.js');
  const flags = [
    '--headless',
    '--disable-background-networking',
    '--host-resolver-rules="MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"',
    // Chromium does not start as root without it.
    process.getuid?.() === 0 ? '--no-sandbox' : '',
  ];
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [
      program,
      url,
      '--output=json',
      '--quiet',
      '--no-enable-error-reporting',
      '--only-categories=performance,accessibility,seo',
      `--chrome-flags=${flags.join(' ')}`,
    ],
    { env: { ...process.env, CHROME_PATH: await findBrowser() }, maxBuffer: 1e8 },
  );
  return report.parse(JSON.parse(stdout)).categories;
}
