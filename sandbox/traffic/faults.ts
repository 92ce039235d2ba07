import { z } from 'zod';

const callFault = z.strictObject({
  action: z.string().min(1),
  mode: z.enum(['error', 'throttle', 'hang', 'drop-reply']),
  /** Left out, the fault stays until it is replaced. */
  times: z.int().min(0).optional(),
});

export const faultsSchema = z.strictObject({
  calls: z.array(callFault).default([]),
  ipn: z.enum(['normal', 'drop', 'duplicate', 'reverse', 'delay']).default('normal'),
  /** Takes every reference id and idempotency key for new, as if the shop never reused one. */
  forgetReferences: z.boolean().optional(),
});

export type CallFault = z.infer<typeof callFault>['mode'];

/** The faults in force. A restart clears them. */
export class Faults {
  inForce: z.infer<typeof faultsSchema> = { calls: [], ipn: 'normal' };

  /** Uses up one turn of the first fault that applies to the call. */
  take(action: string): CallFault | undefined {
    const fault = this.inForce.calls.find(
      (each) => each.times !== 0 && (each.action === '*' || isSameAction(each.action, action)),
    );
    if (fault?.times) fault.times -= 1;
    return fault?.mode;
  }
}

/** Amazon writes v2 calls as "Create Charge" and its SDKs as `createCharge`; both name the call. */
function isSameAction(a: string, b: string): boolean {
  const plain = (name: string) => name.replaceAll(' ', '').toLowerCase();
  return plain(a) === plain(b);
}
