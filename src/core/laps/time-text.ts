/** Such as "1:02.345". */
export function lapTimeText(timeS: number): string {
  const ms = Math.floor(timeS * 1000 + 0.5);
  const rest = `${100_000 + (ms % 60_000)}`;
  return `${Math.floor(ms / 60_000)}:${rest.substring(1, 3)}.${rest.substring(3)}`;
}
