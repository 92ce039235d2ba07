import { dirname, relative, resolve, sep } from 'node:path';
import { ownersOf, REGISTRY } from '../bin/ways.js';

/**
 * @typedef {object} Architecture
 * @property {string[][]} layers From top to bottom. A file imports from its own layer or a lower one.
 * @property {string[]} islands Folders that import nothing else of the project.
 */

/** @typedef {{from: string, to: string}} Link Paths from the project's root. */
/** @typedef {Pick<import('../bin/ways.js').RegisteredWay, 'id' | 'needs'>} Way */

const root = resolve(import.meta.dirname, '..');

/**
 * Says why one file may not import another, or gives null if it may.
 * @param {Architecture} architecture
 * @param {Link} link
 */
function objectionTo({ layers, islands }, { from, to }) {
  const island = islands.find((folder) => isIn(from, folder));
  if (island) return isIn(to, island) ? null : `${island} imports nothing else of the project.`;

  const [source, target] = [placeOf(from, layers), placeOf(to, layers)];
  if (!source) return `${from} has no layer. Give it one in eslint.config.js.`;
  if (!target) return `${to} is in none of the layers in eslint.config.js.`;
  if (target.depth >= source.depth) return null;
  return `Imports run down only, and ${target.name} is above ${source.name}.`;
}

/**
 * The same for the folders of the ways to pay, which must be free to go.
 * @param {Way[]} ways
 * @param {Link} link
 */
function objectionOfWays(ways, { from, to }) {
  if (from === REGISTRY) return null;
  const ids = ways.map(({ id }) => id);
  const allowed = new Set(ownersOf(from, ids));
  // A set also goes through what is added meanwhile, so this finds the needs of needs.
  for (const id of allowed) {
    for (const need of ways.find((way) => way.id === id)?.needs ?? []) allowed.add(need);
  }
  // The slash is for a folder that is imported by its index.
  const way = ownersOf(`${to}/`, ids).find((id) => !allowed.has(id));
  return way
    ? `${to} is part of ${way}. Go by the registry, or move this into a folder named ${way}.`
    : null;
}

/** @param {Architecture} architecture */
export function importsRunDown(architecture) {
  return ruleOf((link) => objectionTo(architecture, link));
}

/** @param {Way[]} ways */
export function waysComeOut(ways) {
  return ruleOf((link) => objectionOfWays(ways, link));
}

/**
 * A path that is worked out at run time, as by a loader, is not looked at.
 * @param {(link: Link) => string | null} objection
 * @returns {import('eslint').Rule.RuleModule}
 */
function ruleOf(objection) {
  return {
    create(context) {
      /** @param {import('eslint').Rule.Node} node */
      function check(node) {
        if (!('source' in node) || node.source?.type !== 'Literal') return;
        const specifier = String(node.source.value);
        if (!/^(\.|@\/)/.test(specifier)) return;
        const file = resolve(dirname(context.filename), specifier.replace(/^@/, root));
        const message = objection({ from: projectPath(context.filename), to: projectPath(file) });
        if (message) context.report({ node, message });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
        TSImportType: check,
      };
    },
  };
}

/** @param {string} file */
function projectPath(file) {
  return relative(root, file).replaceAll(sep, '/');
}

/**
 * @param {string} path
 * @param {string} name A folder, or a file without its extension. A `*` stands for any one folder.
 */
function isIn(path, name) {
  return new RegExp(`^${name.replaceAll('.', '\\.').replace('*', '[^/]+')}($|[/.])`).test(path);
}

/**
 * The longest name counts, so a file can lie in another layer than its folder.
 * @param {string} path
 * @param {string[][]} layers
 */
function placeOf(path, layers) {
  const places = layers.flatMap((names, depth) => names.map((name) => ({ name, depth })));
  return places
    .filter(({ name }) => isIn(path, name))
    .sort((a, b) => b.name.length - a.name.length)[0];
}
