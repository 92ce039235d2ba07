import { runWithDatabase } from '../command';
import { parseArgs } from 'node:util';
import { drain } from '@/lib/jobs/background';
import { moveToV2 } from '@/lib/bulk/v1/move-to-v2';

const USAGE = `Usage: npm run move-to-v2 -- [--apply] [order number…]

Checks Checkout v1 permissions against Amazon's v2 API, and reports which can be moved.
  --apply     Moves them. Without it, or with --dry-run, nothing is changed`;

await runWithDatabase(async (args) => {
  const flag = { type: 'boolean', default: false } as const;
  const { values, positionals: orderNumbers } = parseArgs({
    args,
    allowPositionals: true,
    options: { apply: flag, 'dry-run': flag, help: flag },
  });
  if (values.help) return console.log(USAGE);
  const apply = values.apply && !values['dry-run'];

  const done = apply ? 'moved' : 'can be moved';
  const counts = { done: 0, skipped: 0 };
  for await (const { orderNumber, permission, obstacle } of moveToV2({ apply, orderNumbers })) {
    counts[obstacle ? 'skipped' : 'done'] += 1;
    const outcome = obstacle ? `skipped: ${obstacle}` : done;
    console.log([orderNumber, permission.amazonId, permission.kind.padEnd(9), outcome].join('  '));
  }
  await drain();

  if (counts.done + counts.skipped === 0)
    return console.log('Nothing to move was found on Checkout v1.');
  console.log(`\n${counts.done} ${done}, ${counts.skipped} skipped.`);
  if (!apply) console.log('This was a dry run. To move them: npm run move-to-v2 -- --apply');
  if (counts.skipped > 0) process.exitCode = 1;
});
