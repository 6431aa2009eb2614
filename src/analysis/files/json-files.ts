import { parseJson } from '../../core/data/json-parse';
import { InputError } from './input';

export interface JsonRecord {
  place: string;
  value?: unknown;
  error?: string;
}

/** The engine's parser is far quicker; ours takes comments, and names the line of a mistake. */
function parse(text: string): Omit<JsonRecord, 'place'> {
  try {
    return { value: JSON.parse(text) as unknown };
  } catch {
    const parsed = parseJson(text);
    return parsed.ok ? { value: parsed.value } : { error: parsed.error };
  }
}

export function jsonIn(text: string): unknown {
  const { value, error } = parse(text);
  if (error !== undefined) throw new InputError(error);
  return value;
}

/** The records of a file that holds one object, a list of them, or one on each line. */
export function recordsIn(text: string): JsonRecord[] {
  const { value, error } = parse(text);
  if (error === undefined) {
    return Array.isArray(value)
      ? value.map((item: unknown, i) => ({ place: `record ${i + 1}`, value: item }))
      : [{ place: '', value }];
  }
  const lines = text.split('\n').map((line, i) => ({ line: line.trim(), place: `line ${i + 1}` }));
  const filled = lines.filter(({ line }) => line !== '');
  const isJsonLines = filled.slice(0, 2).some(({ line }) => line.startsWith('{') && parse(line).error === undefined);
  if (!isJsonLines || !filled[0].line.startsWith('{')) throw new InputError(error);
  return filled.map(({ line, place }) => {
    const record = parse(line);
    return { place, value: record.value, error: record.error?.replace(/^line 1: /, '') };
  });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
