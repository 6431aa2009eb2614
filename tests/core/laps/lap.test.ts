import { expect, it } from 'vitest';
import { completeSpec } from '../../../src/core/assume';
import { lapLine, readLap } from '../../../src/core/laps/lap';
import { lapTimeText } from '../../../src/core/laps/time-text';

const spec = completeSpec({ massKg: 1200, powerKw: 150, drivetrain: 'RWD' });
const lap = {
  version: 1,
  time: '2027-01-04T12:00:00Z',
  track: 'Ring',
  player: 'A "b"',
  model: 'm',
  config: '',
  pi: 150,
  timeS: 61.5,
  spec,
};

it('reads its own line, and says what is wrong with another', () => {
  const readBack = (given) => readLap(JSON.parse(lapLine(given)), '');
  expect(readBack(lap)).toEqual({ ok: true, value: lap });
  expect(readBack({ ...lap, version: 2 }).error).toMatch(/upgrade/);
  expect(readBack({ ...lap, timeS: 0 }).error).toMatch(/timeS/);
});

it('writes times to the millisecond', () => {
  expect([5.0071, 59.9996, 3723.4].map(lapTimeText)).toEqual(['0:05.007', '1:00.000', '62:03.400']);
});
