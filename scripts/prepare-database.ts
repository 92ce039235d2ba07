import { runWithDatabase } from './command';

await runWithDatabase(async () => {});
