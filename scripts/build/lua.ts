import path from 'node:path';
import ts from 'typescript';
import * as tstl from 'typescript-to-lua';
import { ROOT } from '../../src/sandbox/built';

/** Transpiles one folder of the source into a single Lua file, and returns its text. */
export function transpile(folder: string): string {
  let lua = '';
  const { diagnostics } = tstl.transpileProject(path.join(ROOT, 'src', folder, 'tsconfig.json'), {}, (_, text) => {
    lua = text;
  });
  if (diagnostics.length === 0) return lua.replaceAll('\r\n', '\n');
  const host = {
    getCanonicalFileName: (name: string) => name,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => '\n',
  };
  throw new Error(ts.formatDiagnostics(diagnostics, host));
}
