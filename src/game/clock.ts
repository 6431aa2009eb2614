/** The extension sleeps until `wakeAtS`, so an idle frame costs two additions and a comparison. */
export const clock = { nowS: 0, simulatedS: 0, wakeAtS: 0 };

export function wakeIn(delayS: number): void {
  clock.wakeAtS = Math.min(clock.wakeAtS, clock.nowS + delayS);
}
