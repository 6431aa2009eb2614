import { describe, expect, it } from 'vitest';
import { arrive, newWorld } from '../support/world';

const blocked = (player) => {
  player.world.run(1);
  return player.game.call('blockedActions');
};
const OTHER_MOD = 'local f = core_input_actionFilter f.setGroup("boost", {"funBoost"}) f.addAction(0, "boost", true)';

describe('blocked actions', () => {
  it('are boost, shedding, the console and the editor, and the player is told once', () => {
    const world = newWorld();
    const ben = world.join('Ben');
    world.run(3);
    for (const line of ['pi limit 100', 'pi mode warn', 'pi mode remove']) {
      world.server.console(line);
      world.run(1);
    }
    world.server.runPlugin();
    expect(blocked(ben)).toEqual(
      expect.arrayContaining(['funBoost', 'funFling', 'forceField', 'funHinges', 'toggleConsoleNG', 'editorToggle']),
    );
    expect(blocked(ben).filter((action) => /node|motion/.test(action))).toEqual([]);
    expect(ben.chat.filter((line) => line.startsWith('Blocked'))).toEqual([
      'Blocked under the PI limit: boost and fling, shedding parts, the console, the editor.',
    ]);
  });

  it.each(['pi mode warn', 'pi mode off', 'pi exempt player Ben', 'pi admin add Ben', 'pi set blockActions []'])(
    'are lifted by "%s"',
    (line) => {
      for (const isGuest of [false, true]) {
        const ben = arrive(newWorld(), 'Ben', { isGuest });
        expect(blocked(ben)).not.toEqual([]);
        ben.world.server.console(line);
        expect(blocked(ben)).toEqual([]);
      }
    },
  );

  it('follow the setting', () => {
    const ben = arrive(newWorld({ config: { blockActions: ['SlowMotion'] } }), 'Ben');
    expect(blocked(ben)).toEqual(['faster_motion', 'slower_motion', 'toggle_slow_motion']);
  });

  it.each([
    ['leaving', (ben) => ben.leave()],
    ['leaving with no hook', (ben) => ben.game.call('setLink', false, false)],
    ['a Ctrl+L that never gets back in', (ben) => ben.reloadLua({ isLoading: true })],
  ])("end on %s, and another mod's stay", (_, leave) => {
    const ben = arrive(newWorld(), 'Ben');
    ben.game.runLua(OTHER_MOD);
    leave(ben);
    expect(blocked(ben)).toEqual(['funBoost']);
  });
});
