import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';

export type Files = Record<string, Uint8Array | string>;

export function writeOutput(file: string, content: Uint8Array | string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

/** The same files give the same bytes, so launchers keep their cached copy. Zip times are local, hence no "Z". */
export function zip(files: Files): Uint8Array {
  const sorted = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  const entries = sorted.map(([name, content]) => [name, Buffer.from(content)] as const);
  return zipSync(Object.fromEntries(entries), { level: 9, mtime: new Date('2026-01-01T12:00:00') });
}
