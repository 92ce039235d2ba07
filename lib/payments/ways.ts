import * as registry from './registry';
import type { Way } from './way';

/** The gateway that is none: the shop calls Amazon itself. */
export const DIRECT = 'direct';

const registered: Way[] = Object.values(registry).sort((a, b) => a.id.localeCompare(b.id));

/** The ways that have screens of their own. */
export const directWays = registered.filter(({ gateway }) => gateway === DIRECT);
export const ways = [...new Set([...directWays, ...registered])];
export const flows = directWays.flatMap((way) => way.flows);
/** The ways whose payments the shop cannot find in Amazon's settlement reports. */
export const unlistedWays = ways.filter(({ payouts }) => payouts === 'none');

/** Nothing, if the way has been taken out of this shop. Its orders are then out of reach. */
export function findWay(protocol: string): Way | undefined {
  return ways.find(({ id }) => id === protocol);
}

/** The way whose screens show the flow. */
export function wayOfFlow(flow: string): Way {
  const way = directWays.find((each) => each.flows.includes(flow));
  if (!way) throw new Error(`No way to pay has the flow ${flow}. There are: ${flows.join(', ')}`);
  return way;
}

/** The way that takes the flow's new orders: the gateway's, if it carries that flow. */
export function wayForOrders(flow: string, gateway: string): Way {
  return ways.find((way) => way.gateway === gateway && way.flows.includes(flow)) ?? wayOfFlow(flow);
}

export function defaultFlow(gateway: string, isLocal: boolean): string {
  const candidates = ways.filter((way) => way.gateway === gateway);
  const way = candidates.find(({ isLegacy }) => isLocal || !isLegacy) ?? candidates[0];
  if (!way) throw new Error(`No way to pay goes through the gateway ${gateway}`);
  return way.flows[0];
}
