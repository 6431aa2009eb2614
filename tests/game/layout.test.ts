import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { CLIENT_ZIP_PATH } from '../../src/sandbox/built';
import { arrive, newWorld } from '../support/world';

const appsOf = (player) => {
  player.world.run(5);
  return player.game.call('layoutApps');
};

describe('the app in the layout', () => {
  it('is added once, and not again after the player removes it', () => {
    const world = newWorld();
    const ann = arrive(world, 'Ann');
    expect(appsOf(ann)).toEqual(['scrutineerApp']);
    expect(appsOf(ann.reloadLua())).toEqual(['scrutineerApp']);
    expect(appsOf(arrive(world, 'Ann again', { userFiles: ann.game.call('userFiles') }))).toEqual([]);
  });

  it.each([{ type: 'radial' }, { type: 'unicycle' }, { type: 'menu' }, { isReadOnly: true }])(
    'waits while the layout is %o',
    (layout) => {
      const ann = newWorld().join('Ann');
      ann.game.call('setLayout', layout);
      expect(appsOf(ann)).toEqual([]);
      ann.game.call('setLayout', { type: 'beammp', isReadOnly: false });
      ann.world.run(60, 1);
      expect(appsOf(ann)).toEqual(['scrutineerApp']);
    },
  );

  it('is left out if the server says so', () => {
    expect(appsOf(arrive(newWorld({ config: { addApp: false } }), 'Ann'))).toEqual([]);
  });

  it('survives broken preferences', () => {
    expect(appsOf(arrive(newWorld(), 'Ann', { userFiles: { '/settings/scrutineer.json': '{"panel": 5' } }))).toEqual([
      'scrutineerApp',
    ]);
  });
});

describe('the client zip', () => {
  it('has the layout that the game wants, and is small', () => {
    const zip = fs.readFileSync(CLIENT_ZIP_PATH);
    const files = unzipSync(zip);
    expect(Object.keys(files)).toEqual([
      'lua/ge/extensions/scrutineer.lua',
      ...['Live', 'Probe', 'RunningGear', 'Selftest', 'Vehicle'].map(
        (name) => `lua/vehicle/extensions/scrutineer${name}.lua`,
      ),
      'scripts/scrutineer/modScript.lua',
      ...['app.js', 'app.json', 'app.png'].map((name) => `ui/modules/apps/Scrutineer/${name}`),
    ]);
    expect(files['ui/modules/apps/Scrutineer/app.js'].length).toBeLessThanOrEqual(40_000);
    expect(zip.length).toBeLessThanOrEqual(250_000);
  });
});
