import { resolve } from 'node:path';
import { loadEnv } from './env/load';

// Import this file first: the database's dialect and the log's level are fixed as modules load.
loadEnv();

/** Runs a command with its arguments. A failure is printed as its message, with no stack. */
export async function runCommand(command: (args: string[]) => Promise<void>): Promise<void> {
  try {
    await command(process.argv.slice(2));
  } catch (error) {
    console.error(explain(error));
    // A server that it had started would keep the process alive. Those end when it does.
    process.exit(1);
  }
}

/** Like `runCommand`, with the shop's database open and migrated. */
export function runWithDatabase(command: (args: string[]) => Promise<void>): Promise<void> {
  return runCommand(async (args) => {
    const database = (await import('@/db/connection')).driver();
    try {
      await database.migrate();
      await (await import('@/lib/orders/open-books')).openBooks();
      await command(args);
    } finally {
      await database.close();
    }
  });
}

/** npm runs a script in the project's root, and says where it was called from. */
export function fromCaller(name: string): string {
  return resolve(process.env.INIT_CWD ?? '', name);
}

function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // A failed query quotes its parameters, which can be secrets. Its cause says what went wrong.
  if ('params' in error && error.cause) return explain(error.cause);
  if (error instanceof AggregateError) return error.errors.map(explain).join('\n');
  return error.cause ? `${error.message}\n  ${explain(error.cause)}` : error.message;
}
