import type { Incident, Lapper } from './lapper';
import type { Session } from './session';

const TOLERANCE_S = 0.02;

/** A fault this near the line may fall to the lap on either side of it. */
const NEAR_LINE_S = 1.2;

/** A lap is stored within this of its end, even after lag. */
const STORED_WITHIN_S = 5;

/** Every clean lap must be stored once and within 20 ms, and nothing else may be. */
export function checkLaps(session: Session, name: string, lapper: Lapper): { problems: string[]; errorsS: number[] } {
  const { crossingsS, crossedAtS, lapsS, timeS: endS } = lapper;
  const incidents = [...lapper.incidents, { fromS: endS, toS: endS, isSpoiling: false }];
  const stored = session.stored.filter(({ player }) => player === name);
  const storedAtS = (time: string): number => (Date.parse(time) - session.world.startsAt.getTime()) / 1000;
  const [problems, errorsS]: [string[], number[]] = [[], []];
  lapsS.forEach((lapS, i) => {
    const reaching = (marginS: number): Incident[] =>
      incidents.filter(({ fromS, toS }) => toS > crossingsS[i] - marginS && fromS < crossingsS[i + 1] + marginS);
    const isWellInside = ({ fromS, toS }: Incident): boolean =>
      fromS > crossingsS[i] + NEAR_LINE_S && toS < crossingsS[i + 1] - NEAR_LINE_S;
    if (reaching(0).some((incident) => incident.isSpoiling && isWellInside(incident))) return;
    const at = stored.findIndex(
      ({ time, timeS }) =>
        Math.abs(storedAtS(time) - crossedAtS[i + 1]) < STORED_WITHIN_S && Math.abs(timeS - lapS) <= TOLERANCE_S,
    );
    if (at >= 0) errorsS.push(Math.abs(stored.splice(at, 1)[0].timeS - lapS));
    else if (reaching(NEAR_LINE_S).length === 0)
      problems.push(`${name}'s lap ${i + 1} of ${lapS.toFixed(3)} s is lost`);
  });
  return {
    problems: [...problems, ...stored.map(({ timeS }) => `${name}'s stored ${timeS} s is no valid lap`)],
    errorsS,
  };
}
