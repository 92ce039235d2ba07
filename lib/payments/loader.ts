/**
 * How a layer gets its part of a way without importing it by name. `load` imports a path that has
 * the id in it. Keep the extension there: bundlers find the candidates by it.
 */
export function loader<Part>(load: (id: string) => Promise<Part>): (id: string) => Promise<Part> {
  const loaded = new Map<string, Promise<Part>>();
  return (id) => {
    const part = loaded.get(id) ?? load(id);
    loaded.set(id, part);
    return part;
  };
}
