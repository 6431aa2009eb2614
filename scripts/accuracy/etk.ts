import { predict } from '../../src/core/physics/predict';
import { probeSnapshot } from '../../src/sandbox/probe';
import { realVehicle, vehicleNames } from '../reference/data';
import { errorPercent, type Figure } from './target';

/** The whole chain, from the built vehicle Lua on, against the figures that the game measured. */
export function etkFigures(): Figure[] {
  const cars = vehicleNames()
    .filter((name) => name.startsWith('etk800'))
    .map((name) => {
      const snapshot = realVehicle(name);
      const { measure } = probeSnapshot(snapshot);
      if (measure.status !== 'rated') throw new Error(`${name} is ${measure.status}`);
      return { predicted: predict(measure.spec), measured: snapshot.gameInfo as Record<string, number> };
    });
  const worst = (ours: keyof ReturnType<typeof predict>, theirs: string): number =>
    Math.max(...cars.map(({ predicted, measured }) => errorPercent(predicted[ours] ?? Infinity, measured[theirs])));
  return [
    { label: `Worst of ${cars.length} ETK 800s, braking`, value: worst('brakingG', 'Braking G'), unit: '%', atMost: 2 },
    { label: '  top speed', value: worst('topSpeedMs', 'Top Speed'), unit: '%', atMost: 6 },
    { label: '  0-100 km/h', value: worst('zeroTo100S', '0-100 km/h'), unit: '%', atMost: 15 },
  ];
}
