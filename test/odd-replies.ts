import fc from 'fast-check';
import { expect } from 'vitest';
import { fetchBounded } from '@/lib/amazon-pay/http';

// Each field of a real reply is given any value, or none. Unless it is one of the few that money
// depends on, the reply must still be read, and must still make facts for the ledger.

/** The body of a call's reply, as it was on the wire. */
export async function bodyOf(client, call) {
  let body;
  async function http(...request) {
    const reply = await fetchBounded(...request);
    body = reply.body.toString();
    return reply;
  }
  await call(client({ http }));
  return body;
}

export async function refundedOrder(sandbox, place) {
  const { permission, charges } = (await place(sandbox, { 'MUG-EVERYDAY': 1 })).payment;
  const [{ amazonId, captureId }] = charges;
  await sandbox.control.call('POST', `/_control/charges/${captureId}/refunds`, {});
  const record = await sandbox.control.call('GET', `/_control/permissions/${permission.amazonId}`);
  return [permission.amazonId, amazonId, captureId, record.charges[0].refunds[0].id];
}

function pathsIn(value, prefix = '') {
  if (!(value instanceof Object)) return [];
  return Object.entries(value).flatMap(([name, child]) => [
    prefix + name,
    ...pathsIn(child, `${prefix}${name}.`),
  ]);
}

function changed(reply, path, value) {
  const copy = structuredClone(reply);
  const names = path.split('.');
  names.slice(0, -1).reduce((parent, name) => parent[name], copy)[names.at(-1)] = value;
  return copy;
}

export function expectNoOtherFieldToFail(reply, { read, needs }) {
  const isNeeded = (path) => needs.split(/\s+/).some((need) => `${need}.`.startsWith(`${path}.`));
  const { state } = read(reply);

  for (const path of pathsIn(reply).filter((each) => !isNeeded(each))) {
    const isRead = (value) => {
      const facts = read(changed(reply, path, value));
      expect(facts.expiresAt?.getTime(), path).not.toBeNaN();
      // The reason tells what kind of `Closed` an authorization is.
      if (!path.endsWith('ReasonCode')) expect(facts.state, path).toBe(state);
    };
    const examples = [[undefined], [null], [''], ['soon'], [1582374729128], [{}], [[]]];
    fc.assert(fc.property(fc.jsonValue(), isRead), { examples, numRuns: 15 });
  }
}
