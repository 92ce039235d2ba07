import { dirname, relative, resolve, sep } from 'node:path';

/**
 * @typedef {object} Architecture
 * @property {string[][]} layers From top to bottom. A file imports from its own layer or a lower one.
 * @property {string[]} islands Folders that import nothing else of the project.
 */

const root = resolve(import.meta.dirname, '..');

/**
 * Says why one file may not import another, or gives null if it may.
 * @param {Architecture} architecture
 * @param {{from: string, to: string}} link Paths from the project's root.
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
 * @param {Architecture} architecture
 * @returns {import('eslint').Rule.RuleModule}
 */
export function importsRunDown(architecture) {
  return {
    create(context) {
      /** @param {import('eslint').Rule.Node} node */
      function check(node) {
        if (!('source' in node) || node.source?.type !== 'Literal') return;
        const specifier = String(node.source.value);
        if (!/^(\.|@\/)/.test(specifier)) return;
        const file = resolve(dirname(context.filename), specifier.replace(/^@/, root));
        const message = objectionTo(architecture, {
          from: projectPath(context.filename),
          to: projectPath(file),
        });
        if (message) context.report({ node, message });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportAllDeclaration: check,
        ExportNamedDeclaration: check,
      };
    },
  };
}

/** @param {string} file */
function projectPath(file) {
  return relative(root, file).replaceAll(sep, '/');
}

/** @param {string} path @param {string} name A folder, or a file without its extension. */
function isIn(path, name) {
  return path === name || path.startsWith(`${name}/`) || path.startsWith(`${name}.`);
}

/** @param {string} path @param {string[][]} layers */
function placeOf(path, layers) {
  const places = layers.flatMap((names, depth) => names.map((name) => ({ name, depth })));
  return places.find(({ name }) => isIn(path, name));
}
