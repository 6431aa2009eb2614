/**
 * The extension sleeps until `wakeAtS`, so an idle frame costs two additions and a comparison. At a wake that nothing
 * has asked for, the long jobs are left out.
 */
export const clock = { nowS: 0, simulatedS: 0, wakeAtS: 0, isWanted: false };

export function wakeIn(delayS: number): void {
  clock.isWanted = true;
  clock.wakeAtS = Math.min(clock.wakeAtS, clock.nowS + delayS);
}
