import { runWithDatabase } from './command';
import { seedDemoCatalog } from '@/db/demo/seed';
import { settings } from '@/lib/settings';

await runWithDatabase(async () => {
  if (settings().environment === 'local') await seedDemoCatalog();
});
