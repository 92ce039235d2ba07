import { closeSession, currentCustomer } from '@/lib/auth/session';
import { claimSubscriptions } from '@/lib/subscriptions/access';
import { dropDraft } from './draft';

export async function logOut(): Promise<void> {
  const customer = await currentCustomer();
  if (customer) await claimSubscriptions(customer);
  await closeSession();
  await dropDraft();
}
