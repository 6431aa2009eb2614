export { measureEngines } from './engines';
export { measureGearing } from './gearing';
