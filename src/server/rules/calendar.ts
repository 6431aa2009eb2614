import type { ScheduledEvent } from '../config/event';

/** One run of an event, in seconds since 1970. */
export interface Run {
  event: ScheduledEvent;
  startS: number;
  endS: number;
}

type Day = { year: number; month: number; day: number };

/** `os.time` carries a day past the end of its month, and knows the server's summer time. */
function timeOn({ year, month, day }: Day, daysLater: number, minute: number): number {
  return os.time({ year, month, day: day + daysLater, hour: Math.floor(minute / 60), min: minute % 60, sec: 0 });
}

function runOn(event: ScheduledEvent, day: Day, daysLater: number): Run {
  const { startMinute, endMinute } = event.when;
  const endsNextDay = endMinute <= startMinute;
  return {
    event,
    startS: timeOn(day, daysLater, startMinute),
    endS: timeOn(day, daysLater + (endsNextDay ? 1 : 0), endMinute),
  };
}

/** Every run that has not ended, up to a week ahead for weekly events, soonest first. */
export function comingRuns(events: readonly ScheduledEvent[], wallS: number): Run[] {
  const today = os.date('*t', wallS);
  const runs: Run[] = [];
  for (const event of events) {
    if (event.when.date !== undefined) runs.push(runOn(event, event.when.date, 0));
    for (let daysLater = -1; daysLater <= 7; daysLater++) {
      if (event.when.weekdays.includes((today.wday + 6 + daysLater) % 7)) runs.push(runOn(event, today, daysLater));
    }
  }
  return runs.filter(({ endS }) => endS > wallS).sort((a, b) => a.startS - b.startS);
}

/** Where events overlap, a dated one beats a weekly one, and then the one that began last. */
export function runInForce(runs: readonly Run[], wallS: number): Run | undefined {
  let winner: Run | undefined;
  for (const run of runs) {
    const yields = winner?.event.when.date !== undefined && run.event.when.date === undefined;
    if (run.startS <= wallS && run.endS > wallS && !yields) winner = run;
  }
  return winner;
}

export function runKey(run: Run): string {
  return `${run.startS} ${run.event.name}`;
}
