import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Guest } from '../../../src/sandbox/runtime/guest';
import { readWhen } from '../../../src/server/config/when';
import { HAS } from '../../support/needs';
import { arrive, newWorld, rulesOf } from '../../support/world';

const RALLY = { name: 'Rally night', when: 'Friday 22:00–02:00', limit: 'B', formula: 'rally' };

/** 8 January 2027 is a Friday. */
const at = (day, hour, minute = 0) => new Date(2027, 0, day, hour, minute);

function scheduled(startsAt, schedule = [RALLY]) {
  const world = newWorld({ config: { schedule, admins: ['Ann'] }, startsAt });
  const jumpTo = (date) => {
    world.server.call('setWallClock', date.getTime() / 1000);
    world.run(1);
  };
  return { world, jumpTo, now: () => [rulesOf(world).limit, rulesOf(world).formula] };
}

describe('a scheduled event', () => {
  it('is announced, starts and ends on time, across midnight', () => {
    const { world, now, jumpTo } = scheduled(at(8, 21, 44));
    const ann = arrive(world, 'Ann');
    expect(ann.say('/pi next')).toEqual([
      'Rally night, 2027-01-08 22:00–02:00 server time: PI ≤ B, rally.',
      'Rally night, 2027-01-15 22:00–02:00 server time: PI ≤ B, rally.',
    ]);
    world.run(16 * 60 - 3, 1);
    expect(now()).toEqual([199, 'circuit']);
    world.run(1);
    expect(now()).toEqual([299, 'rally']);
    jumpTo(at(9, 1, 59));
    expect(now()).toEqual([299, 'rally']);
    world.run(60, 1);
    world.run(0.5);
    expect(now()).toEqual([199, 'circuit']);
    expect(ann.chat.slice(2)).toEqual([
      ...[15, 5, 1].map((minutes) => `Rally night starts in ${minutes} min: PI ≤ B, rally.`),
      'Rally night is on until 02:00: PI ≤ B, rally.',
      'The limit is 299 (class B), formula rally.',
      'Rally night is over.',
      'The limit is 199 (class C), formula circuit.',
    ]);
  });

  it('is in force at once after a restart in the middle of it', () => {
    expect(scheduled(at(9, 1, 30)).now()).toEqual([299, 'rally']);
  });

  it("keeps an admin's limit for that run only, through a restart", () => {
    const { world, now, jumpTo } = scheduled(at(8, 23));
    expect(world.server.console('pi limit 250')).toContain('This lasts until "Rally night" ends.');
    world.restart();
    expect(now()).toEqual([250, 'rally']);
    jumpTo(at(9, 3));
    expect(now()).toEqual([199, 'circuit']);
    jumpTo(at(15, 23));
    expect(now()).toEqual([299, 'rally']);
  });

  it('yields to a dated one, and can be one line of text', () => {
    const { now, jumpTo } = scheduled(at(8, 22, 45), [
      'Fri, Sat 22:30-23:30, limit C, wet',
      { name: 'Cup', when: '2027-01-08 20:00-23:00', limit: 50 },
    ]);
    expect(now()).toEqual([50, 'circuit']);
    jumpTo(at(8, 23, 5));
    expect(now()).toEqual([199, 'wet']);
  });

  it('yields to a later one in the list that begins with it, however long the list', () => {
    const schedule = Array.from({ length: 100 }, (_, i) => `daily 20:00-22:00, limit ${101 + i}`);
    const { world, now } = scheduled(at(8, 21), schedule);
    world.run(1);
    expect(now()).toEqual([200, 'circuit']);
    const shown = arrive(world, 'Ann').say('/pi next');
    expect(shown.map((line) => /≤ (\d+)/.exec(line)[1])).toEqual(['101', '102', '103', '104', '105']);
  });

  it('is announced a day ahead while its last run is on', () => {
    const config = { schedule: ['daily 20:00-22:00, limit B, name Cup'], announceMinutes: [1380] };
    const world = newWorld({ config, startsAt: at(8, 20, 59) });
    const ann = arrive(world, 'Ann');
    world.run(60, 1);
    expect(ann.chat).toEqual(['Cup starts in 1380 min: PI ≤ B.']);
  });

  it.skipIf(!HAS['lua5.3']).each(['2027-03-27', '2027-10-30'])(
    'keeps its hours when the clocks change after %s',
    (day) => {
      vi.stubEnv('TZ', 'CET-1CEST,M3.5.0,M10.5.0/3');
      const serverGuest = new Guest('lua5.3');
      vi.unstubAllEnvs();
      onTestFinished(() => serverGuest.close());
      const config = { schedule: ['daily 22:00-05:00, limit B'] };
      const world = newWorld({ config, serverGuest, startsAt: new Date(`${day}T12:00Z`) });
      const shown = arrive(world, 'Ann').say('/pi next');
      expect(shown.map((line) => / (\S+) server time/.exec(line)[1])).toEqual(Array(5).fill('22:00–05:00'));
    },
  );

  it('can name a track, which a command changes for that run only', () => {
    const { world, jumpTo } = scheduled(at(8, 23), ['Friday 22:00-02:00, track Old mill']);
    expect(world.server.console('pi next')).toContain('server time: Old mill.');
    expect(world.server.console('pi set track Docks')).toContain('This lasts until');
    jumpTo(at(9, 3));
    expect(world.server.console('pi get track')).toBe('track is "off".');
  });

  it.each([
    'Friday',
    'Fryday 20:00-22:00',
    '20:00-22:00',
    'Friday 25:00-26:00',
    'Friday 20:61-22:00',
    '2027-02-29 20:00-22:00',
    'Friday 8pm-10pm',
    7,
  ])('refuses the time %s', (when) =>
    expect(readWhen(when, 'when').error).toContain('when must be like "Friday 20:00-22:00"'),
  );
});
