import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { withBlanks } from './stack/environment';

test('a command that fails says why and ends, whatever it has left running', () => {
  const program = `
    import { runCommand } from './scripts/command';
    await runCommand(async () => {
      setInterval(() => {}, 1000);
      throw new Error('The shop did not start.');
    });`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', program];
  const options = { env: withBlanks(process.env), encoding: 'utf8', timeout: 20_000 };
  expect(spawnSync(process.execPath, args, options)).toMatchObject({
    status: 1,
    stderr: 'The shop did not start.\n',
  });
});
