import { expect, test } from 'vitest';
import { findPromotion } from '@/db/promotions';
import { dayOf } from '@/lib/calendar';
import { useDatabase } from '@/test/database';
import { createPromotion, editPromotion, formOf } from './editing';

useDatabase();
const form = {
  code: 'SPRING',
  kind: 'fixed',
  value: '12.50',
  lastDay: '2031-03-09',
  useLimit: '3',
  active: true,
};

test('a code is saved in capitals, lasts through its last day, and reads back as typed', async () => {
  expect(await createPromotion({ ...form, code: ' spring ' })).toEqual({});
  const saved = await findPromotion('SPRING');
  expect(formOf(saved)).toEqual(form);
  expect([dayOf(new Date(saved.expiresAt - 1)), dayOf(saved.expiresAt)]).toEqual([
    '2031-03-09',
    '2031-03-10',
  ]);

  expect((await createPromotion(form)).code).toContain('already');
  await editPromotion({ ...form, kind: 'percent', value: '15%', lastDay: '', useLimit: '' });
  expect(await findPromotion('SPRING')).toMatchObject({
    value: 15,
    currency: null,
    expiresAt: null,
    useLimit: null,
  });
});

test.each([
  [{ code: 'two words' }, 'code'],
  [{ value: '0' }, 'value'],
  [{ kind: 'percent', value: '101' }, 'value'],
  [{ lastDay: '2031-02-30' }, 'lastDay'],
  [{ useLimit: '0' }, 'useLimit'],
])('%o is refused at its field', async (change, field) => {
  expect(Object.keys(await createPromotion({ ...form, code: 'OTHER', ...change }))).toEqual([
    field,
  ]);
  expect(await findPromotion('OTHER')).toBeUndefined();
});
