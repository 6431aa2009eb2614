import { createHash } from 'node:crypto';
import { GUEST_PATH } from '../built';
import type { Reply } from '../effects';
import { luaLiteral } from './lua-literal';
import { isAvailable, openTransport, type Runtime, type Transport } from './transport';

/** The longest honest exchange, a round of the bench, takes a second or two. */
const DEADLINE_S = 60;

/** The Lua half of the sandbox, running in one Lua runtime. */
export class Guest {
  readonly #transport: Transport;
  readonly #defined = new Set<string>();
  /** Hears all that the mod does. */
  onEffects?: (effects: unknown[]) => void;

  constructor(
    readonly runtime: Runtime,
    deadlineS = DEADLINE_S,
  ) {
    this.#transport = openTransport(runtime, GUEST_PATH, deadlineS);
  }

  call<Effect>(operation: string, ...values: unknown[]): Reply<Effect> {
    const source = `return sandbox(function(run) return run.${operation}(${values.map(luaLiteral).join(',')}) end)`;
    const reply = JSON.parse(this.#transport.run(source)) as Reply<Effect> & { error?: string };
    if (reply.error !== undefined) throw new Error(`${operation}: ${reply.error}`);
    this.onEffects?.(reply.effects);
    return reply;
  }

  /** Compiles a source once, and returns the key to run it by. */
  define(source: string, name: string): string {
    const key = createHash('sha1').update(source).digest('hex');
    if (!this.#defined.has(key)) this.call('define', key, source, name);
    this.#defined.add(key);
    return key;
  }

  close(): void {
    this.#transport.close();
  }
}

const shared = new Map<string, Guest>();

/** One guest for each role and runtime: the real Lua where it is installed, otherwise its WebAssembly stand-in. */
export function sharedGuest(role: 'server' | 'game' | 'probe', runtime?: Runtime): Guest {
  const key = `${role} ${runtime ?? ''}`;
  const [real, standIn]: Runtime[] = role === 'server' ? ['lua5.3', 'wasm5.3'] : ['luajit', 'wasm5.1'];
  const guest = shared.get(key) ?? new Guest(runtime ?? (isAvailable(real) ? real : standIn));
  shared.set(key, guest);
  return guest;
}
