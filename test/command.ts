import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { withBlanks } from '@/scripts/stack/environment';

/** Runs one of `scripts/` with the test's settings, and gives its output. Rejects if it fails. */
export async function run(command: string, ...args: string[]): Promise<string> {
  const line = ['--import', 'tsx', `scripts/${command}.ts`, ...args];
  const env = withBlanks(process.env);
  return (await promisify(execFile)(process.execPath, line, { env })).stdout;
}
