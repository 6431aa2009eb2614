import type { Aero } from '../../core/live/seen';
import { need, nodePosition, numberOr, type Axes } from '../geometry';

const TRIANGLES_PER_FRAME = 300;
const DEFAULT_COEFFICIENT_PERCENT = 100;
const DEFAULT_STALL_RAD = 0.58;

// Flat plates read low against the game, whose own law is not public. docs/rating.md has the comparison.
const DOWNFORCE_GAIN = 1.4;
const MISSED_DRAG_GAIN = 1.5;
const MAX_MISSED_DRAG_M2 = 0.4;

/** 1 up to the stall angle, then fading to 0 where the plate faces the air squarely. */
function attachedShare(sineOfAttack: number, stallRad: number): number {
  const attackRad = Math.asin(Math.min(Math.abs(sineOfAttack), 1));
  return attackRad <= stallRad ? 1 : (Math.PI / 2 - attackRad) / (Math.PI / 2 - stallRad);
}

function addTriangle(sum: Aero, triangle: JbeamTriangle, { forward, up }: Axes): void {
  const [a, b, c] = [nodePosition(triangle.id1), nodePosition(triangle.id2), nodePosition(triangle.id3)];
  const [ux, uy, uz, wx, wy, wz] = [b.x - a.x, b.y - a.y, b.z - a.z, c.x - a.x, c.y - a.y, c.z - a.z];
  const [nx, ny, nz] = [uy * wz - uz * wy, uz * wx - ux * wz, ux * wy - uy * wx];
  const twiceAreaM2 = Math.sqrt(nx * nx + ny * ny + nz * nz);
  if (twiceAreaM2 < 1e-9) return;
  const facingAir = (nx * forward.x + ny * forward.y + nz * forward.z) / twiceAreaM2;
  const facingUp = (nx * up.x + ny * up.y + nz * up.z) / twiceAreaM2;
  const dragPercent = triangle.dragCoef ?? DEFAULT_COEFFICIENT_PERCENT;
  const liftPercent =
    (triangle.liftCoef ?? dragPercent) * attachedShare(facingAir, numberOr(triangle.stallAngle, DEFAULT_STALL_RAD));
  // Both products keep their sign when the normal flips, so the winding does not matter.
  sum.dragAreaM2 += (twiceAreaM2 / 200) * dragPercent * facingAir * facingAir;
  sum.downforceAreaM2 += (twiceAreaM2 / 200) * liftPercent * facingAir * facingUp;
}

/** Treats every triangle as a flat plate in air from straight ahead. Yields between frames. */
export function* measureAero(axes: Axes): Generator<undefined, Aero> {
  const sum: Aero = { dragAreaM2: 0, downforceAreaM2: 0 };
  let count = 0;
  for (const [, triangle] of need(v.data.triangles, 'v.data.triangles')) {
    addTriangle(sum, triangle, axes);
    count++;
    if (count % TRIANGLES_PER_FRAME === 0) yield;
  }
  const plateDragM2 = Math.max(sum.dragAreaM2, 0);
  return {
    dragAreaM2: plateDragM2 + Math.min(MISSED_DRAG_GAIN * plateDragM2, MAX_MISSED_DRAG_M2),
    downforceAreaM2: DOWNFORCE_GAIN * sum.downforceAreaM2,
  };
}
