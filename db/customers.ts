import { eq } from 'drizzle-orm';
import { now } from '@/lib/clock';
import { randomId } from '@/lib/ids';
import { db, transaction } from './connection';
import { only } from './rows';
import { customers } from './schema/customers';

export type Customer = typeof customers.$inferSelect;
export type AmazonIdentity = Pick<Customer, 'amazonUserId' | 'name' | 'email'>;

export async function findCustomer(id: string): Promise<Customer | null> {
  const [customer] = await db().select().from(customers).where(eq(customers.id, id));
  return customer ?? null;
}

export async function findCustomerId(amazonUserId: string): Promise<string | null> {
  const rows = await db().select().from(customers).where(eq(customers.amazonUserId, amazonUserId));
  return rows[0]?.id ?? null;
}

/** Finds or creates an Amazon account's customer. A field that Amazon withholds keeps its value. */
export async function saveCustomer(identity: AmazonIdentity): Promise<Customer> {
  const { amazonUserId, name, email } = identity;
  const rows = await transaction((tx) =>
    tx
      .insert(customers)
      .values({ id: randomId(), amazonUserId, name, email, createdAt: now() })
      .onConflictDoUpdate({
        target: customers.amazonUserId,
        set: { amazonUserId, name: name ?? undefined, email: email ?? undefined },
      })
      .returning(),
  );
  return only(rows);
}
