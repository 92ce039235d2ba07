import {
  findSettlement,
  listSettlements,
  type Account,
  type Settlement,
} from '@/db/settlements/periods';
import { HOUR } from '@/lib/clock';

/** A settlement, with what became of its money. */
export interface Payout extends Settlement {
  /** What no other sum explains: adjustments, reserves and types that are new. */
  other: number;
  /** What went to the bank, if the shop has been told. */
  transfer: number | null;
  /** A transfer that is not what the period's rows add up to. */
  differingTransfer: number | null;
}

/** Newest first. */
export async function listPayouts(account: Account): Promise<Payout[]> {
  const settlements = await listSettlements(account);
  return settlements.map((settlement, index) => payoutOf(settlement, settlements[index - 1]));
}

export async function findPayout(id: string): Promise<Payout | undefined> {
  const settlement = await findSettlement(id);
  return settlement && (await listPayouts(settlement)).find((payout) => payout.id === id);
}

function payoutOf(settlement: Settlement, next?: Settlement): Payout {
  const { gross, fees, refunds, chargebacks, carriedOver, net, disbursed, endsAt } = settlement;
  // The next period's Transfer row is all that an account without the API ever sees of it.
  const follows = next && Math.abs(next.startsAt.getTime() - endsAt.getTime()) <= HOUR;
  const shown = follows && next.earlierTransfer !== 0 ? -next.earlierTransfer : null;
  const transfers = [disbursed, shown].filter((amount) => amount !== null);
  return {
    ...settlement,
    other: net - gross - fees - refunds - chargebacks - carriedOver,
    transfer: transfers[0] ?? null,
    differingTransfer: transfers.find((amount) => amount !== Math.max(net, 0)) ?? null,
  };
}
