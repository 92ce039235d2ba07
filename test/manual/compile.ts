import { resolve } from 'node:path';
import ts from 'typescript';

/** The type errors in these files, with the project as it would be if they had these texts. */
export function typeErrors(files: Map<string, string>): string[] {
  const texts = new Map([...files].map(([path, text]) => [resolve(path), text]));
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, resolve());
  const settings = { ...options, incremental: false, pathsBasePath: resolve() };

  const host = ts.createCompilerHost(settings);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], settings, host);

  return [...texts.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
