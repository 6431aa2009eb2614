import { completeSpec } from '../../src/core/assume';
import { bodyOf, type Body } from '../../src/core/physics/body';
import { DRIVELINE_EFFICIENCY } from '../../src/core/physics/constants';
import { lapOfBends, standingStart } from '../../src/core/physics/course';
import { lapTimeS } from '../../src/core/physics/solver';
import { dataRows, dataText } from '../reference/data';
import { errorPercent, type Figure } from './target';

const PLAIN: Body = {
  gravityMs2: 9.81,
  powerWPerKg: 150,
  thrustMs2: 0,
  dragPerM: 0,
  tyreDragPerM: 0,
  rollingMs2: 0,
  gripMs2: 10,
  aeroGripPerM: 0,
  tractionShare: 0.6,
  lateralShare: 1,
  brakeMs2: 100,
};

function circleError(): number {
  const [radiusM, aeroGripPerM] = [80, 0.002];
  const speedMs = Math.sqrt(PLAIN.gripMs2 / (1 / radiusM - aeroGripPerM));
  return errorPercent(
    lapTimeS({ ...PLAIN, aeroGripPerM }, lapOfBends([[radiusM, 360, 0]])),
    (2 * Math.PI * radiusM) / speedMs,
  );
}

/** Constant acceleration until the engine is the limit, then constant power. */
function straightError(): number {
  const [lengthM, power, tractionMs2] = [402.3, PLAIN.powerWPerKg, PLAIN.gripMs2 * PLAIN.tractionShare];
  const handoverMs = power / tractionMs2;
  const endMs = Math.cbrt(handoverMs ** 3 + 3 * power * (lengthM - handoverMs ** 2 / (2 * tractionMs2)));
  const exactS = handoverMs / tractionMs2 + (endMs ** 2 - handoverMs ** 2) / (2 * power);
  return errorPercent(lapTimeS(PLAIN, standingStart(lengthM)), exactS);
}

/** A coast at constant speed, then the latest possible stop. */
function stopError(): number {
  const [lengthM, speedMs] = [300, 50];
  const course = { ...lapOfBends([[1, 0, lengthM]]), startSpeedMs: speedMs, endSpeedMs: 0 };
  const exactS = (lengthM - speedMs ** 2 / (2 * PLAIN.gripMs2)) / speedMs + speedMs / PLAIN.gripMs2;
  return errorPercent(lapTimeS({ ...PLAIN, powerWPerKg: 0 }, course), exactS);
}

export function closedFormFigures(): Figure[] {
  return [
    { label: 'Solver against the closed form, circle', value: circleError(), unit: '%', atMost: 0.5 },
    { label: '  straight', value: straightError(), unit: '%', atMost: 0.5 },
    { label: '  stop', value: stopError(), unit: '%', atMost: 0.5 },
  ];
}

type Numbers = Record<string, number>;

interface Reference {
  lap_s: number;
  length_m: number;
  vehicle: { general: Numbers; engine: Numbers; gearbox: { eta_g: number }; tires: { f: Numbers; r: Numbers } };
}

/** The reference run's car as a spec. Its hybrid motor counts in full; its DRS and its gears are left out. */
function referenceBody({ general, engine, gearbox, tires }: Reference['vehicle']): Body {
  const wheelbaseM = general.lf + general.lr;
  const frontWeightShare = general.lr / wheelbaseM;
  const weightN = general.m * general.g;
  // A steady corner is limited by the weaker axle, which is the front.
  const frictionAt = (loadN: number): number => tires.f.muy + tires.f.dmuy_dfz * (loadN - tires.f.fz_0);
  const loadN = (weightN * frontWeightShare) / 2;
  const spec = completeSpec({
    massKg: general.m,
    powerKw: ((engine.pow_max + engine.pow_e_motor) * gearbox.eta_g) / DRIVELINE_EFFICIENCY / 1000,
    drivetrain: 'RWD',
    grip: frictionAt(loadN),
    loadGripShare: (2 * frictionAt(2 * loadN) - frictionAt(loadN)) / frictionAt(loadN),
    dragAreaM2: general.c_w_a,
    downforceAreaM2: general.c_z_a_f + general.c_z_a_r,
    frontWeightShare,
    cgHeightM: general.h_cog,
    wheelbaseM,
    trackWidthM: general.sf,
  });
  const surface = { grip: 1, treadEffect: 0, rollingResistance: general.f_roll };
  return bodyOf(spec, { surface, gravityMs2: general.g, airDensityKgM3: general.rho_air });
}

export function shanghaiFigure(): Figure {
  const reference = JSON.parse(dataText('data/tracks/reference_shanghai.json')) as Reference;
  const points = dataRows('data/tracks/reference_shanghai_profile.csv');
  const course = {
    stepsM: points.map((point, i) => Number(points.at(i + 1)?.s_m ?? reference.length_m) - Number(point.s_m)),
    curvaturesPerM: points.map((point) => Math.abs(Number(point.curvature_per_m))),
    slopes: points.map(() => 0),
  };
  const timeS = lapTimeS(referenceBody(reference.vehicle), course);
  const label = `Solver at Shanghai, ${timeS.toFixed(2)} s against ${reference.lap_s.toFixed(2)} s`;
  return { label, value: errorPercent(timeS, reference.lap_s), unit: '%', atMost: 3 };
}
