import type { Conditions } from '../../core/physics/body';
import type { Spec } from '../../core/spec';
import type { Track } from '../track/track';
import { sectionsOf, type Section } from './sections';
import { traceOf, type TracePoint } from './trace';

export interface Lap {
  lapS: number;
  lengthM: number;
  energyKwh: number;
  sections: Section[];
  trace: TracePoint[];
}

export function driveLap(spec: Spec, { course }: Track, conditions: Conditions): Lap {
  const trace = traceOf(spec, course, conditions);
  const { timeS, distanceM, energyKwh } = trace[trace.length - 1];
  return { lapS: timeS, lengthM: distanceM, energyKwh, sections: sectionsOf(course, trace), trace };
}
