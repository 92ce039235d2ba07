import { redirect } from 'next/navigation';
import { z } from 'zod';
import { Login } from '@/components/account/login';
import { Card } from '@/components/ui/card';
import { ClientMessages } from '@/components/ui/client-messages';
import { Icon } from '@/components/ui/icon';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { returnPath } from '@/lib/auth/return-path';
import { currentCustomer } from '@/lib/auth/session';
import { translator } from '@/lib/i18n';

const problem = z.enum(['refused', 'too-many', 'failed']).nullable().default(null).catch('failed');

export function generateMetadata() {
  return { title: translator('login')('title'), robots: { index: false } };
}

interface Props {
  searchParams: Promise<Record<string, unknown>>;
}

export default async function LoginPage({ searchParams }: Props) {
  const t = translator('login');
  const query = await searchParams;
  // `callbackUrl` is next-auth's name for it.
  const next = returnPath(query.next ?? query.callbackUrl);
  if (await currentCustomer()) redirect(next);

  const login = { next, trouble: problem.parse(query.error), hasLoggedOut: 'logged-out' in query };

  return (
    <div className="mx-auto max-w-md text-center sm:py-8">
      <h1 className="font-display text-4xl tracking-tight">{t('title')}</h1>
      <p className="mt-3 text-pretty text-muted">{t('intro')}</p>

      <Card className="mt-8 flex flex-col items-center gap-5 sm:p-8">
        {login.hasLoggedOut && (
          <Notice tone="good" className="w-full text-left">
            {t('loggedOut')}
          </Notice>
        )}
        <ClientMessages namespaces={['login']}>
          <Login {...login} />
        </ClientMessages>
        <p className="flex gap-3 border-t pt-5 text-left text-sm text-muted">
          <Icon name="lock" />
          {t('shared')}
        </p>
      </Card>

      <Link href="/products" className="link mt-8 inline-block text-sm">
        {t('keepShopping')}
      </Link>
    </div>
  );
}
