import { expect, it } from 'vitest';
import { playEvening } from '../../scripts/simulation/evening';
import { Guest, sharedGuest } from '../../src/sandbox/runtime/guest';

it('ends every evening of faults with the right cars frozen, the right tags and the right laps', () => {
  const evenings = Array.from({ length: 25 }, (_, i) => ({ seed: i + 1, ...playEvening(i + 1) }));
  expect(evenings.flatMap(({ seed, problems }) => problems.map((problem) => `seed ${seed}: ${problem}`))).toEqual([]);
  expect(evenings.reduce((sum, { cars }) => sum + cars, 0)).toBeGreaterThan(100);
  expect(evenings.reduce((sum, { laps }) => sum + laps, 0)).toBeGreaterThan(25);
});

it.each([5461, 7242])('catches the cheat of seed %i, who drives many cars at five frames a second', (seed) => {
  expect(playEvening(seed).problems).toEqual([]);
});

/** Every packet, log line, message to the app and file of one evening. */
function transcript(seed, tableOrder) {
  const lines = [];
  const [serverGuest, gameGuest] = ['server', 'game'].map((role) => new Guest(sharedGuest(role).runtime));
  for (const guest of [serverGuest, gameGuest])
    guest.onEffects = (effects) => lines.push(...effects.map((effect) => JSON.stringify(effect)));
  const { server } = playEvening(seed, { serverGuest, gameGuest, tableOrder }).world;
  lines.push(...server.files().map((file) => server.read(file)));
  for (const guest of [serverGuest, gameGuest]) guest.close();
  return lines;
}

it.each([1, 2])('plays seed %i alike byte for byte, in whatever order Lua walks its tables', (seed) => {
  const usual = transcript(seed);
  expect(usual.length).toBeGreaterThan(50);
  for (const order of ['rising', 'falling']) expect(transcript(seed, order)).toEqual(usual);
});
