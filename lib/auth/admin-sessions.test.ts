import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { deleteAllAdminSessions } from '@/db/admin-sessions';
import { db } from '@/db/connection';
import { adminSessions } from '@/db/schema/admin-sessions';
import { HOUR } from '@/lib/clock';
import { changeSettings, useDatabase } from '@/test/database';
import { closeAdminSession, isAdminSession, openAdminSession } from './admin-sessions';

const PASSWORD = 'correct horse battery';

useDatabase({ env: { ADMIN_PASSWORD: PASSWORD, TRUSTED_PROXIES: '1' } });
afterEach(() => vi.useRealTimers());

function logIn(password = PASSWORD, from = '192.0.2.1') {
  return openAdminSession(password, new Headers({ 'x-forwarded-for': from }));
}

async function countOf(code, attempts) {
  return (await Promise.all(attempts)).filter((attempt) => attempt.code === code).length;
}

test('what the database holds opens no session', async () => {
  const { secret } = await logIn();
  const [{ hash }] = await db().select().from(adminSessions);
  expect(await isAdminSession(secret)).toBe(true);
  expect(await isAdminSession(hash)).toBe(false);
});

test('logging out ends one session, and logging out everywhere ends the rest', async () => {
  const [here, there] = [await logIn(), await logIn()];
  await closeAdminSession(here.secret);
  expect(await isAdminSession(here.secret)).toBe(false);
  expect(await isAdminSession(there.secret)).toBe(true);
  await deleteAllAdminSessions();
  expect(await isAdminSession(there.secret)).toBe(false);
});

test('a new password ends every session', async () => {
  const { secret } = await logIn();
  onTestFinished(changeSettings({ ADMIN_PASSWORD: 'another long password' }));
  expect(await isAdminSession(secret)).toBe(false);
});

test('a session ends after twelve hours', async () => {
  const { secret } = await logIn();
  vi.setSystemTime(Date.now() + 12 * HOUR + 1);
  expect(await isAdminSession(secret)).toBe(false);
});

test('right passwords do not add up to the limit', async () => {
  for (let round = 0; round < 15; round++) expect((await logIn()).ok).toBe(true);
});

test('a client gets ten guesses, however it names itself, and locks nobody else out', async () => {
  const guesses = Array.from({ length: 30 }, (_, n) => logIn('no', `198.51.100.${n}, 192.0.2.2`));
  expect(await countOf('wrong-password', guesses)).toBe(10);
  expect(await logIn(PASSWORD, '192.0.2.2')).toMatchObject({ code: 'too-many-attempts' });
  expect((await logIn(PASSWORD, '192.0.2.3')).ok).toBe(true);
});

test('all clients together get a hundred guesses', async () => {
  vi.setSystemTime(Date.now() + HOUR);
  const guesses = Array.from({ length: 120 }, (_, n) => logIn('no', `203.0.113.${n}`));
  expect(await countOf('wrong-password', guesses)).toBe(100);
});
