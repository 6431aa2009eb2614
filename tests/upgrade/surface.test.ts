import { describe, expect, it } from 'vitest';
import { playEvening } from '../../scripts/upgrade/evening';
import { cliSurface, librarySurface, pluginSurface } from '../../scripts/upgrade/surface';
import { ROOT } from '../../src/sandbox/built';
import { cliIn } from '../support/cli';
import { OLD } from '../support/release';

const goneFrom = (now, then) => then.filter((name) => !now.includes(name));

describe('a program written against 1.0 still finds', () => {
  it("the library's exports, and the keys of what they return", async () => {
    expect(goneFrom(await librarySurface(ROOT), OLD.library)).toEqual([]);
  });

  it("the command line's commands, flags and JSON keys", () => {
    expect(goneFrom(cliSurface(ROOT, cliIn(OLD.tools).folder), OLD.cli)).toEqual([]);
  });

  it("the plugin's commands, and the keys of its events and its log", () => {
    const formulas = ['league.json', 'harbour.json'].map((name) => [name, OLD.server[`config/${name}`]]);
    const world = playEvening(Object.fromEntries(formulas));
    expect([goneFrom(pluginSurface(world), OLD.plugin), world.faults]).toEqual([[], []]);
  });
});
