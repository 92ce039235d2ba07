import { loadWidgetsJs, type ConfirmationFlow, type WidgetsConfig } from './widgets-js';

/**
 * Strong customer authentication, which the EU and the UK require. Start it first thing after the
 * buy click. `confirm` has the server confirm the order reference or agreement with a `SuccessUrl`
 * and a `FailureUrl`. If it answers true, the browser leaves for Amazon and returns to one of them.
 */
export async function runConfirmationFlow(
  config: WidgetsConfig,
  id: string,
  confirm: () => Promise<boolean>,
): Promise<boolean> {
  const { payments } = await loadWidgetsJs(config);
  const flow = await new Promise<ConfirmationFlow>((resolve) =>
    payments.initConfirmationFlow(config.sellerId, id, resolve),
  );

  let confirmed = false;
  try {
    confirmed = await confirm();
    return confirmed;
  } finally {
    if (confirmed) flow.success();
    else flow.error();
  }
}
