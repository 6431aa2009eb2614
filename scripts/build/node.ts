import path from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../src/sandbox/built';

export async function buildCommandLine(): Promise<void> {
  await build({
    entryPoints: [path.join(ROOT, 'src/cli/main.ts')],
    outfile: path.join(ROOT, 'dist/cli.js'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    banner: { js: '#!/usr/bin/env node' },
  });
}
