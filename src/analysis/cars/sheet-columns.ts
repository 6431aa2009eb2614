import { plainLine } from '../../core/data/text';
import { WATTS_PER_HP, WATTS_PER_PS } from '../../core/physics/constants';
import type { Drivetrain, Transmission } from '../../core/spec';
import type { Quantity } from '../files/cell-numbers';
import { InputError } from '../files/input';

export interface NumberColumn extends Quantity {
  /** What the value is for, once multiplied by `scale`. */
  key: SheetNumber;
  scale: number;
  /** Folded; the first is the label's. */
  headers: string[];
}

export type SheetNumber =
  | 'powerKw'
  | 'massKg'
  | 'torqueNm'
  | 'grip'
  | 'brakingG'
  | 'stoppingM'
  | 'dragAreaM2'
  | 'downforceAreaM2'
  | 'brakeTorqueNm'
  | 'noLoadGrip';

function column(
  key: SheetNumber,
  label: string,
  [min, max]: number[],
  names: string[],
  units: string[],
  scale = 1,
): NumberColumn {
  const headers = [
    label.replaceAll('_', ''),
    ...names.flatMap((name) => units.flatMap((unit) => [name + unit, `${name}in${unit}`])),
  ];
  return { key, label, min, max, scale, headers, unit: new RegExp(`(${units.join('|')})$`, 'i') };
}

export const POWER_NAMES = ['power', 'maxpower', 'peakpower', 'enginepower'];
export const MASS_NAMES = ['mass', 'weight', 'drymass', 'dryweight', 'curbweight', 'kerbweight'];

/** Where several give the same thing, the first that has a value counts. */
export const NUMBER_COLUMNS: NumberColumn[] = [
  column('powerKw', 'power_kw', [0.1, 1e5], [...POWER_NAMES, ''], ['kw']),
  column('powerKw', 'power_hp', [0.1, 1e5], [...POWER_NAMES, ''], ['bhp', 'hp', 'horsepower'], WATTS_PER_HP / 1000),
  column('powerKw', 'power_ps', [0.1, 1e5], [...POWER_NAMES, ''], ['ps', 'cv'], WATTS_PER_PS / 1000),
  column('massKg', 'mass_kg', [10, 1e6], [...MASS_NAMES, ''], ['kg']),
  column('massKg', 'mass_lb', [22, 2e6], [...MASS_NAMES, ''], ['lbs', 'lb'], 0.45359237),
  column('torqueNm', 'torque_nm', [0, 1e6], ['torque', 'maxtorque'], ['nm']),
  column('torqueNm', 'torque_lbft', [0, 1e6], ['torque', 'maxtorque'], ['lbft', 'ftlb'], 1.355818),
  column('grip', 'grip', [0.01, 100], ['grip'], ['g']),
  column('brakingG', 'braking_g', [0.01, 100], ['braking', 'brakes'], ['g']),
  column(
    'stoppingM',
    'brake_100_0_m',
    [1, 900],
    ['brake1000', 'braking1000', '1000', '1000kmh', 'brakingdistance'],
    ['m'],
  ),
  column('dragAreaM2', 'drag_area_m2', [0, 1e6], ['dragarea', 'cda'], ['m2', '']),
  column('downforceAreaM2', 'downforce_area_m2', [-1e6, 1e6], ['downforcearea', 'cla'], ['m2', '']),
  column('brakeTorqueNm', 'brake_torque_nm', [0, 1e7], ['braketorque'], ['nm']),
  column('noLoadGrip', 'no_load_grip', [0, 100], [], ['']),
];

export const DRIVETRAIN_HEADERS = ['drivetrain', 'drive', 'driveline', 'drivenwheels', 'drivetype'];
export const TRANSMISSION_HEADERS = ['transmission', 'gearbox'];
export const NAME_HEADERS = ['name', 'car', 'carname', 'vehicle', 'vehiclename'];

/** "6x4" is six wheels, four of them driven. */
export function drivetrainIn(cell: string): Drivetrain {
  const text = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace('×', 'x');
  const [, wheels = '', driven = ''] = /^(\d+)x(\d+)$/.exec(text) ?? [];
  if (Number(driven) > 0 && Number(driven) <= Number(wheels)) return wheels === driven ? 'AWD' : 'RWD';
  if (/^(fwd|ff|front(wheel(drive)?)?)$/.test(text)) return 'FWD';
  if (/^(rwd|fr|mr|rr|rear(wheel(drive)?)?)$/.test(text)) return 'RWD';
  if (/^(awd|[468]wd|(all|four)(wheel(drive)?)?)$/.test(text)) return 'AWD';
  throw new InputError(`drivetrain "${plainLine(cell, 30)}" is not FWD, RWD, AWD, 4WD or a form like 6x4`);
}

// "Other" is the game's word for an electric car's single gear.
const TRANSMISSION_WORDS: [RegExp, Transmission][] = [
  [/dct|dsg|pdk|dual|twin/, 'dct'],
  [/seq/, 'sequential'],
  [/cvt|continuous/, 'cvt'],
  [/auto|^\d*\s*at?$/, 'automatic'],
  [/manual|^\d*\s*mt?$/, 'manual'],
  [/direct|electric|single|other/, 'direct'],
];

export function transmissionIn(cell: string): Transmission {
  const found = TRANSMISSION_WORDS.find(([words]) => words.test(cell.normalize('NFKC').toLowerCase()));
  if (found !== undefined) return found[1];
  throw new InputError(
    `transmission "${plainLine(cell, 30)}" is not manual, automatic, DCT, sequential, CVT or direct`,
  );
}
