import type { RowKind } from '@/db/schema/settlements';

/** Amazon's list of types is open, and spells an A-to-z claim in several ways. */
export function kindOf(type: string, gross: number): RowKind {
  const word = type.toLowerCase().replace(/[^a-z]/g, '');
  if (word === 'transfer' || word === 'carryover') return word;
  if (word === 'capture' || word === 'refund') return word;
  // An authorization moves no money, whatever amount its row shows.
  if (word === 'authorization' || gross === 0) return 'fee';
  if (!/^(chargeback|dispute)|^(amazon)?a(to)?z/.test(word)) return 'other';
  return gross < 0 ? 'chargeback' : 'chargeback-won';
}
