import fs from 'node:fs';
import path from 'node:path';
import { GAME_EXTENSION, VEHICLE_EXTENSION, VEHICLE_PARTS } from '../src/protocol/vehicle-link';
import { CLIENT_ZIP_PATH, GUEST_PATH, PLUGIN_PATH, ROOT, SCHEMA_PATH, WORKBENCH_PATH } from '../src/sandbox/built';
import { appFiles } from './build/app';
import { compacted, transpile, transpileInterpreted } from './build/lua';
import { buildCommandLine, buildLibrary } from './build/node';
import { writeOutput, zip } from './build/output';
import { workbenchPage } from './build/workbench';
import { settingsSchema } from './docs/settings';

const vehicleFiles = Object.entries({ '.': VEHICLE_EXTENSION, ...VEHICLE_PARTS }).map(
  ([part, name]): [string, string] => [
    `lua/vehicle/extensions/${name}.lua`,
    compacted(transpileInterpreted('vehicle', part)),
  ],
);

writeOutput(PLUGIN_PATH, transpile('server'));
writeOutput(SCHEMA_PATH, `${JSON.stringify(settingsSchema(), null, 2)}\n`);
writeOutput(GUEST_PATH, transpileInterpreted('sandbox/guest'));
writeOutput(
  CLIENT_ZIP_PATH,
  zip({
    ...(await appFiles()),
    'scripts/scrutineer/modScript.lua': fs.readFileSync(path.join(ROOT, 'src/game/modScript.lua')),
    [`lua/ge/extensions/${GAME_EXTENSION}.lua`]: transpileInterpreted('game'),
    ...Object.fromEntries(vehicleFiles),
  }),
);
writeOutput(WORKBENCH_PATH, await workbenchPage());
await buildCommandLine();
await buildLibrary();
console.error('Built lua-out/Resources and lua-out/workbench.html.');
