import { eq } from 'drizzle-orm';
import { transaction } from '@/db/connection';
import { findCustomer, saveCustomer } from '@/db/customers';
import { findPromotion, insertPromotion } from '@/db/promotions';
import { customers } from '@/db/schema/customers';
import { now } from '@/lib/clock';
import { randomId } from '@/lib/ids';

export async function newCode(terms = {}) {
  const code = randomId(8).toUpperCase();
  const usual = { kind: 'fixed', value: 500, currency: 'USD', expiresAt: null, useLimit: 1 };
  await insertPromotion({ code, ...usual, active: true, createdAt: now(), ...terms });
  return code;
}

export async function customerWith(points) {
  const { id } = await saveCustomer({ amazonUserId: randomId(), name: null, email: null });
  await transaction((tx) => tx.update(customers).set({ points }).where(eq(customers.id, id)));
  return id;
}

export const usesOf = async (code) => (await findPromotion(code)).uses;

export const pointsOf = async (id) => (await findCustomer(id)).points;
