import { FinishRedirectLogin } from '@/components/account/v1/finish-redirect-login';
import { translator } from '@/lib/i18n';

export function generateMetadata() {
  return { title: translator('login')('title'), robots: { index: false } };
}

/** The Allowed Return URL of Widgets.js. The token comes in the fragment, which no server sees. */
export default function LoginReturnPage() {
  return (
    <>
      <h1 className="py-24 text-center font-display text-3xl">
        {translator('login')('loggingIn')}
      </h1>
      <FinishRedirectLogin />
    </>
  );
}
