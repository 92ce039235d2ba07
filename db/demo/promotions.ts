import { now } from '@/lib/clock';
import { insertPromotion } from '../promotions';

const codes = [
  { code: 'WELCOME10', kind: 'percent', value: 10 },
  { code: 'FREESHIP', kind: 'free-delivery', value: 0 },
] as const;

export async function seedDemoPromotions(): Promise<void> {
  const unlimited = { currency: null, expiresAt: null, useLimit: null, active: true };
  for (const code of codes) await insertPromotion({ ...code, ...unlimited, createdAt: now() });
}

export const demoCodes = codes.map(({ code }) => code);
