import { circuitFile, CIRCUIT_M } from '../../scripts/simulation/laps/circuit';
import { Lapper } from '../../scripts/simulation/laps/lapper';
import { Session } from '../../scripts/simulation/laps/session';
import { Random } from '../../src/analysis/random';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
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
