import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useReducer, useSyncExternalStore } from 'react';
import type { WidgetError } from '@/components/amazon-pay/v1/errors';
import { logOut, requestSilentToken } from '@/components/amazon-pay/v1/login';
import { useWidgetsConfig } from '@/components/amazon-pay/v1/provider';
import type { Design } from '@/components/amazon-pay/v1/widgets-js';
import { usePageRestored } from '../use-page-restored';
import { withBilling } from './pay-with-amazon';
import { reduce, type State } from './state';
import { widgetProblems } from './widget-problems';

export type Widgets = ReturnType<typeof useWidgets>;

/** Runs the checkout's state, gets the buyer's token, and gives what every widget is drawn with. */
export function useWidgets(
  scope: string,
  start: State,
  agreementType?: 'BillingAgreement',
  wantsBilling = false,
) {
  const t = useTranslations('checkout.widgetErrors');
  const config = useWidgetsConfig();
  const design = useDesign();
  const [state, dispatch] = useReducer(reduce, start);

  function onError({ code }: Pick<WidgetError, 'code'>) {
    const meaning = widgetProblems[code];
    if (!meaning) return;
    const problem = { code: meaning.code, message: t(meaning.text, { code }) };
    dispatch({ type: 'failed', problem, referenceId: state.referenceId });
  }

  // A buyer who has not allowed their billing address to be shared is asked for its region instead.
  async function findToken() {
    const token = wantsBilling ? await requestSilentToken(config, withBilling(scope)) : null;
    return token ?? requestSilentToken(config, scope);
  }

  const connect = useEffectEvent(() =>
    findToken().then(
      (accessToken) => dispatch({ type: 'connected', accessToken }),
      () => onError({ code: 'ScriptNotLoaded' }),
    ),
  );
  const isConnecting = state.step === 'connecting';
  useEffect(() => {
    if (isConnecting) void connect();
  }, [isConnecting]);

  // With the old token still held, the button would hand it back and never ask who the buyer is.
  const signOut = useEffectEvent(() =>
    logOut(config).catch(() => onError({ code: 'ScriptNotLoaded' })),
  );
  const isTurnedAway = state.step === 'sign-in' && state.problem !== undefined;
  useEffect(() => {
    if (isTurnedAway) void signOut();
  }, [isTurnedAway]);

  // Back from the bank's page may bring this one out of the browser's cache, still placing the order.
  usePageRestored(() => location.reload());

  return {
    state,
    dispatch,
    restart: () => dispatch({ type: 'restarted', from: start }),
    widgetProps: { id: state.referenceId, agreementType, scope, design, onError },
  };
}

const PHONE = '(width < 40rem)';

/** On a phone a widget shows only the buyer's choice, and opens to the full screen to change it. */
function useDesign(): Design {
  const isPhone = useSyncExternalStore(
    watchWidth,
    () => matchMedia(PHONE).matches,
    () => false,
  );
  return { designMode: isPhone ? 'smartphoneCollapsible' : 'responsive' };
}

function watchWidth(onChange: () => void) {
  const query = matchMedia(PHONE);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}
