import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { ROOT } from '../../src/sandbox/built';
import { writeOutput } from './output';

const BUNDLE = { absWorkingDir: ROOT, bundle: true, packages: 'external', format: 'esm', target: 'node20' } as const;

export async function buildCommandLine(): Promise<void> {
  const banner = { js: '#!/usr/bin/env node' };
  await build({ ...BUNDLE, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.js', platform: 'node', banner });
}

export async function buildLibrary(): Promise<void> {
  const outDir = path.join(ROOT, 'dist/core');
  fs.rmSync(outDir, { recursive: true, force: true });
  await build({ ...BUNDLE, entryPoints: ['src/core/index.ts'], outdir: outDir });
  const rootDir = path.join(ROOT, 'src/core');
  const options = { rootDir, outDir, declaration: true, emitDeclarationOnly: true, strict: true, types: [] };
  // Node's own module resolution wants file endings.
  ts.createProgram([path.join(rootDir, 'index.ts')], options).emit(undefined, (file, text) =>
    writeOutput(file, text.replace(/(['"])(\.\.?\/[^'"]+)\1/g, '$1$2.js$1')),
  );
}
