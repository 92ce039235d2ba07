import { exampleNames } from './support/packages';
import { run } from './support/run';
import type { Workshop } from './support/workshop';

/** The learner's command. Inside a copy, an example must take nothing of the shop around it. */
export async function prove(workshop: Workshop): Promise<void> {
  const copy = workshop.writeCopy();
  for (const name of exampleNames()) run(copy, 'npm', 'run', 'example', '--', name, 'test');
}
