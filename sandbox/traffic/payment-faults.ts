import { MINUTE } from '../clock';
import { readPermission } from '../payments/ledger';
import { permissions, requirePermission } from '../payments/records';
import type { Sandbox } from '../sandbox';

export const PAYMENT_FAULTS = ['lost-reply', 'lost-notifications'] as const;
type PaymentFault = (typeof PAYMENT_FAULTS)[number];

/** In real time, and longer than anything stays Pending. Nobody has to come back and clear one. */
const LIFETIME = MINUTE;

/** Faults that strike one permission alone, so that many people can share a sandbox. */
export class PaymentFaults {
  /** For each kind, when it ends on each permission. */
  private readonly planted: Record<PaymentFault, Map<string, number>> = {
    'lost-reply': new Map(),
    'lost-notifications': new Map(),
  };

  constructor(private readonly sandbox: Sandbox) {}

  plant(fault: PaymentFault, permissionId: string): void {
    requirePermission(this.sandbox, permissionId);
    this.planted[fault].set(permissionId, Date.now() + LIFETIME);
  }

  clear(fault: PaymentFault, permissionId: string): void {
    this.planted[fault].delete(permissionId);
  }

  /**
   * Answers a call, and says whether its reply is to be lost. That goes by what the call does and
   * not by its name, so it holds for every protocol, and no read uses the fault up.
   */
  watch<Reply>(answer: () => Reply): { reply: Reply; isLost: boolean } {
    const chargesOn = (id: string) => JSON.stringify(readPermission(this.sandbox, id).charges);
    const watched = this.targetsOf('lost-reply').map((id) => ({ id, before: chargesOn(id) }));
    const reply = answer();
    const struck = watched.find(({ id, before }) => chargesOn(id) !== before);
    if (struck) this.clear('lost-reply', struck.id);
    return { reply, isLost: struck !== undefined };
  }

  losesNotificationOf(objectId: string): boolean {
    const targets = this.targetsOf('lost-notifications');
    if (targets.length === 0) return false;
    // The id of a charge, a refund or a chargeback begins with its order's.
    const order = permissions.find(this.sandbox, objectId.replace(/-[A-Z]\d{6}$/, ''));
    const ownerId = order?.implicit ? order.parentId : order?.id;
    return targets.some((id) => id === ownerId);
  }

  private targetsOf(fault: PaymentFault): string[] {
    const planted = this.planted[fault];
    for (const [id, endsAt] of planted) if (endsAt <= Date.now()) planted.delete(id);
    return [...planted.keys()];
  }
}
