/**
 * @typedef {Partial<Record<typeof LISTS[number], Record<string, string>>>} Manifest
 * @typedef {{ packages: Record<string, Manifest> }} Lock
 */

const LISTS = /** @type {const} */ ([
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
]);

/**
 * Takes the libraries that only the code that is gone has imported out of the manifest, and out of
 * the lockfile with all that they alone brought along. It needs no network, as npm would.
 * @param {Manifest} manifest
 * @param {Lock} lock
 * @param {{ gone: string, kept: string }} code
 */
export function withoutLibraries(manifest, lock, { gone, kept }) {
  const before = reachable(lock);
  for (const list of LISTS) {
    for (const name of Object.keys(manifest[list] ?? {})) {
      const library = name.replace(/^@types\//, '');
      if (!imports(gone, library) || imports(kept, library)) continue;
      delete manifest[list]?.[name];
      delete lock.packages['']?.[list]?.[name];
    }
  }
  const after = reachable(lock);
  for (const folder of before) if (!after.has(folder)) delete lock.packages[folder];
}

/** @param {string} code @param {string} library */
function imports(code, library) {
  return code.includes(`'${library}'`) || code.includes(`'${library}/`);
}

/** @param {Lock} lock */
function reachable({ packages }) {
  const folders = new Set(['']);
  for (const folder of folders) {
    for (const name of LISTS.flatMap((list) => Object.keys(packages[folder]?.[list] ?? {}))) {
      const found = resolve(name, folder, packages);
      if (found) folders.add(found);
    }
  }
  return folders;
}

/**
 * As Node does: in the folder's own node_modules, and then in each one above it.
 * @param {string} name
 * @param {string} folder
 * @param {Lock['packages']} packages
 * @returns {string | undefined}
 */
function resolve(name, folder, packages) {
  const candidate = `${folder && `${folder}/`}node_modules/${name}`;
  if (candidate in packages) return candidate;
  const above = folder.slice(0, Math.max(folder.lastIndexOf('/node_modules/'), 0));
  return folder ? resolve(name, above, packages) : undefined;
}
