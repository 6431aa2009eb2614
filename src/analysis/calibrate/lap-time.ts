const NUMBER = String.raw`(\d+(?:\.\d+)?)`;

/** Each captures hours, minutes and seconds. */
const FORMS = [
  new RegExp(String.raw`^(?:0 days?,? *)?(?:(?:(\d+):)?(\d+):)?${NUMBER}(?: *s(?:ec)?)?$`),
  // "1m 23.4s", and ISO 8601 as pandas writes it.
  new RegExp(String.raw`^(?:p(?:0d)?t)?(?:(\d+) *h *)?(?:(\d+) *m(?:in)? *)?${NUMBER} *s$`),
];

/** Seconds, from 83.456, 1:23.456, 01:23,456, 1'23"456, 0 days 00:01:23.456 and the like. */
export function secondsIn(cell: string): number | undefined {
  if (cell.length > 40) return undefined;
  const text = cell
    .normalize('NFKC')
    .trim()
    .toLowerCase()
    .replace(/[,:"”](?=\d{3,}$)|[,"”](?=\d+ *s?$)/, '.')
    .replace(/['’′]/, ':');
  const [, hours, minutes, seconds] = FORMS.map((form) => form.exec(text)).find((match) => match !== null) ?? [];
  if (seconds === undefined) return undefined;
  const overflows = (minutes !== undefined && Number(seconds) >= 60) || (hours !== undefined && Number(minutes) >= 60);
  return overflows ? undefined : 3600 * Number(hours ?? 0) + 60 * Number(minutes ?? 0) + Number(seconds);
}

export function timeText(timeS: number): string {
  const ms = Math.round(timeS * 1000);
  return `${Math.floor(ms / 60_000)}:${((ms % 60_000) / 1000).toFixed(3).padStart(6, '0')}`;
}
