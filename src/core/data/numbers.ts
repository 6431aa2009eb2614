export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

export function isFiniteNumber(value: unknown): value is number {
  return typeof value === 'number' && value > -Infinity && value < Infinity;
}

export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.floor(value * scale + 0.5) / scale;
}

/** The same text on every runtime: Lua 5.3 would print a whole float as "5.0". */
export function numberText(value: number): string {
  const whole = Math.floor(value);
  return whole === value ? `${whole}` : `${value}`;
}

export function signedText(value: number): string {
  return value > 0 ? `+${numberText(value)}` : numberText(value);
}
