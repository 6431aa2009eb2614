import { WATTS_PER_HP } from '../core/physics/constants';
import type { Drivetrain } from '../core/spec';
import type { Snapshot } from './snapshot';

/** Enough to build the tables of a simple, made-up vehicle. */
export interface Blueprint {
  model: string;
  config?: string;
  massKg: number;
  /** 0 for a trailer or a prop. */
  powerKw: number;
  drivetrain?: Drivetrain;
  tyres?: keyof typeof TYRES;
  isElectric?: boolean;
  /** The wing's plan area, and its angle to the air: negative lifts. */
  wing?: { areaM2: number; angleDeg: number };
  rocketN?: number;
}

const TYRES = {
  economy: { noLoadCoef: 1.25, fullLoadCoef: 0.45, loadSensitivitySlope: 0.00018, treadCoef: 0.7 },
  sport: { noLoadCoef: 1.6, fullLoadCoef: 0.55, loadSensitivitySlope: 0.00018, treadCoef: 0.5 },
  slick: { noLoadCoef: 2.1, fullLoadCoef: 0.75, loadSensitivitySlope: 0.0002, treadCoef: 0 },
};

const WHEELS = [
  { name: 'FL', x: 0.8, y: -1.3 },
  { name: 'FR', x: -0.8, y: -1.3 },
  { name: 'RL', x: 0.8, y: 1.3 },
  { name: 'RR', x: -0.8, y: 1.3 },
];
const WHEEL_RADIUS_M = 0.32;

function fromZero(list: unknown[]): object {
  return { $from: 0, $list: list };
}

function bodyData({ massKg, drivetrain, wing, rocketN }: Blueprint): Record<string, object> {
  const nodes: object[] = [];
  const node = (x: number, y: number, z: number, nodeWeight = 0): number =>
    nodes.push({ nodeWeight, pos: { $vec3: [x, y, z] } }) - 1;
  for (const { x, y } of WHEELS) for (const offset of [-0.1, 0.1]) node(x + offset, y, WHEEL_RADIUS_M);
  const ref = node(0, drivetrain === 'FWD' ? -0.25 : 0.05, 0.48, massKg);
  const [back, up] = [node(0, 2, 0.48), node(0, 0, 1.4)];
  const triangles = [{ id1: node(-0.9, -2, 0.2), id2: node(0.9, -2, 0.2), id3: node(0, -2, 1.4), dragCoef: 28 }];
  if (wing !== undefined) {
    const [chordM, angleRad] = [wing.areaM2, (wing.angleDeg * Math.PI) / 180];
    const trailing = node(0, 1.5 + chordM * Math.cos(angleRad), 1 + chordM * Math.sin(angleRad));
    triangles.push({ id1: node(-1, 1.5, 1), id2: node(1, 1.5, 1), id3: trailing, dragCoef: 100 });
  }
  const thruster = { id1: node(0, 1, 0.5), id2: node(0, 2, 0.5), control: 'jato', factor: rocketN };
  const thrusters: Record<string, object> = rocketN === undefined ? {} : { thrusters: fromZero([thruster]) };
  return {
    nodes: fromZero(nodes),
    triangles: fromZero(triangles),
    refNodes: fromZero([{ ref, back, up }]),
    ...thrusters,
  };
}

function devices({ powerKw, isElectric = false }: Blueprint, drivenWheels: number[]): object {
  if (powerKw === 0) return {};
  const shafts = drivenWheels.map(
    (cid) => [`axle${cid}`, { type: 'shaft', deviceCategories: {}, wheel: { $wheelRotator: cid } }] as const,
  );
  const toShafts = shafts.map(([name]) => ({ $device: name }));
  const mainEngine = {
    name: 'mainEngine',
    type: isElectric ? 'electricMotor' : 'combustionEngine',
    deviceCategories: { engine: true },
    electricsThrottleName: isElectric ? 'throttleRear' : 'throttle',
    maxPower: (1000 * powerKw) / WATTS_PER_HP,
    maxTorque: 1.5 * powerKw,
    outputTorqueState: 1,
    maxRPM: isElectric ? 14000 : 7200,
    turbocharger: isElectric ? undefined : { isExisting: powerKw > 140 },
    children: isElectric ? toShafts : [{ $device: 'gearbox' }],
  };
  const gearbox = {
    name: 'gearbox',
    type: 'manualGearbox',
    deviceCategories: { gearbox: true },
    maxGearIndex: 6,
    children: toShafts,
  };
  return { mainEngine, ...(isElectric ? {} : { gearbox }), ...Object.fromEntries(shafts) };
}

export function buildVehicle(blueprint: Blueprint): Snapshot {
  const { model, config = 'base', massKg, powerKw, drivetrain = 'RWD', tyres = 'sport' } = blueprint;
  const driven = powerKw === 0 ? [] : { FWD: [0, 1], RWD: [2, 3], AWD: [0, 1, 2, 3] }[drivetrain];
  const rotators = WHEELS.map(({ name }, cid) => {
    const brakes = { initialBrakeTorque: 1.6 * massKg, brakeTorque: 1.6 * massKg };
    return {
      name,
      cid,
      node1: 2 * cid,
      node2: 2 * cid + 1,
      rotatorType: 'wheel',
      radius: WHEEL_RADIUS_M,
      isPropulsed: driven.includes(cid),
      ...brakes,
    };
  });
  return {
    meta: { name: `${model}--${config}`, model, config },
    v: { data: { ...bodyData(blueprint), wheels: fromZero(WHEELS.map(() => ({ frictionCoef: 1, ...TYRES[tyres] }))) } },
    wheels: {
      wheelRotators: fromZero(rotators),
      wheels: fromZero(rotators.map(({ cid }) => ({ $wheelRotator: cid }))),
    },
    powertrain: { devices: devices(blueprint, driven) },
    obj: { totalWeight: massKg },
  };
}

const COUPE: Blueprint = { model: 'coupe', config: 'turbo', massKg: 1420, powerKw: 390 };

/** The demo's cars. They are made up, and stand for no vehicle of the game. */
export const SAMPLES = {
  hatch: buildVehicle({ model: 'hatch', massKg: 1120, powerKw: 70, drivetrain: 'FWD', tyres: 'economy' }),
  hotHatch: buildVehicle({ model: 'hatch', config: 'sport', massKg: 1240, powerKw: 160, drivetrain: 'FWD' }),
  coupe: buildVehicle(COUPE),
  detunedCoupe: buildVehicle({ ...COUPE, config: 'street', powerKw: 255 }),
  racer: buildVehicle({
    model: 'racer',
    config: 'gt',
    massKg: 1200,
    powerKw: 400,
    tyres: 'slick',
    wing: { areaM2: 4, angleDeg: 18 },
  }),
  electric: buildVehicle({ model: 'ev', massKg: 1900, powerKw: 600, drivetrain: 'AWD', isElectric: true }),
  trailer: buildVehicle({ model: 'trailer', massKg: 400, powerKw: 0 }),
  walker: buildVehicle({ model: 'unicycle', massKg: 80, powerKw: 0 }),
};
