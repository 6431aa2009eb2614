import { isFiniteNumber, numberText } from './numbers';
import { isControl, replaceEach, type CharSet, type Replacements } from './scan';

const HEX = '0123456789abcdef';
const SPECIAL: CharSet = { luaPattern: '[%c"\\]', has: (code) => isControl(code) || code === 34 || code === 92 };

const ESCAPED: Replacements = { '"': '\\"', '\\': '\\\\' };
for (let code = 0; code < 32; code++)
  ESCAPED[String.fromCharCode(code)] = `\\u00${code < 16 ? '0' : '1'}${HEX.charAt(code % 16)}`;

// In pieces that are joined once. Otherwise each level would copy all below it, and Lua's collector charges by the byte.
function addValue(pieces: string[], value: unknown): void {
  if (typeof value === 'string') addText(pieces, '"', value, '"');
  else if (typeof value === 'boolean') pieces.push(value ? 'true' : 'false');
  else if (typeof value !== 'object' || value === null) pieces.push(isFiniteNumber(value) ? numberText(value) : 'null');
  else if (Array.isArray(value)) addList(pieces, value as unknown[]);
  else addRecord(pieces, value as Record<string, unknown>);
}

function addText(pieces: string[], before: string, text: string, after: string): void {
  pieces.push(before);
  pieces.push(replaceEach(SPECIAL, text, ESCAPED));
  pieces.push(after);
}

function addList(pieces: string[], list: readonly unknown[]): void {
  let before = '[';
  for (const item of list) {
    pieces.push(before);
    addValue(pieces, item);
    before = ',';
  }
  pieces.push(before === '[' ? '[]' : ']');
}

function addRecord(pieces: string[], record: Record<string, unknown>): void {
  let before = '{"';
  for (const key of Object.keys(record).sort()) {
    if (record[key] === undefined) continue;
    addText(pieces, before, key, '":');
    addValue(pieces, record[key]);
    before = ',"';
  }
  pieces.push(before === '{"' ? '{}' : '}');
}

/** Compact JSON with sorted keys, so equal values give equal text. In Lua an empty table comes out as `[]`. */
export function writeJson(value: unknown): string {
  const pieces: string[] = [];
  addValue(pieces, value);
  return pieces.join('');
}
