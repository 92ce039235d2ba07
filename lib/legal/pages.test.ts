import { expect, onTestFinished, test } from 'vitest';
import { regionNames } from '@/lib/regions';
import { en } from '@/messages/en';
import { checkDrafts } from '@/scripts/doctor/drafts';
import { store } from '@/store.config';
import { changeSettings } from '@/test/database';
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

test.each(regionNames)('in %s every page is a draft, and the demo fills each slot', (region) => {
  inRegion(region);
  for (const name of legalPages) {
    expect(legalPage(name).isDraft).toBe(true);
    expect(textOf(name)).not.toMatch(/[{}]|legal\.facts|Not filled|nicht ausgefüllt|未記入/);
  }
  expect(textOf('seller')).toContain(store.regions[region].seller.address.join('\n'));
});

test.each([
  ['us', 'About the seller', 'Standard (3–5 working days): $5.95, or free for goods of $75.00'],
  ['uk', 'About the seller', 'Next day (1 working day): £7.95'],
  ['de', 'Impressum', 'Deutschland, Österreich und Spanien'],
  ['jp', '特定商取引法に基づく表記', 'お急ぎ便（1営業日）：￥1,100'],
])('%s has its notice and its delivery', (region, title, delivery) => {
  inRegion(region);
  expect(legalPage('seller').title).toBe(title);
  expect(textOf('delivery')).toContain(delivery);
});

test('the periods are those of the configuration, and none is promised without', () => {
  expect(textOf('delivery')).toMatch(/for 1 hour after ordering.*for 30 days after/s);
  change(store, { cancelWithinMinutes: undefined, returnWithinDays: undefined });
  expect(textOf('delivery')).toMatch(/not been sent, write to us.*something, write to us/s);
});

test('the doctor lists what is left, outside local mode', () => {
  expect(checkDrafts()).toEqual([]);
  const secrets = ['ADMIN_PASSWORD', 'ADMIN_API_TOKEN', 'AUTH_SECRET'].map((n) => [n, n.repeat(4)]);
  onTestFinished(changeSettings({ AMAZON_PAY_ENV: 'live', ...Object.fromEntries(secrets) }));
  const left = () => checkDrafts().map(({ text }) => text.split(' ').slice(0, 2).join(' '));
  const others = ['/delivery (Delivery', '/privacy (Privacy', '/terms (Terms'];
  expect(left()).toEqual([...others, '/seller (About', 'The seller’s', 'News of']);

  change(en.legal.seller.sections.other, { text: 'Write to us.' });
  change(store.regions.us.seller, { name: 'Test [West] LLC', taxNumber: '12-3456789' });
  change(store, { merchantMail: { to: 'orders@example.com' } });
  expect(left()).toEqual(others);

  change(store.regions.us, { seller: undefined });
  expect(left()).toEqual([...others, '/seller (About', 'No invoices']);
  expect(textOf('seller')).toContain('[Not filled in yet]');
});
