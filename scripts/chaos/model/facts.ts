import { share, sum } from './arithmetic';
import { kept, paidFor, ROUNDING } from './losses';
import { captured, chargedBack, grossOf, hasSent, isGoods, type Order, type Unit } from './order';

/** What can be seen of an order from outside, once nothing is under way. */
export interface Facts {
  status: string;
  total: number;
  tax: number;
  authorized: number;
  captured: number;
  refunded: number;
  chargedBack: number;
  taxKept: number;
  pointsEarned: number;
  pointsSpent: number;
  /** The SKUs of those that are open, in alphabetical order. */
  downloads: string;
  confirmationMails: number;
  shipmentMails: number;
  cancellationMails: number;
  /** About the steps of returns, and of a request to cancel. */
  requestMails: number;
  /** What the mails about refunds add up to. */
  refundsMailed: number;
}

export interface Expectation {
  facts: Facts;
  /** How far off a fact may be. It is 0 unless money went back for less than whole units. */
  margins: Partial<Record<keyof Facts, number>>;
}

export function expectationOf(order: Order, isLoggedIn: boolean): Expectation {
  const isExact =
    order.losses.length === 0 &&
    order.units.every(({ gross, paidBack = gross }) => paidBack === gross);
  const margin = ROUNDING + (order.leeway ?? 0);
  const earned = isLoggedIn ? pointsEarned(order) : 0;
  const isOvertaken = order.cancellation === 'asked' && order.stage === 'shipped';
  return {
    facts: {
      status: statusOf(order),
      total: grossOf(order.units),
      tax: sum(order.units, ({ tax }) => tax),
      authorized: order.authorized,
      captured: captured(order),
      refunded: order.refunded,
      chargedBack: chargedBack(order),
      taxKept: taxKept(order),
      pointsEarned: isExact ? Math.round(earned) : earned,
      pointsSpent: order.bill.pointsRedeemed - pointsReturned(order),
      downloads: openDownloads(order).sort().join(' '),
      confirmationMails: order.mails.confirmation,
      shipmentMails: order.mails.shipment,
      cancellationMails: order.mails.cancellation,
      requestMails: order.mails.request + Number(isOvertaken),
      refundsMailed: order.refunded,
    },
    margins: isExact ? {} : { taxKept: margin, pointsEarned: 0.5 + margin / 100 },
  };
}

/**
 * A refund that spans captures arrives in pieces, and goodwill can come between two of them. It is
 * then spread partly as if that refund came first, and partly as if it came last.
 */
export function expectationAmong(order: Order, others: Order[], isLoggedIn: boolean): Expectation {
  const expectation = expectationOf(order, isLoggedIn);
  if (order.captures < 2) return expectation;
  const { facts, margins } = expectation;
  const alike = [order, ...others]
    .map((other) => expectationOf(other, isLoggedIn).facts)
    .filter((other) => other.captured === facts.captured && other.refunded === facts.refunded);
  for (const name of ['taxKept', 'pointsEarned'] as const) {
    const values = alike.map((other) => other[name]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    facts[name] = (least + most) / 2;
    margins[name] = (margins[name] ?? 0) + (most - least) / 2;
  }
  return expectation;
}

/** The units that an order keeps out of stock. */
export function unitsTaken(order: Order): Unit[] {
  const isTaken = (unit: Unit) => !unit.isRestocked && !isCalledOff(order, unit);
  return order.units.filter(isGoods).filter(isTaken);
}

function statusOf(order: Order): string {
  if (order.stage !== 'open') return order.stage;
  if (order.isOnHold) return 'on-hold';
  return hasSent(order) ? 'partly-shipped' : 'confirmed';
}

function isCalledOff({ stage }: Order, { sending, refund }: Unit): boolean {
  return !sending && (stage !== 'open' || refund !== undefined);
}

function taxKept(order: Order): number {
  const ofUnits = order.units.map(({ isPaid, gross, tax, paidBack = 0 }) =>
    isPaid && gross ? (tax * (gross - paidBack)) / gross : 0,
  );
  const lost = order.bill.parts.map(
    ({ gross, tax }, part) => gross && (tax * (paidFor(order, part) - kept(order, part))) / gross,
  );
  return sum(ofUnits, (tax) => tax) - sum(lost, (tax) => tax);
}

function pointsEarned(order: Order): number {
  const lines = order.bill.parts.filter(isGoods);
  const price = sum(lines, ({ gross }) => gross);
  const keptOfIt = sum([...lines.keys()], (part) => kept(order, part));
  return price && (order.bill.pointsToEarn * keptOfIt) / price;
}

function pointsReturned(order: Order): number {
  const { parts, pointsRedeemed } = order.bill;
  const goodwill = order.losses.filter(({ kind }) => kind === 'goodwill');
  const returned = parts.map(({ gross, redeemed, quantity }, part) => {
    const isEmptied = gross > 0 && kept(order, part, goodwill) < 0.5;
    const gone = unitsOf(order, part).filter(
      (unit) => isReturned(unit) || isCalledOff(order, unit) || (unit.isPaid && isEmptied),
    );
    return share(redeemed, gone.length, quantity);
  });
  return share(
    pointsRedeemed,
    sum(returned, (worth) => worth),
    sum(parts, ({ redeemed }) => redeemed),
  );
}

function openDownloads(order: Order): string[] {
  return order.bill.parts.flatMap(({ name, kind, gross }, part) => {
    const isDelivered = unitsOf(order, part).some((unit) => unit.sending && !isReturned(unit));
    return kind === 'download' && isDelivered && (gross === 0 || kept(order, part) >= 0.5)
      ? name
      : [];
  });
}

const isReturned = ({ refund }: Unit) => refund !== undefined;
const unitsOf = ({ units }: Order, part: number) => units.filter((unit) => unit.part === part);
