import { z } from 'zod';
import { randomHex } from '../merchant';

export type GatewayKeys = ReturnType<typeof createGatewayKeys>;

/** The credentials that Pay-Jet's support would hand out. */
export function createGatewayKeys() {
  return {
    payJetMerchantId: `Sandbox_${randomHex(8)}`,
    payJetEncryptionPassword: randomHex(16),
    payJetHmacPassword: randomHex(32),
  };
}

/** In minutes. Zero makes every authorization synchronous, and anything else none. */
export const authorizationTimeout = z.coerce.number().int().min(0).max(1440).multipleOf(5);

export const BATCH_MODES = ['process', 'hold'] as const;

/** What is set for the whole account and not in a call. A restart resets it. */
export const accountSchema = z.strictObject({
  authorizationTimeout,
  batches: z.enum(BATCH_MODES),
});

export type Account = z.infer<typeof accountSchema>;
