import { isFiniteNumber } from '../../core/data/numbers';
import { tryCalls, type Trial } from '../../lua/try-calls';
import type { Finding } from '../../protocol/finding';
import type { VEHICLE_CALLS } from '../../protocol/host-calls';
import { allWheels, powerSources } from '../fitted';
import { dot } from '../geometry';
import { firstEngine } from '../missing';

function isVector(value: Vector): boolean {
  return isFiniteNumber(dot(value, value));
}

export function tryVehicleCalls(): Finding {
  const engine = firstEngine();
  const nodeId = v.data.refNodes?.get(0)?.ref ?? 0;
  const trials: Record<keyof typeof VEHICLE_CALLS, Trial | undefined> = {
    log: 'presence',
    serialize: () => typeof serialize('') === 'string',
    'extensions.load': 'presence',
    'obj:getId': () => isFiniteNumber(obj.getId()),
    'obj:queueGameEngineLua': 'presence',
    'v.data': () => isVector(v.data.nodes?.get(nodeId)?.pos as Vector),
    'wheels.wheels': () => allWheels().every(({ radius }) => isFiniteNumber(radius)),
    'wheels.wheelPower': () => isFiniteNumber(wheels.wheelPower),
    'electrics.values': () => isFiniteNumber(electrics.values.airspeed),
    'powertrain.getDevices': () => typeof powertrain.getDevices() === 'object',
    'powertrain.getChildWheels': () => typeof powerSources() === 'object',
    'powertrain.currentGravity': () => isFiniteNumber(powertrain.currentGravity),
    'engine.outputTorqueState': engine === undefined ? undefined : () => isFiniteNumber(engine.outputTorqueState),
    'energyStorage.getStorages': () => typeof energyStorage.getStorages() === 'object',
    // The freeze flag is shared with race mods, so it is not touched.
    'controller.setFreeze': 'presence',
    'obj:calcTotalAeroForces': () => isVector(obj.calcTotalAeroForces()),
    'obj:getVelocity': () => isVector(obj.getVelocity()),
    'obj:getDirectionVector': () => isVector(obj.getDirectionVector()),
    'obj:getDirectionVectorUp': () => isVector(obj.getDirectionVectorUp()),
    'obj:getAirflowSpeed': () => isFiniteNumber(obj.getAirflowSpeed()),
    'obj:getAirDensity': () => isFiniteNumber(obj.getAirDensity()),
    'obj:getRelativeAirDensity': () => isFiniteNumber(obj.getRelativeAirDensity()),
    'obj:getNodeMass': () => isFiniteNumber(obj.getNodeMass(nodeId)),
    'obj:inSameNodeCluster': () => typeof obj.inSameNodeCluster(nodeId, nodeId) === 'boolean',
  };
  return tryCalls(trials, { engine });
}
