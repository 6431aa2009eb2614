import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../src/analysis/files/input';
import { onDisk } from '../../src/cli/files';
import { clientFilesIn, type Mod } from '../../src/sandbox/built';

/** Another mod, unpacked. Its client may be a zip or a folder. */
export function loadPeer(folder: string): Mod {
  const names = onDisk(folder, () => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => fs.statSync(path.join(folder, name)).isFile());
  const read = (name: string): Buffer => fs.readFileSync(path.join(folder, name));
  const plugin = names.find((name) => /(^|\/)Server\/[^/]+\/main\.lua$/.test(name));
  const zip = names.find((name) => /(^|\/)Client\/[^/]+\.zip$/.test(name));
  const loose = names.flatMap((name) => {
    const inside = /(?:^|\/)Client\/[^/]+\/(.+\.lua)$/.exec(name)?.[1];
    return inside === undefined ? [] : [[inside, read(name).toString()] as const];
  });
  if (plugin === undefined || (zip === undefined && loose.length === 0)) {
    throw new InputError(`${folder} needs Server/NAME/main.lua and Client/NAME.zip`);
  }
  return {
    plugin: read(plugin).toString(),
    client: zip === undefined ? Object.fromEntries(loose) : clientFilesIn(read(zip)),
  };
}
