import { once } from 'node:events';
import { Agent, createServer } from 'node:https';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { saveProducts } from '@/db/catalog-edits';
import { findDraft } from '@/db/product-drafts';
import { takeStock } from '@/db/stock';
import { selfSignedCertificate } from '@/sandbox/ipn/certificate';
import { createKeyPair } from '@/sandbox/merchant';
import { useDatabase } from '@/test/database';
import { photograph } from '@/test/photograph';
import { importCatalog } from '../csv/import';
import { limits } from '../editing/limits';
import { copyAllPictures } from './copy';
import { download, type Network } from './download';

useDatabase({ seed: true });

const requests: string[] = [];
let whileServing = async () => {};
let isMended = false;

const { privateKey: key } = createKeyPair();
const cert = selfSignedCertificate(key);
const server = createServer({ key, cert }, async ({ url }, response) => {
  requests.push(url);
  const { pathname, searchParams } = new URL(url, origin);
  if (pathname === '/moved')
    return response.writeHead(302, { location: searchParams.get('to') ?? url }).end();
  if (pathname === '/page') return response.end('<html></html>');
  if (pathname === '/endless') return response.write(Buffer.alloc(limits.imageBytes + 1));
  if (pathname === '/stalled') return response.write('\xff\xd8');
  if (pathname === '/flaky' && !isMended) return response.writeHead(503).end();
  await whileServing();
  response.end(
    await photograph(Number(searchParams.get('width') ?? 10), 10)
      .png()
      .toBuffer(),
  );
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const { port } = server.address();
const origin = `https://127.0.0.1:${port}`;
afterAll(() => server.close().closeAllConnections());
beforeEach(() => void requests.splice(0));

/** A network that consists of the server above. */
const loopback: Network = {
  allows: (address) => address === '127.0.0.1',
  agent: new Agent({ ca: cert, checkServerIdentity: () => undefined }),
  seconds: 20,
};

async function givePictures(id: string, paths: string[]) {
  const images = paths.map((path) => ({ src: origin + path, alt: { en: path } }));
  await saveProducts([{ ...(await findDraft(id))!, images }]);
}

test('copies with progress, and a second run fetches only what failed', async () => {
  const paths = Array.from({ length: 13 }, (_, place) => `/photo?width=${20 + place}`);
  await givePictures('demo-everyday-mug', ['/flaky', ...paths]);
  await givePictures('demo-bud-vase', [paths[0], `/moved?to=${paths[0]}`]);

  const left: number[] = [];
  expect(await copyAllPictures((soFar) => left.push(soFar.left), loopback)).toMatchObject({
    copied: 14,
    failures: [
      { url: `${origin}/flaky`, handles: ['everyday-mug'], message: 'Its host answered 503.' },
    ],
  });
  expect(left).toEqual([3, 0]);
  const { images } = (await findDraft('demo-everyday-mug'))!;
  expect(images).toEqual([
    { src: `${origin}/flaky`, alt: { en: '/flaky' } },
    ...paths.map((en) => ({ src: expect.stringMatching(/^\/media\//), alt: { en } })),
  ]);
  expect((await findDraft('demo-bud-vase'))!.images).toEqual([images[1]]);

  isMended = true;
  requests.splice(0);
  expect(await copyAllPictures(undefined, loopback)).toMatchObject({ copied: 1, failures: [] });
  expect(requests).toEqual(['/flaky']);
});

test('the same file a second time leaves the copies in place', async () => {
  const file = Buffer.from(
    `title,sku,price,image,image_alt
     Oak Bench,BENCH,249,${origin}/front?width=77,Front
     Oak Bench,,,${origin}/again?width=77,The same`,
  );
  await importCatalog(file, { apply: true });
  expect(await copyAllPictures(undefined, loopback)).toMatchObject({ copied: 2 });
  const { report } = await importCatalog(file, { apply: true });
  expect(report.counts).toEqual({ added: 0, changed: 0, unchanged: 1, problems: 0 });
});

test('keeps what was sold and edited meanwhile', async () => {
  await givePictures('demo-bud-vase', ['/photo?width=99']);
  whileServing = async () => {
    whileServing = async () => {};
    await saveProducts([{ ...(await findDraft('demo-bud-vase'))!, vendor: 'Fictional Potters' }]);
    await takeStock([{ sku: 'VASE-BUD', quantity: 1 }]);
  };
  await copyAllPictures(undefined, loopback);
  expect(await findDraft('demo-bud-vase')).toMatchObject({
    vendor: 'Fictional Potters',
    variants: [{ stock: 2 }],
    images: [{ src: expect.stringMatching(/^\/media\//) }],
  });
});

test.each([
  ['/page', 'This is not a PNG'],
  ['/endless', 'at most 20 MB'],
  ['/moved', 'redirected more than 5 times'],
  [`/moved?to=http://127.0.0.1:${port}/photo`, 'not https'],
])('names why %s is not copied', async (path, reason) => {
  await givePictures('demo-bud-vase', [path]);
  const { failures } = await copyAllPictures(undefined, loopback);
  expect(failures).toMatchObject([{ message: expect.stringContaining(reason) }]);
});

test('gives up on a reply that stalls', async () => {
  expect(await download(`${origin}/stalled`, { ...loopback, seconds: 0.2 })).toMatchObject({
    message: 'It took more than 0.2 seconds.',
  });
});

test.each(['127.0.0.1', 'localhost'])(
  'asks the network about %s, also after a redirect',
  async (host) => {
    const target = `https://${host}:${port}/photo`;
    const url = `${origin}/moved?to=${target}`;
    expect(await download(url, loopback)).toMatchObject({ ok: true });

    requests.splice(0);
    const allows = (address: string) => requests.length === 0 && loopback.allows(address);
    expect(await download(url, { ...loopback, allows })).toMatchObject({
      message: 'Its host is not at a public address.',
    });
    expect(requests).toEqual([`/moved?to=${target}`]);
  },
);
