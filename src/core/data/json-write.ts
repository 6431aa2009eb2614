import { isFiniteNumber, numberText } from './numbers';

const HEX = '0123456789abcdef';

function quote(text: string): string {
  let parts: string[] | undefined;
  let from = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 32 || code === 34 || code === 92) {
      const escape = code < 32 ? `u00${code < 16 ? '0' : '1'}${HEX.charAt(code % 16)}` : text.charAt(i);
      parts ??= [];
      parts.push(`${text.substring(from, i)}\\${escape}`);
      from = i + 1;
    }
  }
  return `"${parts === undefined ? text : parts.join('') + text.substring(from)}"`;
}

/** Compact JSON with sorted keys, so equal values give equal text. In Lua an empty table comes out as `[]`. */
export function writeJson(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (isFiniteNumber(value)) return numberText(value);
  if (typeof value !== 'object' || value === null) return 'null';
  const parts: string[] = [];
  if (Array.isArray(value)) {
    for (const item of value as unknown[]) parts.push(writeJson(item));
    return `[${parts.join(',')}]`;
  }
  const record = value as Record<string, unknown>;
  for (const key of Object.keys(record).sort()) {
    if (record[key] !== undefined) parts.push(`${quote(key)}:${writeJson(record[key])}`);
  }
  return `{${parts.join(',')}}`;
}
