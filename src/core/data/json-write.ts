import { isFiniteNumber, numberText } from './numbers';
import { isControl, replaceEach, type CharSet, type Replacements } from './scan';

const HEX = '0123456789abcdef';
const SPECIAL: CharSet = { luaPattern: '[%c"\\]', has: (code) => isControl(code) || code === 34 || code === 92 };

const ESCAPED: Replacements = { '"': '\\"', '\\': '\\\\' };
for (let code = 0; code < 32; code++)
  ESCAPED[String.fromCharCode(code)] = `\\u00${code < 16 ? '0' : '1'}${HEX.charAt(code % 16)}`;

function quote(text: string): string {
  return `"${replaceEach(SPECIAL, text, ESCAPED)}"`;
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
