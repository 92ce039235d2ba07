import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a command that fails says why and ends, whatever it has left running', () => {
  const program = `
    import { runCommand } from './scripts/command';
    await runCommand(async () => {
      setInterval(() => {}, 1000);
      throw new Error('The shop did not start.');
    });`;
  const args = ['--import', 'tsx', '--input-type=module', '--eval', program];
  expect(spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000 })).toMatchObject({
    status: 1,
    stderr: 'The shop did not start.\n',
  });
});
