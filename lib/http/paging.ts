import { z } from 'zod';

/** Reads `?page=` for a list of `total` items. A page that does not exist reads as the nearest. */
export function readPage(wanted: unknown, total: number, size: number) {
  const pageCount = Math.max(1, Math.ceil(total / size));
  const page = Math.min(z.coerce.number().int().min(1).catch(1).parse(wanted), pageCount);
  return { page, pageCount, offset: (page - 1) * size };
}
