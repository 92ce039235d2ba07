import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const manifest = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const project = manifest('.');

function librariesOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test|testing)\.tsx?$/.test(file))
    .flatMap((file) => [
      ...readFileSync(join(folder, file), 'utf8').matchAll(/ from '((?:@[\w-]+\/)?[\w-]+)[/']/g),
    ])
    .map(([, name]) => name);
}

test.each([
  ['packages/amazon-pay', ['lib/amazon-pay', 'components/amazon-pay']],
  ['packages/sandbox', ['sandbox']],
])('%s declares what its source imports, at the versions that are tested', (folder, sources) => {
  const { dependencies, peerDependencies } = manifest(folder);
  const declared = { ...dependencies, ...peerDependencies };
  expect(sources.flatMap(librariesOf).filter((name) => !declared[name])).toEqual([]);
  expect(project.dependencies).toMatchObject(dependencies);
});
