import { luaLiteral } from './runtime/lua-literal';

/** A vehicle VM's tables as JSON; docs/development.md has the encoding. */
export interface Snapshot {
  meta?: { name?: string; model?: string; config?: string };
  v: { data: Record<string, unknown>; config?: { parts?: Record<string, string> } };
  [section: string]: unknown;
}

const SPECIAL_NUMBERS: Record<string, number> = { inf: Infinity, '-inf': -Infinity, nan: NaN };

interface Encoded {
  $vec3?: unknown[];
  $num?: string;
  $list?: unknown[];
  $from?: number;
  $device?: string;
  $wheelRotator?: number;
}

function entriesOf(table: Encoded): [number | string, unknown][] {
  if (Array.isArray(table)) return table.map((item: unknown, i) => [i + 1, item]);
  if (table.$list !== undefined) return table.$list.map((item, i) => [i + Number(table.$from), item]);
  const fields = Object.entries(table).filter(([key]) => key !== '$functions');
  return fields.map(([key, item]) => [/^#-?[\d.]+$/.test(key) ? Number(key.slice(1)) : key, item]);
}

/** A reference to a device or a wheel must be that very table, so it becomes an assignment in `links`. */
function toLua(value: unknown, path: string, links: string[]): string {
  if (typeof value !== 'object' || value === null) return luaLiteral(value);
  const table: Encoded = value;
  if (table.$vec3 !== undefined) return `vec3(${table.$vec3.map((part) => toLua(part, path, links)).join(',')})`;
  if (table.$num !== undefined) return luaLiteral(SPECIAL_NUMBERS[table.$num]);
  if (table.$device !== undefined || table.$wheelRotator !== undefined) {
    const owner = table.$device === undefined ? 'wheels.wheelRotators' : 'powertrain.devices';
    links.push(`${path} = (vm.${owner} or {})[${luaLiteral(table.$device ?? table.$wheelRotator)}]`);
    return 'false';
  }
  const fields = entriesOf(table).map(([key, item]) => {
    const index = `[${luaLiteral(key)}]`;
    return (Array.isArray(table) ? '' : `${index}=`) + toLua(item, path + index, links);
  });
  return `{${fields.join(',')}}`;
}

export function isSnapshot(value: unknown): value is Snapshot {
  return typeof (value as Partial<Snapshot> | null)?.v?.data === 'object';
}

export function snapshotSource({ v, wheels = {}, powertrain = {}, energyStorage, obj }: Snapshot): string {
  const links: string[] = [];
  const tables = toLua({ v, wheels, powertrain, energyStorage, obj }, 'vm', links);
  return `local vm = ${tables}\n${links.join('\n')}\nreturn vm`;
}

export function modelOf({ meta }: Snapshot): string {
  return meta?.model ?? meta?.name?.split('--')[0] ?? 'vehicle';
}
