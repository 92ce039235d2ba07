import { expect, onTestFinished, test } from 'vitest';
import GalleryPage from '@/app/(shop)/gallery/page';
import { directWays } from '@/lib/payments/ways';
import { changeSettings } from '@/test/database';
import GalleryFrame from './[protocol]/page';

test('outside local mode there is no gallery, and no frame that signs payloads', async () => {
  onTestFinished(
    changeSettings({
      AMAZON_PAY_ENV: 'live',
      APP_URL: 'https://shop.example',
      ADMIN_PASSWORD: 'p'.repeat(32),
      ADMIN_API_TOKEN: 't'.repeat(32),
      AUTH_SECRET: 's'.repeat(32),
    }),
  );
  expect(GalleryPage).toThrow('404');
  for (const { id: protocol } of directWays) {
    const props = { params: Promise.resolve({ protocol }), searchParams: Promise.resolve({}) };
    await expect(GalleryFrame(props)).rejects.toThrow('404');
  }
});
