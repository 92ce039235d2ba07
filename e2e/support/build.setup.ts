import { test } from '@playwright/test';
import { buildIfStale, TEST_STORE } from '@/scripts/stack/build';
import { seedDatabase } from './seeded';

test('the shop builds with the tests’ store', async () => {
  test.setTimeout(0);
  buildIfStale(TEST_STORE);
  await seedDatabase();
});
