import { roundTo } from '../../core/data/numbers';
import { dot, needNumber } from '../geometry';
import { findings, note, type Check } from './check';

const SAMPLE_GAP_S = 0.25;
const SAMPLES_PER_RESULT = 40;
const MIN_AIRFLOW_MS = 20;

/** Airflow that differs from the forward speed by more comes from wind, a slide or a fall. */
const MAX_STRAY_SHARE = 0.02;

/** Gives the mean drag and downforce areas of each ten seconds in clean air. */
export function aeroCheck(): Check {
  let [waitS, samples, dragSumM2, downforceSumM2] = [0, 0, 0, 0];

  const sample = (): void => {
    const airflowMs = needNumber(obj.getAirflowSpeed(), 'airflow');
    // Parts that have come off may still count in the force.
    if (airflowMs < MIN_AIRFLOW_MS || findings.seen.shedKg !== undefined) return;
    const forward = obj.getDirectionVector();
    const pressurePa = 0.5 * needNumber(obj.getAirDensity(), 'air density') * airflowMs * airflowMs;
    if (pressurePa <= 0 || Math.abs(dot(obj.getVelocity(), forward) / airflowMs - 1) > MAX_STRAY_SHARE) return;
    const forceN = obj.calcTotalAeroForces();
    dragSumM2 -= needNumber(dot(forceN, forward), 'aerodynamic force') / pressurePa;
    downforceSumM2 -= dot(forceN, obj.getDirectionVectorUp()) / pressurePa;
    samples++;
    if (samples < SAMPLES_PER_RESULT) return;
    const dragAreaM2 = roundTo(Math.max(dragSumM2 / samples, 0), 3);
    note('aero', { dragAreaM2, downforceAreaM2: roundTo(downforceSumM2 / samples, 3) });
    [samples, dragSumM2, downforceSumM2] = [0, 0, 0];
  };
  return {
    name: 'aero',
    step: (dtS) => {
      waitS -= dtS;
      if (waitS > 0) return;
      waitS = SAMPLE_GAP_S;
      sample();
    },
  };
}
