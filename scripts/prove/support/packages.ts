import { existsSync, readdirSync } from 'node:fs';

/** The names of the two packages, by their folders. */
export const PACKAGES = {
  'packages/amazon-pay': 'unofficial-amazon-pay',
  'packages/sandbox': 'unofficial-amazon-pay-sandbox',
};

/** A copy has only the examples of its ways to pay. */
export function exampleNames(): string[] {
  return readdirSync('examples').filter((name) => existsSync(`examples/${name}/package.json`));
}
