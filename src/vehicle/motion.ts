import { numberOr } from './geometry';

export function groundSpeedMs(): number {
  return numberOr(electrics.values.airspeed, 0);
}

export function wheelPowerW(): number {
  return numberOr(wheels.wheelPower, 0);
}
