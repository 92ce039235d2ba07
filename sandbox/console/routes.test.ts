import { afterAll, describe, expect, it } from 'vitest';
import { confirmPermission } from '../payments/permissions';
import { permissions } from '../payments/records';
import { startTestSandbox } from '../testing';
import { useMerchant } from '../v2/testing';

const amazon = await startTestSandbox();
afterAll(() => amazon.stop());

const { sandbox } = amazon;
const link = `${amazon.url}/_console?token=${sandbox.controlToken}`;
const entry = await fetch(link, { redirect: 'manual' });
const cookie = entry.headers.get('set-cookie').split(';')[0];

function open(path, headers = { cookie }) {
  return fetch(`${amazon.url}/_console${path}`, { headers });
}

function submit(form, headers = { cookie }) {
  const body = new URLSearchParams(form);
  return fetch(`${amazon.url}/_console/controls`, { method: 'POST', body, headers });
}

async function confirmedOrder() {
  const { id } = await amazon.control('POST', '/order-references');
  permissions.update(sandbox, id, { total: 500 });
  return confirmPermission(sandbox, id).id;
}

describe('access', () => {
  it('trades the link’s token for a cookie that is not the token', async () => {
    expect(entry.headers.get('location')).toBe('./_console');
    expect(cookie).not.toContain(sandbox.controlToken);
    expect((await open('')).status).toBe(200);
  });

  it.each(['', '?token=wrong', '/calls', '/objects/S01'])('locks "%s" otherwise', async (path) => {
    expect((await open(path, { cookie: 'sandbox_console=wrong' })).status).toBe(401);
  });

  it('takes no form from a stranger or from another site', async () => {
    const form = { action: 'set-quotas', mode: 'live' };
    expect((await submit(form, {})).status).toBe(401);
    expect((await submit(form, { cookie, 'sec-fetch-site': 'same-site' })).status).toBe(403);
    expect((await submit(form, { cookie, origin: 'http://127.0.0.1:1' })).status).toBe(403);
    expect(sandbox.quotas.mode).toBe('off');
  });
});

describe('actions', () => {
  it('moves the clock, and what is due happens', async () => {
    const { id } = await amazon.control('POST', '/order-references');
    await submit({ action: 'advance-clock', count: '3', unit: 'hours' });
    expect(permissions.get(sandbox, id).status.reasonCode).toBe('Stale');
  });

  it('injects and clears faults, and switches quotas', async () => {
    await submit({ action: 'add-fault', call: 'Capture', mode: 'hang', times: '2' });
    await submit({ action: 'set-delivery', ipn: 'duplicate' });
    await submit({ action: 'set-quotas', mode: 'sandbox' });
    const calls = [{ action: 'Capture', mode: 'hang', times: 2 }];
    expect(sandbox.faults.inForce).toEqual({ calls, ipn: 'duplicate' });
    expect(sandbox.quotas.mode).toBe('sandbox');

    await submit({ action: 'clear-faults' });
    expect(sandbox.faults.inForce.calls).toEqual([]);
  });

  it('queues an outcome, changes the card and ends an agreement', async () => {
    const { id } = await amazon.control('POST', '/billing-agreements');
    confirmPermission(sandbox, id);
    await submit({ action: 'simulate', id, simulation: 'Authorize: SoftDeclined' });
    await submit({ action: 'change-card', id, card: '4444' });
    await submit({ action: 'end-agreement', id });
    expect(permissions.get(sandbox, id)).toMatchObject({
      simulations: [{ operation: 'Authorize', outcome: 'SoftDeclined' }],
      card: '4444',
      status: { state: 'Closed', reasonCode: 'BuyerClosed' },
    });
  });

  it.each([
    { action: 'advance-clock', count: '-1', unit: 'days' },
    { action: 'add-fault', call: '*', mode: 'explode' },
    { action: 'refund', id: 'unknown' },
    { action: 'constructor' },
  ])('refuses %j with the reason', async (form) => {
    const response = await submit(form);
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('role="alert"');
  });
});

describe('pages', () => {
  it('shows the shop’s text as text', async () => {
    const { id } = await amazon.control('POST', '/order-references');
    permissions.update(sandbox, id, { sellerOrderId: '<b>1</b>' });
    for (const path of [`/objects/${id}`, '?about=%3Cb%3E1%3C/b%3E']) {
      const page = await (await open(path)).text();
      expect(page).toContain(id);
      expect(page).not.toContain('<b>');
    }
  });

  it('lists the mails about one object', async () => {
    const [one, other] = [await confirmedOrder(), await confirmedOrder()];
    const page = await (await open(`/mails?about=${one}`)).text();
    expect(page).toContain(`reference: ${one}`);
    expect(page).not.toContain(other);
  });

  it('answers 404 for an unknown object', async () => {
    expect((await open('/objects/S01-0000000-0000000')).status).toBe(404);
  });
});

describe('Checkout v2', () => {
  const merchant = useMerchant();

  it('shows a session, its call and its charge permission', async () => {
    const session = await merchant.approved();
    const { chargePermissionId, chargeId } = await merchant.complete(session);
    const { config, controlToken } = merchant.running.sandbox;
    const page = async (path) => {
      const url = `${config.loopbackUrl}/_console${path}`;
      const entered = await fetch(`${url}?token=${controlToken}`, { redirect: 'manual' });
      return (await fetch(url, { headers: { cookie: entered.headers.get('set-cookie') } })).text();
    };
    expect(await page('/sessions')).toMatch(
      new RegExp(`${session}.*20.00 USD.*${chargePermissionId}`, 's'),
    );
    expect(await page('/calls')).toContain('CompleteCheckoutSession (v2)');
    expect(await page(`/objects/${chargeId}`)).toContain(`Charge permission ${chargePermissionId}`);
  });
});
