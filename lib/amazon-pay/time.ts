import { z } from 'zod';

const COMPACT = /^(\d{4})(\d{2})(\d{2})T(\d{2})(\d{2})(\d{2})/;
const isoTime = z.iso.datetime({ offset: true });

/**
 * Reads a time in any form that Amazon has used: ISO 8601, its compact form (`20230829T102316Z`),
 * which `Date.parse` cannot read, or a count since 1970. Gives null for anything else.
 */
export function readTime(time: string | number | null): Date | null {
  const text = String(time).trim().toUpperCase();
  if (/^\d{12,13}$/.test(text)) return new Date(Number(text));
  if (/^\d{10}(\.\d+)?$/.test(text)) return new Date(Math.round(Number(text) * 1000));

  const iso = text.replace(COMPACT, '$1-$2-$3T$4:$5:$6').replace(/([+-]\d\d)(\d\d)$/, '$1:$2');
  return isoTime.safeParse(iso).success ? new Date(iso) : null;
}
