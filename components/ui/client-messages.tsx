import { NextIntlClientProvider } from 'next-intl';
import type { ReactNode } from 'react';
import { localization, type Messages } from '@/lib/i18n';

interface Props {
  namespaces: (keyof Messages)[];
  children: ReactNode;
}

/** Lets the Client Components inside call `useTranslations`, and sends only the texts they need. */
export function ClientMessages({ namespaces, children }: Props) {
  const { messages, locale, timeZone } = localization();
  const chosen = Object.fromEntries(namespaces.map((name) => [name, messages[name]]));
  return (
    <NextIntlClientProvider locale={locale} timeZone={timeZone} messages={chosen}>
      {children}
    </NextIntlClientProvider>
  );
}
