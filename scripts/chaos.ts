import { runCommand } from './command';
import { readOptions } from './chaos/options';
import { buildIfStale, TEST_STORE } from './stack/build';

await runCommand(async (args) => {
  const options = readOptions(args);
  buildIfStale(TEST_STORE);

  // The schema takes its dialect from this as it loads, and the developer's own must stay out.
  process.env.DATABASE_URL = options.database ?? '';
  const { runChaos } = await import('./chaos/run');
  if (!(await runChaos(options))) process.exitCode = 1;
});
