import { addGlobals, newMachine, type MachineSetup } from './extensions';
import { expectType, functions, strict, type Table } from './host';
import { devicesOf, reviveSnapshot, snapshotGlobals, vec3 } from './snapshot';
import { setFreeze, type Vehicle } from './vehicle';

const AIR_KG_M3 = 1.225;

/** The car heads along the world's X, which is not how its nodes are drawn. */
function readings(vehicle: Vehicle): Table {
  const { truth } = vehicle;
  const airflowMs = (): number => Math.abs(vehicle.speedMs + truth.headwindMs);
  return functions({
    getVelocity: () => vec3(vehicle.speedMs),
    getDirectionVector: () => vec3(1),
    getDirectionVectorUp: () => vec3(0, 0, 1),
    getAirflowSpeed: airflowMs,
    getAirDensity: () => AIR_KG_M3 * truth.airDensityShare,
    getRelativeAirDensity: () => truth.airDensityShare,
    calcTotalAeroForces: () => {
      const pressurePa = 0.5 * AIR_KG_M3 * truth.airDensityShare * airflowMs() ** 2;
      return vec3(-truth.dragAreaM2 * pressurePa, 0, -truth.downforceAreaM2 * pressurePa);
    },
    getNodeMass: (_: Table, id: number) => vehicle.snapshot?.v.data.nodes?.get(id)?.nodeWeight,
    inSameNodeCluster: (_: Table, id: number, otherId: number) =>
      truth.looseNodes.length === 0 || truth.looseNodes.includes(id) === truth.looseNodes.includes(otherId),
  });
}

export function startVehicleVm(
  vehicle: Vehicle,
  snapshotKey: string,
  setup: MachineSetup,
  toGame: (source: string) => void,
): void {
  const snapshot = reviveSnapshot(snapshotKey);
  vehicle.snapshot = snapshot;
  vehicle.engines = devicesOf(snapshot, (device) => device.deviceCategories.engine === true) as unknown as Table[];
  if (snapshot.v.data.information?.simpleObject === true) return;
  vehicle.machine = newMachine(setup);
  const obj = functions({
    getId: (self: unknown) => {
      expectType(self, 'table', 'obj:getId');
      return vehicle.gameId;
    },
    queueGameEngineLua: (_: Table, source: string) => {
      expectType(source, 'string', 'obj:queueGameEngineLua');
      toGame(source);
    },
    calcBeamStats: () => ({ total_weight: snapshot.obj?.totalWeight }),
  });
  const controller = functions({
    setFreeze: (mode: unknown) => {
      if (!vehicle.needsBridge) setFreeze(vehicle, mode);
    },
  });
  const electrics = functions({ setIgnitionLevel: (level: number) => (vehicle.ignitionLevel = level) });
  const optional = readings(vehicle);
  addGlobals(vehicle.machine, {
    ...snapshotGlobals(snapshot),
    obj: strict('obj', { ...obj, ...optional }, Object.keys(optional)),
    controller: strict('controller', controller),
    electrics: strict('electrics', { ...electrics, values: vehicle.values }),
  });
}
