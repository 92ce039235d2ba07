import { fromCaller, runWithDatabase } from './command';
import { createWriteStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { bulkActions } from '@/db/schema/shapes/kinds';
import { z } from 'zod';
import { eachResult, findRun } from '@/db/bulk';
import { fileOptions, type FileOptions } from '@/lib/bulk/read-file';
import { FILE_TOO_LARGE, limits } from '@/lib/bulk/request';
import { explain, outcomeLabels, progressOf, resultRows, type Progress } from '@/lib/bulk/results';
import { noSuchRun, previewFile, startRun } from '@/lib/bulk/runs';
import { checkSomeRows } from '@/lib/bulk/work';
import { SECOND } from '@/lib/clock';
import { encodings } from '@/lib/csv/decode';
import { writeCsv } from '@/lib/csv/write';

const USAGE = `Usage: npm run bulk -- <file> [options]

  Shows what each row of the warehouse's file would do.

  --apply              Carries the rows out, and waits for the results. The shop must be running
  --results <file>     Writes the result of each row to a CSV file, instead of printing it
  --action <action>    ${bulkActions.join(', ')}: for the rows that name none
  --encoding <name>    ${encodings.join(', ')}`;

const flagFor: Partial<Record<string, string>> = {
  'ambiguous-encoding': ' (--encoding <name>)',
  'missing-action': ' (--action <action>)',
};

await runWithDatabase(async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      apply: { type: 'boolean' },
      results: { type: 'string' },
      action: { type: 'string' },
      encoding: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  const options = fileOptions.safeParse(values);
  if (!options.success) throw new Error(z.prettifyError(options.error));
  const [name, extra] = positionals;
  if (!name || extra) throw new Error(USAGE);
  if (values.results && fromCaller(values.results) === fromCaller(name)) {
    throw new Error('--results would overwrite the warehouse’s file. Name another.');
  }

  const id = await preview(fromCaller(name), options.data);
  printUnread(await progress(id));
  if (values.apply) await carryOut(id);
  if (values.results) {
    await pipeline(writeCsv(resultRows(id)), createWriteStream(fromCaller(values.results)));
  } else {
    await printRows(id);
  }
  printSummary(await progress(id));
});

async function preview(file: string, options: FileOptions): Promise<string> {
  if ((await stat(file)).size > limits.bytes) throw new Error(FILE_TOO_LARGE);
  const saved = await previewFile(basename(file), await readFile(file), options);
  if (!saved.ok) throw new Error(saved.message + (flagFor[saved.code] ?? ''));
  while (await checkSomeRows(saved.id));
  return saved.id;
}

/** The shop does the work, since it is the one that Amazon's notifications reach. */
async function carryOut(id: string): Promise<void> {
  const started = await startRun(id);
  if (!started.ok) throw new Error(started.message);
  console.error(
    `Handed to the shop. Stopping this command does not stop it: see /admin/bulk/${id}`,
  );

  for (let shown = -1; ; await sleep(2 * SECOND)) {
    const { status, handled, size } = await progress(id);
    if (handled !== shown) console.error(`${handled} of ${size} rows have a result.`);
    if (status === 'finished') return;
    shown = handled;
  }
}

async function progress(id: string): Promise<Progress> {
  const run = await findRun(id);
  if (!run) throw new Error(noSuchRun.message);
  return progressOf(run);
}

async function printRows(id: string): Promise<void> {
  for await (const result of eachResult(id)) {
    const { number, orderNumber, action, carrier, trackingNumber, reference } = result.row;
    const goods = [result.row.quantity, result.row.sku].filter(Boolean).join(' x ');
    const asked = [orderNumber, action, goods, carrier, trackingNumber, reference].filter(Boolean);
    const line = `Row ${number} (${asked.join(', ')}): ${outcomeLabels[result.outcome]}. ${explain(result)}`;
    console.log(line.replace(/\p{Cc}/gu, ' '));
  }
}

function printUnread({ unreadColumns, warnings }: Progress): void {
  if (unreadColumns.length > 0)
    console.log(`Columns that are not read: ${unreadColumns.join(', ')}`);
  for (const warning of warnings) console.log(warning);
}

function printSummary({ status, counts: { ready, done, skipped, problems } }: Progress): void {
  const rest = `${skipped} skipped, ${problems} with problems.`;
  if (status === 'finished') {
    console.log(`${done} done, ${rest}`);
    if (problems > 0) process.exitCode = 1;
  } else {
    console.log(`${ready} ready, ${rest} This was a preview. Add --apply to carry it out.`);
  }
}
