import { decimal, oneOf, whole } from './data/readers';
import { fail, ok, type Result } from './data/result';
import { WATTS_PER_HP } from './physics/constants';
import type { Drivetrain, PartialSpec, Transmission } from './spec';

const readDrivetrain = oneOf(['FWD', 'RWD', 'AWD', '4WD'] as const);
const readTransmission = oneOf(['manual', 'automatic', 'dct', 'sequential', 'cvt', 'other'] as const);

/** The game's label for a drivetrain. "6x4" is six wheels, four of them driven. */
export function drivetrainOfLabel(label: unknown): Drivetrain | undefined {
  const named = readDrivetrain(label, '');
  if (named.ok) return named.value === '4WD' ? 'AWD' : named.value;
  const counts = typeof label === 'string' ? label.toLowerCase().split('x') : [];
  if (counts.length !== 2) return undefined;
  const [wheels, driven] = counts.map((count) => whole(1, 100)(count, ''));
  if (!wheels.ok || !driven.ok || driven.value > wheels.value) return undefined;
  return driven.value === wheels.value ? 'AWD' : 'RWD';
}

/** "Other" is the game's word for an electric car's single gear. */
function transmissionOfLabel(label: unknown): Transmission | undefined {
  const named = readTransmission(label, '');
  if (!named.ok) return undefined;
  return named.value === 'other' ? 'direct' : named.value;
}

/**
 * What the figures of the game's `info_<config>.json` say of a build; `completeSpec` makes an estimate of it.
 * A figure that is no use counts as missing, and a missing drivetrain as RWD.
 */
export function specOfInfo(info: Readonly<Record<string, unknown>>): Result<PartialSpec> {
  const figure = (key: string, min: number, max: number): number | undefined => {
    const read = decimal(min, max)(info[key], key);
    return read.ok ? read.value : undefined;
  };
  const massKg = figure('Weight', 1, 1e7);
  if (massKg === undefined) return fail('it has no figure for Weight');
  const kgPerHp = figure('Weight/Power', 0.1, 1e4);
  const powerHp = figure('Power', 0.1, 1e8) ?? (kgPerHp === undefined ? undefined : massKg / kgPerHp);
  if (powerHp === undefined) return fail('it has no figure for Power');
  return ok({
    massKg,
    powerKw: (powerHp * WATTS_PER_HP) / 1000,
    drivetrain: drivetrainOfLabel(info.Drivetrain) ?? 'RWD',
    transmission: transmissionOfLabel(info.Transmission),
    grip: figure('Braking G', 0.01, 100),
    torqueNm: figure('Torque', 0, 1e9),
  });
}
