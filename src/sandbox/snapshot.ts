import { luaLiteral } from './runtime/lua-literal';

/** A vehicle VM's tables as JSON; docs/development.md has the encoding. */
export interface Snapshot {
  meta?: { name?: string; model?: string; config?: string };
  v: { data: Record<string, unknown> };
  [section: string]: unknown;
}

const SPECIAL_NUMBERS: Record<string, number> = { inf: Infinity, '-inf': -Infinity, nan: NaN };

function toLua(value: unknown): string {
  if (typeof value !== 'object' || value === null) return luaLiteral(value);
  if (Array.isArray(value)) return `{${value.map(toLua).join(',')}}`;
  const table = value as Record<string, unknown> & {
    $vec3?: unknown[];
    $num?: string;
    $list?: unknown[];
    $from?: number;
  };
  if (table.$vec3 !== undefined) return `vec3(${table.$vec3.map(toLua).join(',')})`;
  if (table.$num !== undefined) return luaLiteral(SPECIAL_NUMBERS[table.$num]);
  if (table.$list !== undefined)
    return `{${table.$list.map((item, i) => `[${i + Number(table.$from)}]=${toLua(item)}`).join(',')}}`;
  const fields = Object.entries(table)
    .filter(([key]) => key !== '$functions')
    .map(([key, item]) => `[${luaLiteral(/^#-?[\d.]+$/.test(key) ? Number(key.slice(1)) : key)}]=${toLua(item)}`);
  return `{${fields.join(',')}}`;
}

export function isSnapshot(value: unknown): value is Snapshot {
  return typeof (value as Partial<Snapshot> | null)?.v?.data === 'object';
}

export function snapshotSource({ v, wheels = {}, powertrain = {}, energyStorage, obj }: Snapshot): string {
  return `return ${toLua({ v, wheels, powertrain, energyStorage, obj })}`;
}

export function modelOf({ meta }: Snapshot): string {
  return meta?.model ?? meta?.name?.split('--')[0] ?? 'vehicle';
}
