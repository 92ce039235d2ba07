import { readSettings } from '@/lib/settings';
import { loadEnv } from './env/load';

// The standalone folder's `server.js`. It starts Next's own, once the settings are read and checked.

process.chdir(import.meta.dirname);
loadEnv();
try {
  readSettings(process.env);
} catch (error) {
  console.error(`The shop cannot start. ${(error as Error).message}`);
  process.exit(1);
}
await import(new URL('next-server.js', import.meta.url).href);
