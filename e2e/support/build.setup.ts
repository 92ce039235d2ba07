import { test } from '@playwright/test';
import { buildIfStale, TEST_STORE } from '@/scripts/stack/build';

test('the shop builds with the tests’ store', () => {
  test.setTimeout(0);
  buildIfStale(TEST_STORE);
});
