import type { Spec } from '../../core/spec';
import { breachDetails } from '../../protocol/notice';
import { CATALOGUES } from '../../texts';
import type { Car, Player } from '../roster/state';
import { isExempt } from '../rules/access';
import { rules } from '../rules/in-force';
import { liveBreachesBy } from './breaches';
import { liveExcess } from './judge';
import { flag } from './tell';

function findings({ seen = {}, oddities = {} }: Car, built: Spec): string[] {
  const { wheelPowerKw, shedKg, aero } = seen;
  const found: string[] = [];
  if (wheelPowerKw !== undefined)
    found.push(string.format('%.0f kW at the wheels (rated %.0f)', wheelPowerKw, built.powerKw));
  if (shedKg !== undefined) found.push(string.format('%.0f kg of parts off, which a crash can do too', shedKg));
  if (aero !== undefined) {
    const format = 'downforce %.2f m² (estimated %.2f), drag %.2f m² (estimated %.2f)';
    found.push(string.format(format, aero.downforceAreaM2, built.downforceAreaM2, aero.dragAreaM2, built.dragAreaM2));
  }
  if ((oddities.gravityShare ?? oddities.airShare) !== undefined) found.push("gravity or air unlike the others'");
  return found;
}

/** Flags a car when its live rating goes over the limit, and not again while it stays there. */
export function flagLiveRating(car: Car, owner: Player): void {
  const spec = car.measure?.status === 'rated' ? car.measure.spec : undefined;
  if (spec === undefined || (car.seen ?? car.oddities) === undefined || isExempt(owner, car.model)) {
    car.isLiveOver = false;
    return;
  }
  const [excess, wasOver] = [liveExcess(car, spec), car.isLiveOver === true];
  car.isLiveOver = excess !== undefined;
  if (excess === undefined || wasOver) return;
  const { builtPi, livePi } = excess;
  const measured = `measured PI ${livePi} while driving, against ${builtPi} as built and a limit of ${rules().limit}`;
  flag(car, owner, {
    reason: 'measured over the limit while driving',
    text: `${measured}: ${findings(car, spec).join('; ')}`,
    figures: { builtPi, livePi, seen: car.seen },
  });
}

export function flagLiveBreaches(car: Car, owner: Player): void {
  const breaches = car.measure?.status === 'rated' ? liveBreachesBy(car, car.measure.spec) : [];
  const wasInBreach = car.isLiveInBreach === true;
  car.isLiveInBreach = breaches.length > 0 && !isExempt(owner, car.model);
  if (wasInBreach || !car.isLiveInBreach) return;
  const details = breachDetails({ breaches, model: car.model }, rules(), CATALOGUES.en);
  const reason = 'measured in breach of the regulations while driving';
  flag(car, owner, { reason, text: `${reason}: ${details.join(' · ')}`, figures: { breaches, seen: car.seen } });
}
