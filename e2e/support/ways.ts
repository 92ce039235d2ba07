import type { Locator, Page } from '@playwright/test';
import { directWays, flows, wayOfFlow } from '@/lib/payments/ways';
import type { Language } from '@/lib/regions';
import { en } from '@/test/words';

export interface Buyer {
  /** A test buyer's name. By default, the region's first. */
  buyer?: string;
  /** For a flow that would otherwise give them an account. */
  asGuest?: boolean;
  language?: Language;
}

/** How a browser gets through the screens of a way to pay. It is `e2e/WAY/driver.ts`. */
export interface Driver {
  flows: Record<
    string,
    {
      /** Amazon's button, on the cart's page. */
      payButton(page: Page): Locator;
      /** From the cart's page to the one that thanks the buyer. Gives the order's number. */
      checkOut(page: Page, buyer: Buyer): Promise<string>;
    }
  >;
  /** From the login page to wherever that leads on. */
  logIn(page: Page, buyer?: string): Promise<void>;
  /** Amazon's names for the calls that a fault can be set on, and for a capture's notification. */
  names: { authorize: string; capture: string; captured: string };
  /** The state in which a cancelled order leaves its permission. */
  canceledAs: string;
}

/** A story that just needs an order, or a login, takes this way's. */
export const firstWay = directWays[0];
export const firstDriver = () => driverOf(flows[0]);

export async function checkOut(
  page: Page,
  { flow = flows[0], ...buyer }: Buyer & { flow?: string } = {},
) {
  return (await driverOf(flow)).flows[flow].checkOut(page, buyer);
}

export async function payButton(page: Page, flow: string): Promise<Locator> {
  return (await driverOf(flow)).flows[flow].payButton(page);
}

/** In the banner. It is `pressed` once the visitor has loaded, and so once the page's scripts run. */
export function flowButton(page: Page, flow = flows[0], pressed?: true): Locator {
  return page.getByRole('button', { name: en(`shop.banner.flows.${flow}`), exact: true, pressed });
}

/** As the banner would, for this visitor alone. */
export async function switchFlow(page: Page, flow: string): Promise<void> {
  await page.request.post('/api/visitor/flow', { form: { flow }, maxRedirects: 0 });
}

export async function driverOf(flow: string): Promise<Driver> {
  return (await import(`../${wayOfFlow(flow).id}/driver.ts`)).driver;
}
