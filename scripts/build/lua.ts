import path from 'node:path';
import ts from 'typescript';
import * as tstl from 'typescript-to-lua';
import { ROOT } from '../../src/sandbox/built';

const SOURCE = path.join(ROOT, 'src');

/** The transpiler would also bundle the files that are imported only for their types. */
function onlyWhatIsRequired(entryPath: string): tstl.Plugin {
  return {
    afterPrint(_program, _options, _host, files) {
      const byPath = new Map(files.map((file) => [path.resolve(file.fileName), file]));
      const needed = new Set([byPath.get(entryPath)]);
      for (const file of needed) {
        for (const [, name] of file?.code.matchAll(/require\("(\.[^"]*)"\)/g) ?? []) {
          const target = path.resolve(file?.fileName ?? '', '..', name);
          needed.add(byPath.get(`${target}.ts`) ?? byPath.get(path.join(target, 'index.ts')));
        }
      }
      files.splice(0, files.length, ...files.filter((file) => needed.has(file)));
    },
  };
}

/** A local is quicker to reach than a global. */
const STANDARD_LOCALS = 'local math, string, table, type = math, string, table, type\n';

/** Transpiles one folder of the source, or a part of it with a `main.ts` of its own, into the text of one Lua file. */
export function transpile(folder: string, part = '.'): string {
  let lua = '';
  const luaBundleEntry = path.join(SOURCE, folder, part, 'main.ts');
  const luaPlugins = [{ plugin: onlyWhatIsRequired(luaBundleEntry) }];
  const project = tstl.parseConfigFileWithSystem(path.join(SOURCE, folder, 'tsconfig.json'), { luaPlugins });
  const roots = [luaBundleEntry, ...project.fileNames.filter((name) => name.endsWith('.d.ts'))];
  const { diagnostics } = tstl.transpileFiles(roots, { ...project.options, luaBundleEntry }, (_, text) => {
    lua = text;
  });
  if (diagnostics.length === 0) return STANDARD_LOCALS + lua.replaceAll('\r\n', '\n');
  const host = {
    getCanonicalFileName: (name: string) => name,
    getCurrentDirectory: () => ROOT,
    getNewLine: () => '\n',
  };
  throw new Error(ts.formatDiagnostics(diagnostics, host));
}

const INTERPRET_THIS_FILE = 'if (rawget(_G, "jit") or {}).off then jit.off(true, true) end\n';

/**
 * For LuaJIT, with its compiler off. Our work in the game comes in short bursts, which take four times longer to
 * compile than to interpret. And in the LuaJIT of March 2022, a compiled `pairs` loop can repeat one key for ever.
 */
export function transpileInterpreted(folder: string, part?: string): string {
  return INTERPRET_THIS_FILE + transpile(folder, part);
}

/** Without indents and comments, but line for line. The game parses a vehicle's Lua within one frame at each spawn. */
export function compacted(lua: string): string {
  return lua.replace(/^ *(--(?!\[\[).*)?/gm, '');
}
