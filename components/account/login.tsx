import type { ComponentType } from 'react';
import { currentFlow } from '@/lib/checkout/flow';
import { loader } from '@/lib/payments/loader';
import { wayOfFlow } from '@/lib/payments/ways';
import type { LoginTrouble } from './login-notice';

export interface LoginProps {
  next: string;
  trouble: LoginTrouble | null;
  hasLoggedOut: boolean;
}

const load = loader<{ Login: ComponentType<LoginProps> }>((id) => import(`./${id}/login.tsx`));

/** The login that goes with this visitor's checkout. */
export async function Login(props: LoginProps) {
  const way = await load(wayOfFlow(await currentFlow()).id);
  return <way.Login {...props} />;
}
