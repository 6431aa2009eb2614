import type { ScheduledEvent } from '../config/event';

/** One run of an event, in seconds since 1970. */
export interface Run {
  event: ScheduledEvent;
  startS: number;
  endS: number;
}

type Day = { year: number; month: number; day: number };

type Clock = (this: void, daysLater: number, minute: number) => number;

const DAY_S = 86_400;

/** `os.time` carries a day past its month's end, and knows summer time. It is slow, so a plain day asks it only once. */
function clockFrom({ year, month, day }: Day): Clock {
  const exactly: Clock = (daysLater, minute) =>
    os.time({ year, month, day: day + daysLater, hour: Math.floor(minute / 60), min: minute % 60, sec: 0 });
  const midnightsS: Record<number, number | undefined> = {};
  return (daysLater, minute) => {
    const fromS = (midnightsS[daysLater] ??= exactly(daysLater, 0));
    const toS = (midnightsS[daysLater + 1] ??= exactly(daysLater + 1, 0));
    return toS - fromS === DAY_S ? fromS + 60 * minute : exactly(daysLater, minute);
  };
}

/** Each event's first `count` runs that have not ended, up to a week ahead for a weekly one. In the schedule's order. */
export function comingRuns(events: readonly ScheduledEvent[], wallS: number, count: number): Run[] {
  const today = os.date('*t', wallS);
  const [fromToday, runs] = [clockFrom(today), [] as Run[]];
  for (const event of events) {
    const { date, weekdays, startMinute, endMinute } = event.when;
    const add = (clock: Clock, daysLater: number): unknown => {
      const endS = clock(endMinute <= startMinute ? daysLater + 1 : daysLater, endMinute);
      return endS > wallS && runs.push({ event, startS: clock(daysLater, startMinute), endS });
    };
    const enough = runs.length + count;
    if (date !== undefined) add(clockFrom(date), 0);
    for (let daysLater = -1; daysLater <= 7 && runs.length < enough; daysLater++) {
      if (weekdays.includes((today.wday + 6 + daysLater) % 7)) add(fromToday, daysLater);
    }
  }
  return runs;
}

/** Lua's sort shuffles equals, so their places in the list decide. */
export function soonestFirst(runs: readonly Run[]): Run[] {
  const keys = runs.map(({ startS }, place) => startS * runs.length + place);
  table.sort(keys);
  return keys.map((key) => runs[key % runs.length]);
}

/** Where events overlap, a dated one beats a weekly one, then the one that began last, then the later in the list. */
export function runInForce(runs: readonly Run[], wallS: number): Run | undefined {
  let winner: Run | undefined;
  for (const run of soonestFirst(runs.filter(({ startS, endS }) => startS <= wallS && endS > wallS))) {
    if (winner?.event.when.date === undefined || run.event.when.date !== undefined) winner = run;
  }
  return winner;
}

export function runKey(run: Run): string {
  return `${run.startS} ${run.event.name}`;
}
