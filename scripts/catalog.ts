import { fromCaller, runWithDatabase } from './command';
import { createWriteStream } from 'node:fs';
import { appendFile, readFile, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { emptyDemoCatalog } from '@/db/demo/seed';
import { layouts } from '@/lib/catalog/csv/columns';
import { catalogRows } from '@/lib/catalog/csv/export';
import { importCatalog, importOptions, type ImportReport } from '@/lib/catalog/csv/import';
import { noteRows } from '@/lib/catalog/csv/notes';
import { limits, tooLargeMessage } from '@/lib/catalog/editing/limits';
import { copyAllPictures } from '@/lib/catalog/pictures/copy';
import { encodings } from '@/lib/csv/decode';
import { writeCsv } from '@/lib/csv/write';

const USAGE = `Usage: npm run catalog -- <command>

  import <file>            Shows what the file would change
    --apply                Makes the changes: all of them, or none
    --encoding <name>      ${encodings.join(', ')}
    --decimal <mark>       point or comma, for amounts such as 1,250
    --notes <file>         Writes every note to this CSV file
    --copy-pictures        With --apply, goes on to copy-pictures
  copy-pictures            Copies the pictures on other hosts into the shop
  export [file]            Writes the catalogue to the file, or to standard output
    --columns <layout>     simple (the default) or shopify
  empty                    Removes the demo's products for good`;

const flags = importOptions.extend({
  columns: z.enum(layouts).default('simple'),
  notes: z.string().optional(),
  'copy-pictures': z.boolean().optional(),
});
type Flags = z.infer<typeof flags>;

await runWithDatabase(async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      apply: { type: 'boolean' },
      encoding: { type: 'string' },
      decimal: { type: 'string' },
      notes: { type: 'string' },
      'copy-pictures': { type: 'boolean' },
      columns: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  const options = flags.safeParse(values);
  if (!options.success) throw new Error(z.prettifyError(options.error));

  const [command, name, extra] = positionals;
  const file = name && fromCaller(name);
  if (command === 'import' && file && !extra) return importFile(file, options.data);
  if (command === 'export' && !extra) return exportFile(file, options.data);
  if (command === 'copy-pictures' && !name) return copyPictures();
  if (command !== 'empty' || name) throw new Error(USAGE);
  console.log(`Removed ${await emptyDemoCatalog()} demo products. The demo will not come back.`);
});

async function importFile(file: string, options: Flags): Promise<void> {
  if ((await stat(file)).size > limits.importBytes) {
    throw new Error(tooLargeMessage('An import', limits.importBytes));
  }
  // A path that cannot be written has to fail now: a second run would not give the same notes.
  if (options.notes) await appendFile(fromCaller(options.notes), '');
  const result = await importCatalog(await readFile(file), options);
  if (!result.ok) {
    const flag = result.code === 'ambiguous-encoding' ? ' (--encoding <name>)' : '';
    throw new Error(result.message + flag);
  }
  const { report } = result;
  if (options.notes) {
    const rows = noteRows(report.noteGroups, report.ignoredColumns);
    await pipeline(writeCsv(rows), createWriteStream(fromCaller(options.notes)));
  }
  printReport(report);
  if (report.applied && options['copy-pictures']) await copyPictures();
}

async function copyPictures(): Promise<void> {
  const { failures } = await copyAllPictures(({ copied, failures, left }) =>
    console.log(`Pictures: ${copied} copied, ${failures.length} failed, ${left} to go.`),
  );
  for (const { url, handles, message } of failures) {
    console.error(`${handles.join(', ')}: ${message} (${url})`);
  }
  if (failures.length > 0) throw new Error('Run copy-pictures to try these again.');
}

function printReport({ applied, layout, encoding, counts, ...report }: ImportReport): void {
  console.log(`Read as ${encoding}, in the ${layout} columns.`);
  for (const { action, title, handle, details } of report.preview) {
    console.log([`${action}: ${title} (${handle})`, ...details].join('\n  '));
  }
  for (const note of report.notes) console.log(note);
  for (const { row, column, message } of report.problems) {
    console.error(`Row ${row}, ${column}: ${message}`);
  }
  if (counts.problems > 0) throw new Error(`Nothing was imported. Problems: ${counts.problems}.`);
  console.log(`${counts.added} new, ${counts.changed} changed, ${counts.unchanged} unchanged.`);
  console.log(applied ? 'Imported.' : 'This was a preview. Add --apply to import the file.');
}

async function exportFile(file: string | undefined, { columns }: Flags): Promise<void> {
  await pipeline(writeCsv(catalogRows(columns)), file ? createWriteStream(file) : process.stdout);
  if (file) console.log(`Wrote ${file}`);
}
