// The vehicle VM. Fields are optional wherever a game version or a mod could lack them.
// A LuaTable here may start at index 0, so it is walked with pairs.

interface Vector {
  x: number;
  y: number;
  z: number;
}

interface JbeamNode {
  pos?: Vector;
  nodeWeight?: number;
}

interface JbeamTriangle {
  id1: number;
  id2: number;
  id3: number;
  /** Percent. */
  dragCoef?: number;
  liftCoef?: number;
  /** Radians. */
  stallAngle?: number;
}

interface JbeamWheel {
  hasTire?: boolean;
  frictionCoef?: number;
  noLoadCoef?: number;
  fullLoadCoef?: number;
  loadSensitivitySlope?: number;
  treadCoef?: number;
}

interface JbeamThruster {
  id1: number;
  id2: number;
  control?: unknown;
  factor?: number;
  thrustLimit?: number;
}

interface Wheel {
  cid: number;
  node1: number;
  node2: number;
  rotatorType?: string;
  radius?: number;
  hasTire?: boolean;
  isPropulsed?: boolean;
  initialBrakeTorque?: number;
  /** Since game 0.40. */
  brakeElectricsName?: string;
}

interface PowertrainDevice {
  name: string;
  type: string;
  /** Mechanical horsepower, with nitrous. */
  maxPower?: number;
  maxTorque?: number;
  maxRPM?: number;
  /** `power` has one entry for each rpm. */
  torqueData?: { curves?: { power?: number[] }[] };
  turbocharger?: { isExisting?: boolean };
  supercharger?: { isExisting?: boolean };
  electricsThrottleName?: string;
  electricsClutchRatioName?: string;
  electricsClutchRatio1Name?: string;
  electricsClutchRatio2Name?: string;
  maxGearIndex?: number;
}

interface EnergyStorage {
  type?: string;
  /** Litres. */
  startingCapacity?: number;
  fuelLiquidDensity?: number;
  /** 0 for a tank whose fuel weighs on no node. */
  fuelNodeMassCoef?: number;
}

declare const v: {
  data: {
    nodes?: LuaTable<number, JbeamNode | undefined>;
    triangles?: LuaTable<number, JbeamTriangle>;
    wheels?: LuaTable<number, JbeamWheel | undefined>;
    refNodes?: LuaTable<number, { ref: number; back: number; up: number } | undefined>;
    thrusters?: LuaTable<number, JbeamThruster>;
  };
};

declare const wheels: {
  wheels?: LuaTable<number, Wheel>;
  /** In W, of one physics step. */
  wheelPower?: number;
};

declare const powertrain: {
  /** −9.81 on Earth. */
  currentGravity?: number;
  getDevices: (this: void) => LuaTable<string, PowertrainDevice>;
  getDevicesByCategory: (this: void, category: 'engine' | 'gearbox') => PowertrainDevice[];
  getChildWheels: (this: void, device: PowertrainDevice) => Wheel[];
};

declare const energyStorage: {
  getStorages: (this: void) => LuaTable<string, EnergyStorage>;
};

/** `airspeed` is the speed over the ground, in m/s. */
declare const electrics: { values: Record<string, unknown> };

/** `setFreeze` takes the number 1; `true` releases the car. */
declare const controller: { setFreeze: (this: void, mode: 0 | 1) => void };

interface VehicleSelf {
  getId(): number;
  queueGameEngineLua(source: string): void;
  /** In N. This and the next three are on the world's axes. */
  calcTotalAeroForces(): Vector;
  getVelocity(): Vector;
  getDirectionVector(): Vector;
  getDirectionVectorUp(): Vector;
  getAirflowSpeed(): number;
  /** In kg/m³. */
  getAirDensity(): number;
  getRelativeAirDensity(): number;
  /** With fuel and cargo. */
  getNodeMass(id: number): number;
  inSameNodeCluster(id: number, otherId: number): boolean;
}

declare const obj: VehicleSelf;
