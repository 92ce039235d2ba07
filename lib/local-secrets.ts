import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { randomId } from './ids';

const generated = ['ADMIN_PASSWORD', 'ADMIN_API_TOKEN', 'AUTH_SECRET', 'SANDBOX_CONTROL_TOKEN'];

/**
 * The settings that local mode keeps in `secrets.json`: its own secrets, generated on first use,
 * and any `additions`, such as the keys of the sandbox's merchant account.
 */
export function localSecrets(
  dataDir: string,
  additions: Record<string, string> = {},
): Record<string, string> {
  const file = join(dataDir, 'secrets.json');
  const saved = existsSync(file) ? readFileSync(file, 'utf8') : '{}';
  const secrets = { ...parse(saved, file), ...additions };
  for (const name of generated) secrets[name] ??= randomId(32);

  const text = JSON.stringify(secrets, null, 2);
  if (text !== saved) {
    mkdirSync(dataDir, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, text, { mode: 0o600 });
    renameSync(`${file}.${process.pid}`, file);
  }
  return secrets;
}

function parse(text: string, file: string): Record<string, string> {
  try {
    return z.record(z.string(), z.string()).parse(JSON.parse(text));
  } catch {
    // The cause is left out, since it quotes the file.
    throw new Error(`${file} is damaged. Repair it, or delete it to get new secrets.`);
  }
}
