import { cookies } from 'next/headers';
import { secretCookieOptions } from '@/lib/auth/cookies';
import { flows } from '@/lib/payments/ways';
import { settings, type Flow } from '@/lib/settings';

const FLOW_COOKIE = 'flow';

/** The checkout that this visitor sees. Only in local mode may they choose it themselves. */
export async function currentFlow(): Promise<Flow> {
  const chosen = (await cookies()).get(FLOW_COOKIE)?.value;
  const { sandbox, checkout } = settings();
  return (sandbox && flows.find((flow) => flow === chosen)) ?? checkout;
}

export async function chooseFlow(flow: Flow): Promise<void> {
  (await cookies()).set(FLOW_COOKIE, flow, secretCookieOptions());
}
