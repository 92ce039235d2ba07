import { runCommand } from './command';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { Workshop } from './prove/support/workshop';

// The long proofs, each a file in prove/. They work outside the checkout, as a user would.

const proofs = readdirSync('scripts/prove')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));

const USAGE = `Usage: npm run prove:package -- [--reuse-modules] [--keep] [<proof> …]
  <proof>           ${proofs.join(', ')}. The default is all of them
  --reuse-modules   Links to this checkout's dependencies, and so needs no registry
  --keep            Leaves the folders that the proofs have written`;

await runCommand(async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'reuse-modules': { type: 'boolean' }, keep: { type: 'boolean' } },
  });
  if (positionals.some((name) => !proofs.includes(name))) throw new Error(USAGE);

  for (const name of positionals.length > 0 ? positionals : proofs) {
    console.log(`\n=== ${name}`);
    // Every file of that folder exports this.
    const { prove } = (await import(`./prove/${name}`)) as {
      prove(workshop: Workshop): Promise<void>;
    };
    const workshop = new Workshop(Boolean(values['reuse-modules']));
    try {
      await prove(workshop);
    } finally {
      if (values.keep) console.log(`Kept ${workshop.folder}`);
      else workshop.remove();
    }
    console.log(`ok ${name}`);
  }
});
