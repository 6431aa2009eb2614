import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';

function findRoot(folder: string): string {
  return fs.existsSync(path.join(folder, 'package.json')) ? folder : findRoot(path.dirname(folder));
}

/** The package's folder, whether this runs from the source or from the bundled command line. */
export const ROOT = findRoot(path.dirname(fileURLToPath(import.meta.url)));
export const LUA_OUT = path.join(ROOT, 'lua-out');
export const RESOURCES = path.join(LUA_OUT, 'Resources');
export const PLUGIN_PATH = path.join(RESOURCES, 'Server', 'Scrutineer', 'main.lua');
export const SCHEMA_PATH = path.join(PLUGIN_PATH, '..', 'config', 'config.schema.json');
export const CLIENT_ZIP_PATH = path.join(RESOURCES, 'Client', 'Scrutineer.zip');
export const WORKBENCH_PATH = path.join(LUA_OUT, 'workbench.html');
export const GUEST_PATH = path.join(ROOT, 'dist', 'sandbox.lua');

/** A mod as an admin installs it: the plugin's script, and the text files of the client zip by path. */
export interface Mod {
  plugin: string;
  client: Record<string, string>;
}

export function clientFilesIn(zip: Uint8Array): Mod['client'] {
  const entries = Object.entries(unzipSync(zip)).filter(([name]) => !name.endsWith('.png'));
  return Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]));
}

let built: Mod | undefined;

export function builtMod(): Mod {
  built ??= { plugin: fs.readFileSync(PLUGIN_PATH, 'utf8'), client: clientFilesIn(fs.readFileSync(CLIENT_ZIP_PATH)) };
  return built;
}
