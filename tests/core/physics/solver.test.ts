import { describe, expect, it } from 'vitest';
import { closedFormFigures } from '../../../scripts/accuracy/solver';
import { bodyOf, DRY_TARMAC } from '../../../src/core/physics/body';
import { lapOfBends, standingStart } from '../../../src/core/physics/course';
import { predict } from '../../../src/core/physics/predict';
import { lapTimeS, speedProfileMs } from '../../../src/core/physics/solver';
import { car } from '../../support/specs';

const body = (change?) => bodyOf(car(change), DRY_TARMAC);

describe('the solver', () => {
  it.each(closedFormFigures())('matches the closed form: $label', ({ value }) => {
    expect(value).toBeLessThan(0.5);
  });

  it('settles at top speed on a circle too wide to matter', () => {
    const speeds = speedProfileMs(body(), lapOfBends([[5000, 90, 0]]));
    expect(speeds[0] / predict(car()).topSpeedMs).toBeCloseTo(1, 2);
  });

  it('gives a lap the same time wherever its line is drawn', () => {
    const bends = [
      [20, 180, 600],
      [200, 90, 50],
      [60, 90, 300],
    ];
    expect(lapTimeS(body(), lapOfBends([bends[1], bends[2], bends[0]]))).toBeCloseTo(
      lapTimeS(body(), lapOfBends(bends)),
      6,
    );
  });

  it('is slower uphill and quicker downhill', () => {
    const level = standingStart(400);
    const timeOn = (slope) => lapTimeS(body(), { ...level, slopes: level.slopes.map(() => slope) });
    expect(timeOn(0.1)).toBeGreaterThan(timeOn(0) + 0.5);
    expect(timeOn(-0.1)).toBeLessThan(timeOn(0) - 0.5);
  });

  it("caps a tall vehicle's cornering where it would tip", () => {
    const [speedMs] = speedProfileMs(body({ cgHeightM: 1.6, trackWidthM: 1.6 }), lapOfBends([[50, 360, 0]]));
    expect(speedMs ** 2 / 50 / 9.81).toBeCloseTo(0.5, 5);
  });
});
