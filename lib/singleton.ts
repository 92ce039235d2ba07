/** One value a process, although Next loads a module once for each of its bundles. */
export function singleton<T>(name: string, create: () => T): T {
  // globalThis has no index signature; each name is only ever used with one type.
  const values = globalThis as unknown as Record<symbol, T | undefined>;
  return (values[Symbol.for(`storefront.${name}`)] ??= create());
}
