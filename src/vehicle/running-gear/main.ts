export { measureBrakes } from './brakes';
export { measureEngines } from './engines';
export { measureGearing } from './gearing';
export { measureTyres, uimpiFigures } from './tyres';
