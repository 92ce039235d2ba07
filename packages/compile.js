import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const root = resolve(import.meta.dirname, '..');
const TESTS = /(\.test|testing)\.tsx?$/;

/**
 * Compiles a folder of the project, less its tests, file for file into JavaScript and types.
 * Gives what each file exports, by its path within the folder.
 * @param {string} folder
 * @param {string} outDir
 */
export function compile(folder, outDir) {
  const rootDir = join(root, folder);
  const files = readdirSync(rootDir, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && !TESTS.test(file))
    .sort();
  const { options } = ts.convertCompilerOptionsFromJson(
    readJson('tsconfig.json').compilerOptions,
    root,
  );
  const program = ts.createProgram(
    files.map((file) => join(rootDir, file)),
    // `npm test` checks the types, so this need not do it a second time.
    {
      ...options,
      rootDir,
      outDir,
      noEmit: false,
      incremental: false,
      declaration: true,
      noCheck: true,
      typeRoots: [join(root, 'node_modules/@types')],
    },
  );

  rmSync(outDir, { recursive: true, force: true });
  const { diagnostics } = program.emit(undefined, (file, text) =>
    ts.sys.writeFile(file, withExtensions(text, join(rootDir, relative(outDir, dirname(file))))),
  );
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return new Map(
    files.map((file) => [file.replaceAll('\\', '/'), exportsOf(program, join(rootDir, file))]),
  );
}

/**
 * Node, unlike a bundler, does not guess a file's extension or a folder's index.
 * @param {string} code
 * @param {string} folder Where its source lies.
 */
function withExtensions(code, folder) {
  const imports = ts
    .preProcessFile(code)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
  return imports.reduceRight((text, { fileName, end }) => {
    const ending = existsSync(join(folder, fileName, 'index.ts')) ? '/index.js' : '.js';
    return text.slice(0, end + 1) + ending + text.slice(end + 1);
  }, code);
}

/** @param {ts.Program} program @param {string} file */
function exportsOf(program, file) {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : [])
    .filter(({ flags }) => !(flags & ts.SymbolFlags.Alias))
    .map(({ name, flags }) => ({ name, isValue: Boolean(flags & ts.SymbolFlags.Value) }));
}

/** @param {string} file */
function readJson(file) {
  return JSON.parse(readFileSync(join(root, file), 'utf8'));
}
