import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { messagesIn } from '@/lib/i18n';
import { regionNames } from '@/lib/regions';
import { settings } from '@/lib/settings';
import { checkDrafts } from '@/scripts/doctor/drafts';
import { store } from '@/store.config';
import { changeSettings } from '@/test/database';
import { de, en, ja } from '@/test/words';
import { factsOfShop } from './facts';
import { legalPage, legalPages } from './pages';

const textOf = (name) =>
  legalPage(name)
    .sections.map(({ text }) => text)
    .join('\n');
const inRegion = (AMAZON_PAY_REGION) => onTestFinished(changeSettings({ AMAZON_PAY_REGION }));

function change(object, changes) {
  const before = Object.fromEntries(Object.keys(changes).map((key) => [key, object[key]]));
  Object.assign(object, changes);
  onTestFinished(() => void Object.assign(object, before));
}

/** A fork rewrites the pages, so a test that needs certain words writes them itself. */
function write(name, text) {
  const { legal } = messagesIn(settings().language);
  change(legal[name], { sections: { only: { title: 'Only', text } } });
}

test.each(regionNames)('in %s each slot of every page is one that the shop fills', (region) => {
  inRegion(region);
  const { legal } = messagesIn(settings().language);
  change(store.regions[region].seller, { register: 'Test register', representative: 'Test Owner' });
  for (const name of legalPages) {
    expect(legalPage(name).title).toBe(legal[name].title);
    expect(textOf(name)).not.toMatch(/[{}]|legal\.facts/);
    expect(textOf(name)).not.toContain(legal.missing);
  }
  write('seller', '{address}');
  expect(textOf('seller')).toBe(store.regions[region].seller.address.join('\n'));
});

test.each([
  [
    'us',
    en('legal.facts.optionFreeFrom', {
      ...{ name: 'Standard', price: '$5.95', goods: '$75.00' },
      time: en('legal.facts.daysBetween', { from: 3, to: 5 }),
    }),
  ],
  [
    'uk',
    en('legal.facts.option', {
      name: 'Next day',
      price: '£7.95',
      time: en('legal.facts.days', { days: 1 }),
    }),
  ],
  ['de', de('legal.facts.countries', { countries: 'Deutschland, Österreich und Spanien' })],
  [
    'jp',
    ja('legal.facts.option', {
      name: 'お急ぎ便',
      price: '￥1,100',
      time: ja('legal.facts.days', { days: 1 }),
    }),
  ],
])('%s has its own delivery', (region, delivery) => {
  inRegion(region);
  write('delivery', '{countries}\n{deliveryOptions}');
  expect(textOf('delivery')).toContain(delivery);
});

test('the periods are those of the configuration, and none is promised without', () => {
  expect(factsOfShop()).toMatchObject({
    cancelling: en('legal.facts.cancelling', { time: '1 hour' }),
    returning: en('legal.facts.returning', { days: 30 }),
  });
  change(store, { cancelWithinMinutes: undefined, returnWithinDays: undefined });
  expect(factsOfShop()).toMatchObject({
    cancelling: en('legal.facts.cancellingByMail'),
    returning: en('legal.facts.returningByMail'),
  });
});

describe('with a blank in each page', () => {
  beforeEach(() => legalPages.forEach((name) => write(name, '{name} [says something here].')));

  test('a Japanese one makes a draft too', () => {
    write('terms', '［ここに書く］');
    expect(legalPage('terms').isDraft).toBe(true);
  });

  test('the doctor lists what is left, outside local mode', () => {
    expect(checkDrafts()).toEqual([]);
    const secrets = ['ADMIN_PASSWORD', 'ADMIN_API_TOKEN', 'AUTH_SECRET'].map((n) => [
      n,
      n.repeat(4),
    ]);
    onTestFinished(changeSettings({ AMAZON_PAY_ENV: 'live', ...Object.fromEntries(secrets) }));
    const expectLeft = (...starts) =>
      expect(checkDrafts().map(({ text }) => text)).toEqual(
        starts.map((start) => expect.stringContaining(start)),
      );
    const drafts = legalPages.map((name) => `/${name} (${en(`legal.${name}.title`)})`);
    expectLeft(...drafts, 'The seller’s tax number', 'News of orders');

    write('seller', '{name} answers every letter.');
    change(store.regions.us.seller, { name: 'Test [West] LLC', taxNumber: '12-3456789' });
    change(store, { merchantMail: { to: 'orders@example.com' } });
    expectLeft(...drafts.slice(0, -1));

    change(store.regions.us, { seller: undefined });
    expectLeft(...drafts, 'No invoices');
    expect(textOf('seller')).toContain(en('legal.missing'));
  });
});
