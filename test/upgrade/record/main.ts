import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readSettings } from '@/lib/settings';
import { dump, edit, select } from './dump';
import { playHistory } from './history';
import { playLastDay } from './last-day';
import { openRelease } from './release';
import { logIn, logInAdmin } from './steps';

// Makes ../fixture anew: npx tsx test/upgrade/record/main.ts <a built checkout of the release>

if (!process.argv[2]) throw new Error('Name the folder of the release.');
const release = await openRelease(resolve(process.argv[2]));
const { merchant, amazon, env } = release;
const [shopFile, sandboxFile] = ['shop.db', 'sandbox.db'].map((name) => join(env.DATA_DIR, name));

await release.restart();
const customer = await logIn(release);
const picture = await playHistory(release, customer);
await customer.addToCart('KETTLE');
await logInAdmin(release, readSettings(env).adminPassword);
const { guest, runs } = await playLastDay(release);

const [{ id: customerId }] = select(shopFile, 'select id from customers');
const facts = {
  orders: release.orders,
  customer: { id: customerId, cart: customer.cookies.get('cart') },
  guest,
  runs,
  links: readLinks(),
};
const answers = await readAnswers();
const { secretKey, clientSecret } = await amazon.merchant();
await release.stop();
thinOutLogs();

const shop = dump(shopFile);
const backup = dump(release.backUp());
const hide = placeholders();
const files = {
  'shop.sql': shop.join('\n'),
  'backup.sql': difference(backup, shop).join('\n'),
  'sandbox.sql': dump(sandboxFile).join('\n'),
  'facts.json': JSON.stringify({ recordedAt: Date.now(), ...facts }, null, 1),
  'answers.jsonl': answers.map((answer) => JSON.stringify(answer)).join('\n'),
};
if (difference(shop, backup).length > 0) throw new Error('The backup lacks rows of the shop.');
for (const [name, text] of Object.entries(files)) {
  writeFileSync(new URL(`../fixture/${name}`, import.meta.url), `${hide(text)}\n`);
}
rmSync(env.DATA_DIR, { recursive: true });

async function readAnswers() {
  const numbers = select(shopFile, 'select number from orders').map(({ number }) => number);
  const bought = select(
    shopFile,
    `select distinct number, access_key as key, value ->> 'downloadId' as id
     from orders, json_each(bill, '$.lines') where value ->> 'downloadId' notnull`,
  );
  const ask = (asker: string, paths: string[]) =>
    paths.map(async (path) => {
      const reply = await { merchant, customer, amazon }[asker].call('GET', path);
      return { asker, path, reply };
    });

  return Promise.all([
    ...ask('merchant', [
      ...numbers.map((number) => `/api/admin/orders/${number}`),
      ...runs.map((id) => `/api/admin/bulk/${id}`),
      '/api/admin/subscriptions',
      '/api/admin/orders/export',
      '/api/admin/products/export',
      '/api/admin/mails/1',
    ]),
    ...ask('customer', [
      '/api/visitor',
      '/api/points',
      '/api/products?q=glaze',
      `/api/orders/${release.orders['v1 code and points']}`,
      `/api/subscriptions/${release.orders['v1 subscription, credit']}`,
      picture,
      ...bought.map(({ number, id, key }) => `/api/orders/${number}/downloads/${id}?key=${key}`),
    ]),
    ...ask('amazon', ['/_control/ledger']),
  ]);
}

function readLinks(): string[] {
  const texts = select(shopFile, 'select text from mails').map(({ text }) => text);
  return [...new Set(texts.flatMap((text) => text.match(/http:\/\/\S+/g) ?? []))];
}

/** The logs and the mails' bodies would be most of the fixture, so only samples are kept. */
function thinOutLogs() {
  const isSample = 'payment_id in (select id from orders where disputed)';
  edit(
    shopFile,
    `delete from exchanges where not ${isSample} or action like 'Get%';
     delete from notifications where not coalesce(${isSample}, false);
     update mails set text = '', html = '' where id > 1 and id < (select max(id) from mails)`,
  );
  edit(
    sandboxFile,
    `delete from deliveries where rowid % 50 > 0;
     delete from mails where rowid % 50 > 0;
     delete from settings where name = 'signingIdentity'`,
  );
}

/** Puts `{{name}}` in the place of each secret and address, for `../release-data.ts` to fill. */
function placeholders() {
  const keys = select(shopFile, 'select access_key as key from orders').map(({ key }) => key);
  const [{ hash }] = select(shopFile, 'select hash from admin_sessions');
  const secrets = [...keys, facts.customer.cart, guest.cart];
  const named = {
    shop: new URL(release.url).host,
    sandbox: new URL(amazon.url).host,
    adminSession: hash,
    secretKey,
    clientSecret,
    ...Object.fromEntries(secrets.map((secret, index) => [`key${index}`, secret])),
  };
  return (text: string) =>
    Object.entries(named)
      .reduce((hidden, [name, value]) => hidden.replaceAll(value, `{{${name}}}`), text)
      .replace(/"(publicKey|privateKey)":"[^"]+"/g, '"$1":"{{$1}}"');
}

function difference(lines: string[], others: string[]): string[] {
  const known = new Set(others);
  return lines.filter((line) => !known.has(line));
}
