import { KG_PER_LB, WATTS_PER_HP, WATTS_PER_PS } from '../../core/physics/constants';
import type { Quantity } from '../files/cell-numbers';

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

/** One way to give a figure. Its label is the column's role. */
export interface NumberColumn extends Quantity {
  /** Makes it the figure. */
  scale: number;
  /** Folded headers that need no guess; the first is the label's. */
  headers: string[];
  units: string[];
  /** What a wordy header's words must say, besides the unit. */
  says?: RegExp;
}

export interface Figure {
  key: SheetNumber;
  /** Where a sheet has several, the first that has a value counts. */
  columns: NumberColumn[];
  /** Words that make a header mean something else. */
  never?: RegExp;
}

const M_PER_FT = 0.3048;
const KMH_PER_MPH = 1.609344;

function column(
  label: string,
  [min, max]: number[],
  names: string[],
  units: string,
  says?: RegExp,
  scale = 1,
): NumberColumn {
  const unitList = units.split('|');
  const headers = [
    label.replaceAll('_', ''),
    ...names.flatMap((name) => unitList.flatMap((unit) => [name + unit, `${name}in${unit}`])),
  ];
  const unit = new RegExp(`(?<![a-z])(${units.replace('lbft|ftlb', 'lbf?s?.?ft|ft.?lbs?')})\\.?$`, 'i');
  return { label, min, max, scale, headers, units: unitList, unit, says };
}

const POWERS = ['power', 'maxpower', 'peakpower', 'enginepower', ''];
const MASSES = ['mass', 'weight', 'drymass', 'dryweight', 'curbweight', 'kerbweight', ''];
const TORQUES = ['torque', 'maxtorque'];
const STOPS = ['brake1000', 'braking1000', '1000', '1000kmh', 'brakingdistance'];
const [POWER, MASS] = [/\b(power|horsepower|output)\b/, /\b(mass|weight|curb|kerb)\b/];

/** As the distance from 100 km/h at the same deceleration. */
function stopInFeet(mph: number): NumberColumn {
  const says = new RegExp(`\\b${mph} (mph )?(to )?0\\b|braking.* ${mph} mph`);
  return column(`brake_${mph}_0_ft`, [3, 3000], [], 'ft|feet', says, M_PER_FT * (100 / (mph * KMH_PER_MPH)) ** 2);
}

export const FIGURES: Figure[] = [
  {
    key: 'powerKw',
    columns: [
      column('power_kw', [0.1, 1e5], POWERS, 'kw|kilowatts', POWER),
      column('power_hp', [0.1, 1e5], POWERS, 'bhp|hp|horsepower', POWER, WATTS_PER_HP / 1000),
      column('power_ps', [0.1, 1e5], POWERS, 'ps|cv|ch|pk', POWER, WATTS_PER_PS / 1000),
    ],
    never:
      /\b(per|ratio|weight|mass|kg|lbs?|t|ton(ne)?s?|l|lit(re|er)|specific|battery|charg\w*|wheels?|front|rear|tax\w*|fiscal|torque)\b|^[^@]*\brpm\b/,
  },
  {
    key: 'massKg',
    columns: [
      column('mass_kg', [10, 1e6], MASSES, 'kg|kgs|kilograms|kilos', MASS),
      column('mass_lb', [22, 2e6], MASSES, 'lbs|lb|pounds', MASS, KG_PER_LB),
      column('mass_t', [0.01, 1000], [], 't|tonnes|tonne', MASS, 1000),
    ],
    never:
      /\b(per|ratio|power|horsepower|b?hp|kw|ps|gross|g[vc]wr?|tow\w*|trailer|tongue|capacity|cargo|payload|load|battery|engine|front|rear|axle|distribution|ballast|reduction|unsprung|permi\w*|downforce)\b|^(driver|fuel|wheel|tyre|tire)/,
  },
  {
    key: 'torqueNm',
    columns: [
      column('torque_nm', [0, 1e6], TORQUES, 'nm', /\btorque\b/),
      column('torque_lbft', [0, 1e6], TORQUES, 'lbft|ftlb', /\btorque\b/, 1.355818),
    ],
    never: /\b(per|ratio|braking|wheels?|front|rear|kg|t|l)\b/,
  },
  {
    key: 'grip',
    columns: [column('grip', [0.01, 100], ['grip'], 'g', /\b(grip|lateral|latitude|skid ?pad|cornering)\b/)],
  },
  {
    key: 'brakingG',
    columns: [column('braking_g', [0.01, 100], ['braking', 'brakes'], 'g', /\b(braking|decel\w*)\b/)],
  },
  {
    key: 'stoppingM',
    columns: [
      column('brake_100_0_m', [1, 900], STOPS, 'm|metres|meters', /\b100 (kmh )?(to )?0\b|braking.* 100 kmh/),
      stopInFeet(60),
      stopInFeet(70),
    ],
    never: /\b(wet|100 (to )?0 mph)\b/,
  },
  { key: 'dragAreaM2', columns: [column('drag_area_m2', [0, 1e6], ['dragarea', 'cda'], 'm2|')] },
  { key: 'downforceAreaM2', columns: [column('downforce_area_m2', [-1e6, 1e6], ['downforcearea', 'cla'], 'm2|')] },
  { key: 'brakeTorqueNm', columns: [column('brake_torque_nm', [0, 1e7], ['braketorque'], 'nm')] },
  { key: 'noLoadGrip', columns: [column('no_load_grip', [0, 100], [], '')] },
];

/** A cell's figure without what follows it, as in "300 hp @ 6,500 rpm" or "150 kW (201 hp)". */
export function withoutRemark(cell: string): string {
  return cell.replace(/^(\d[^(@]{0,30}?)\s*(\(.*\)|(@|\bat )\s*\d.*)$/, '$1');
}

/** The way of giving the figure that the cell's own unit names. */
export function columnOfCell({ columns }: Figure, cell: string): NumberColumn | undefined {
  const text = withoutRemark(cell).slice(-40);
  const fitting = /[a-z]\.?$/i.test(text) ? columns.filter(({ unit }) => unit?.test(text) === true) : [];
  return fitting.length === 1 ? fitting[0] : undefined;
}
