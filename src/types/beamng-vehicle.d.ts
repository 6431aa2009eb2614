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
  hubFrictionCoef?: number;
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
  initialParkingTorque?: number;
  /** What the pedal asked of the brake in the last physics step. */
  desiredMainBrakingTorque?: number;
  /** 0 where something else works the brake. */
  defaultBrakeInputUsageCoef?: number;
  /** Since game 0.40. */
  brakeElectricsName?: string;
}

interface PowertrainDevice {
  name: string;
  type: string;
  deviceCategories?: { engine?: boolean; gearbox?: boolean };
  children?: PowertrainDevice[];
  /** Mechanical horsepower, with nitrous. */
  maxPower?: number;
  maxTorque?: number;
  maxRPM?: number;
  maxRegenTorque?: number;
  /** In kg·m². */
  inertia?: number;
  /** Multiplies the torque, before friction comes off. */
  outputTorqueState?: number;
  /** In N·m, and in N·m for each rad/s. */
  friction?: number;
  dynamicFriction?: number;
  /** `power` has one entry for each rpm. */
  torqueData?: { maxPowerRPM?: number; curves?: { name?: string; power?: number[] }[] };
  turbocharger?: { isExisting?: boolean };
  supercharger?: { isExisting?: boolean };
  electricsThrottleName?: string;
  electricsClutchRatioName?: string;
  electricsClutchRatio1Name?: string;
  electricsClutchRatio2Name?: string;
  gearRatio?: number;
  torqueLossCoef?: number;
  /** By gear: reverse is negative, and a range box counts from 0. */
  gearRatios?: LuaTable<number, number>;
  maxGearIndex?: number;
  highGearIndex?: number;
  minGearRatio?: number;
  maxGearRatio?: number;
  /** Only a manual gearbox has these two, and only an automatic the next two. */
  synchroWear?: unknown;
  gearDamageThreshold?: number;
  minimumGearChangeTime?: number;
  shiftEfficiency?: number;
}

interface EnergyStorage {
  type?: string;
  /** Litres. */
  startingCapacity?: number;
  fuelLiquidDensity?: number;
  /** 0 for a tank whose fuel weighs on no node. */
  fuelNodeMassCoef?: number;
}

/** The extension becomes a global of its name. */
declare const extensions: { load: (this: void, name: string) => void };

declare const v: {
  data: {
    nodes?: LuaTable<number, JbeamNode | undefined>;
    triangles?: LuaTable<number, JbeamTriangle>;
    wheels?: LuaTable<number, JbeamWheel | undefined>;
    refNodes?: LuaTable<number, { ref: number; back: number; up: number } | undefined>;
    vehicleController?: { transmissionShiftDelay?: number; ignitionCutTime?: number };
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
  getChildWheels: (this: void, device: PowertrainDevice) => Wheel[];
};

declare const energyStorage: {
  getStorages: (this: void) => LuaTable<string, EnergyStorage>;
};

/** `airspeed` is the speed over the ground, in m/s. */
declare const electrics: { values: Record<string, unknown> };

/** `setFreeze` takes the number 1; `true` releases the car. */
declare const controller: { setFreeze?: (this: void, mode: 0 | 1) => void };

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
