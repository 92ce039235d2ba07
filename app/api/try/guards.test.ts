import { expect, onTestFinished, test, vi } from 'vitest';
import TryPage from '@/app/(shop)/try/page';
import { POST as play } from '@/app/api/orders/[number]/play/[move]/route';
import { PlayTheMerchant } from '@/components/stories/play-the-merchant';
import { StoryNote } from '@/components/stories/story-note';
import { answerForm } from '@/lib/http/stories';
import { settings } from '@/lib/settings';
import { changeSettings, useDatabase } from '@/test/database';
import { POST as start } from './[story]/route';

useDatabase();

const request = (headers = {}) => new Request(settings().appUrl, { method: 'POST', headers });
const params = Promise.resolve({ story: 'refund', number: 'AAAAA-AAAAA', move: 'ship' });
const statuses = (headers = {}) =>
  Promise.all([start, play].map(async (post) => (await post(request(headers), { params })).status));

test('outside local mode there are no stories, and nobody plays the merchant', async () => {
  onTestFinished(
    changeSettings({
      AMAZON_PAY_ENV: 'live',
      APP_URL: 'https://shop.example',
      ADMIN_PASSWORD: 'p'.repeat(32),
      ADMIN_API_TOKEN: 't'.repeat(32),
      AUTH_SECRET: 's'.repeat(32),
    }),
  );
  expect(await statuses()).toEqual([404, 404]);
  await expect(TryPage({ searchParams: Promise.resolve({}) })).rejects.toThrow('404');
  expect(await StoryNote()).toBeNull();
  expect(await PlayTheMerchant({ order: { stage: { acceptedAt: new Date() } } })).toBeNull();
});

test('another site cannot post the forms', async () => {
  expect(await statuses({ 'sec-fetch-site': 'cross-site' })).toEqual([403, 403]);
});

test('past the limit nothing is done, and a browser is led to a page that says so', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const act = vi.fn(async () => ({ ok: true }));
  const post = (headers = {}) =>
    answerForm(request(headers), { next: '/cart', refused: '/orders/1?key=k#play' }, act);

  for (let count = 0; count < 60; count++) await post();
  expect(await post()).toMatchObject({ kind: 'too-many' });
  expect((await post({ accept: 'text/html' })).headers.get('location')).toBe(
    `${settings().appUrl}/orders/1?key=k&refused=too-many#play`,
  );
  expect(act).toHaveBeenCalledTimes(60);
});
