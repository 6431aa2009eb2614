import { expect, it } from 'vitest';
import { playEvening } from '../../scripts/simulation/evening';

it('ends every evening of faults with the right cars frozen and the right tags', () => {
  const evenings = Array.from({ length: 50 }, (_, i) => ({ seed: i + 1, ...playEvening(i + 1) }));
  expect(evenings.flatMap(({ seed, problems }) => problems.map((problem) => `seed ${seed}: ${problem}`))).toEqual([]);
  expect(evenings.reduce((sum, { cars }) => sum + cars, 0)).toBeGreaterThan(200);
});
