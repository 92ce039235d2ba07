import { transaction } from '../connection';
import { listDispatches, type Dispatch } from '../dispatches';
import { only } from '../rows';
import { dispatches } from '../schema/dispatches';

/** By the ledger's id. */
export type Dispatches = Map<string, Dispatch>;

export async function loadDispatches(paymentId: string): Promise<Dispatches> {
  const rows = await listDispatches(paymentId);
  return new Map(rows.map((row) => [row.referenceId, row]));
}

/** Adds the row, or changes only the given columns of it. */
export async function saveDispatch(
  paymentId: string,
  referenceId: string,
  changes: Partial<Dispatch>,
): Promise<Dispatch> {
  return only(
    await transaction((tx) =>
      tx
        .insert(dispatches)
        .values({ ...changes, paymentId, referenceId })
        .onConflictDoUpdate({ target: dispatches.referenceId, set: changes })
        .returning(),
    ),
  );
}
