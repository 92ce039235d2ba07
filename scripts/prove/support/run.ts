import { execFileSync } from 'node:child_process';
import { withoutSettings } from '../../stack/environment';

// The checkout's own settings, such as its database, must not follow a command into a copy.

/** Runs a command in a folder, shows its output, and throws if it fails. */
export function run(cwd: string, command: string, ...args: string[]): void {
  execFileSync(command, args, { cwd, env: withoutSettings(process.env), stdio: 'inherit' });
}

/** Like `run`, but gives what the command printed. */
export function output(cwd: string, command: string, ...args: string[]): string {
  const env = withoutSettings(process.env);
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}
