import { defineConfig } from 'drizzle-kit';

// `npm run db:generate` runs this once for each dialect.
const isPostgres = Boolean(process.env.DATABASE_URL);

export default defineConfig({
  dialect: isPostgres ? 'postgresql' : 'sqlite',
  schema: './db/schema/*.ts',
  out: process.env.MIGRATIONS_FOLDER ?? `./db/migrations/${isPostgres ? 'postgres' : 'sqlite'}`,
  casing: 'snake_case',
});
