import fs from 'node:fs';
import path from 'node:path';
import { VERSION } from '../src/protocol/version';
import { CLIENT_ZIP_PATH, LUA_OUT, PLUGIN_PATH, ROOT, SCHEMA_PATH, WORKBENCH_PATH } from '../src/sandbox/built';
import { writeOutput, zip, type Files } from './build/output';

const note = (name: string): string => fs.readFileSync(path.join(ROOT, name), 'utf8').replace(/\r?\n/g, '\r\n');

// File by file, so that a config left in lua-out by a trial run cannot get in.
const files: Files = { 'INSTALL.txt': note('docs/INSTALL.txt'), 'LICENSE.txt': note('LICENSE') };
for (const file of [PLUGIN_PATH, SCHEMA_PATH, CLIENT_ZIP_PATH, WORKBENCH_PATH]) {
  files[path.relative(LUA_OUT, file).replaceAll('\\', '/')] = fs.readFileSync(file);
}
const output = path.join(LUA_OUT, `Scrutineer-${VERSION}.zip`);
writeOutput(output, zip(files));
console.log(path.relative(ROOT, output));
