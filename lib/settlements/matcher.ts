import type { LedgerPart } from '@/db/settlements/ledger';
import type { Match, SettlementRow } from '@/db/settlements/rows';
import { movementsOf, type Movement } from './movements';

type Holder = Pick<Match, 'id' | 'kind' | 'match'>;

/** `displaces` is a row that had the movement on weaker grounds. */
export type Found = Match & { displaces?: Holder };

/** Pairs rows with movements, each at most once. It remembers the pairs that it has made. */
export class Matcher {
  readonly #named = new Map<string, Movement>();
  readonly #ofPayment = new Map<string, Movement[]>();
  readonly #paymentOfCharge = new Map<string | null, string>();
  readonly #paymentsOfPermission = new Map<string | null, string[]>();
  readonly #holders = new Map<string, Holder>();

  constructor(ledger: LedgerPart) {
    for (const movement of movementsOf(ledger)) {
      for (const id of movement.ids) if (id) this.#named.set(`${movement.kind} ${id}`, movement);
      append(this.#ofPayment, movement.paymentId, movement);
    }
    for (const { amazonId, captureId, paymentId } of ledger.charges) {
      this.#paymentOfCharge.set(amazonId, paymentId).set(captureId ?? amazonId, paymentId);
    }
    for (const { id, permissionId } of ledger.payments) {
      if (permissionId) append(this.#paymentsOfPermission, permissionId, id);
    }
    for (const row of ledger.matched) this.#holders.set(keyOf(row), row);
  }

  /** By the movement's own id, whatever the amount. */
  byId(row: SettlementRow): Found | null {
    const movement = this.#named.get(`${row.kind} ${row.transactionId}`);
    const holder = movement && this.#holders.get(keyOf(movement));
    if (!movement || holder?.match === 'id') return null;
    return { ...this.#take(row, movement, 'id'), displaces: holder };
  }

  /** By the amount, among the movements of the charge's payment, or else of the permission. */
  byAmount(row: SettlementRow): Found | null {
    const { id, kind, transactionId, permissionId, gross } = row;
    // Its own movement is settled already, so this row tells of it a second time.
    if (this.#named.has(`${kind} ${transactionId}`)) return null;
    const named = this.#paymentOfCharge.get(transactionId);
    const payments = named ? [named] : (this.#paymentsOfPermission.get(permissionId) ?? []);

    if (kind === 'fee') {
      const [paymentId, other] = payments;
      if (!paymentId || other) return null;
      return {
        id,
        kind,
        match: named ? 'id' : 'amount',
        paymentId,
        ledgerId: null,
        ledgerAmount: null,
      };
    }
    const [movement, other] = payments
      .flatMap((paymentId) => this.#ofPayment.get(paymentId) ?? [])
      .filter(
        (each) => each.kind === kind && each.amount === gross && !this.#holders.has(keyOf(each)),
      );
    // Equal refunds or chargebacks under the charge's id are alike in all that a row says.
    return movement && (named || !other) ? this.#take(row, movement, 'amount') : null;
  }

  #take({ id, kind }: SettlementRow, movement: Movement, match: 'id' | 'amount'): Match {
    const { paymentId, ledgerId, amount } = movement;
    this.#holders.set(keyOf(movement), { id, kind, match });
    return { id, kind, match, paymentId, ledgerId, ledgerAmount: amount };
  }
}

function keyOf({ kind, ledgerId }: Pick<Match, 'kind' | 'ledgerId'>): string {
  return `${kind} ${ledgerId}`;
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}
