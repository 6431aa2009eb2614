import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../src/sandbox/built';
import { bundleForBrowser } from './browser';

const TARGET = ['es2022'];

/** The page with its script, styles and worker inside. */
export async function workbenchPage(): Promise<string> {
  const WORKER_SOURCE = JSON.stringify(await bundleForBrowser('src/workbench/worker.ts', TARGET));
  const script = await bundleForBrowser('src/workbench/main.ts', TARGET, { WORKER_SOURCE });
  const page = fs.readFileSync(path.join(ROOT, 'src/workbench/index.html'), 'utf8').replaceAll('\r\n', '\n');
  return page.replace('<!-- script -->', () => `<script>${script}</script>`);
}
