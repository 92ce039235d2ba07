import { makeItYours } from './edits/make-it-yours';
import { run } from './support/run';
import type { Workshop } from './support/workshop';

/** A copy in which all that docs/forking.md names has been changed still passes `npm test`. */
export async function prove(workshop: Workshop): Promise<void> {
  const copy = workshop.writeCopy();
  await makeItYours(copy);
  run(copy, 'npm', 'test');
}
