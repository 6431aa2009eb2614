import { circuitFile, CIRCUIT_M } from '../../scripts/simulation/laps/circuit';
import { Lapper } from '../../scripts/simulation/laps/lapper';
import { Session } from '../../scripts/simulation/laps/session';
import { Random } from '../../src/analysis/random';
import { PRESETS } from '../../src/core/rating/formula';
import { logTimeRatio, raterFor } from '../../src/core/rating/rate';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { car as specOf } from './specs';
import { withCar } from './world';

export const CLIP = { 'config/tracks/clip.json': circuitFile() };

/** Ann, an admin, in a legal car just before the line of the circuit. `to` drives on to a distance, counted over all laps. */
export function onTrack(config: object = { track: 'Clip' }, files: object = CLIP, fromM = -30) {
  const { world, ann, car } = withCar(SAMPLES.hatch, { powerCheck: 'off', ...config }, { files });
  const session = new Session(world);
  const lapper = new Lapper(new Random(1), fromM, 30);
  session.lappers.set(car.id, lapper);
  const to = (alongM) => session.runUntil(() => lapper.alongM >= alongM);
  const finishLap = (count) => to(count * CIRCUIT_M + 30);
  const voids = () => ann.chat.filter((line) => line.startsWith('Lap void'));
  return { world, ann, car, session, lapper, to, finishLap, voids };
}

export function lapFile(laps) {
  const spec = { massKg: 1300, powerKw: 130, drivetrain: 'RWD' };
  const usual = { version: 1, time: '2027-01-01T12:00:00Z', track: 'Clip', model: 'hatch', config: '', pi: 120, spec };
  return laps.map((lap) => `${JSON.stringify({ ...usual, ...lap })}\n`).join('');
}

/** Simulated laps in which grip counts half, and the quick drivers have the cars with the most of it. */
export function leagueLaps() {
  const random = new Random(3);
  const truth = raterFor({ ...PRESETS.circuit, factors: { ...PRESETS.circuit.factors, grip: 0.5 } });
  const specs = Array.from({ length: 22 }, (_, i) => specOf({ powerKw: random.between(90, 350), grip: 0.85 + i / 30 }));
  const lapsOf = (driver) =>
    specs.slice(2 * driver, 2 * driver + 8).map((spec, i) => {
      const timeS = 60 * Math.exp(logTimeRatio(spec, truth) - 0.012 * driver + random.normal(0.002));
      return { player: `P${driver}`, model: `model${2 * driver + i}`, spec, timeS };
    });
  return lapFile([0, 1, 2, 3, 4, 5, 6, 7].flatMap(lapsOf));
}
