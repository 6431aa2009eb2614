/**
 * One car's mean lap on one track, so that a car with many laps counts no more than another. Where drivers are allowed
 * for, it is one driver's best lap in it.
 */
export interface Pace {
  car: string;
  /** An index into the specs. */
  build: number;
  track: string;
  timeS: number;
  driver?: string;
}
