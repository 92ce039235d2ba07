import { readCatalogVersion } from '@/db/catalog';
import { json, route } from '@/lib/http/route';
import { log } from '@/lib/log';
import { fail } from '@/lib/result';

export const GET = route(async () => {
  try {
    await readCatalogVersion();
    return json({ status: 'ok' });
  } catch (err) {
    log.error({ err }, 'The health check could not read the database');
    return fail('unavailable', 'database-unavailable', 'The database does not answer.');
  }
});
