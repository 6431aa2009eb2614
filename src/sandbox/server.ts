import type { ServerEffect } from './effects';
import type { Guest } from './runtime/guest';

export type Outgoing = Extract<ServerEffect, { kind: 'event' | 'chat' | 'removed' }>;

const lastPlugins = new WeakMap<Guest, string>();

/** A BeamMP server with one plugin: its Lua state, its files and its console. */
export class Server {
  readonly log: string[] = [];
  /** What other plugins were told. */
  readonly pluginEvents: { name: string; data: unknown }[] = [];
  /** What the ChatHook plugin would post. */
  readonly scriptMessages: { text: string; sender?: string }[] = [];
  onOutput?: (effect: Outgoing) => void;

  constructor(
    readonly guest: Guest,
    readonly folder: string,
    readonly faults: string[],
    wallS: number,
  ) {
    this.call('createServer', wallS);
  }

  call(operation: string, ...values: unknown[]): unknown {
    const { result, effects } = this.guest.call<ServerEffect>(operation, ...values);
    for (const effect of effects) {
      if (effect.kind === 'fault') this.faults.push(effect.text);
      else if (effect.kind === 'plugins' && effect.name === 'onScriptMessage')
        this.scriptMessages.push({ text: effect.data, sender: effect.sender });
      else if (effect.kind === 'plugins') this.pluginEvents.push({ name: effect.name, data: JSON.parse(effect.data) });
      else if (effect.kind !== 'log') this.onOutput?.(effect);
      else {
        this.log.push(effect.text);
        if (effect.text.includes('Internal error')) this.faults.push(effect.text);
      }
    }
    return result;
  }

  /** Returns what the handlers returned. */
  fire(event: string, ...values: unknown[]): unknown[] {
    return this.call('fire', event, ...values) as unknown[];
  }

  /** Sends the text only if the guest last had another: sending is much of a short test's time. */
  install(plugin: string): void {
    this.call('installPlugin', this.#resolve('main.lua'), lastPlugins.get(this.guest) === plugin ? undefined : plugin);
    lastPlugins.set(this.guest, plugin);
  }

  /** Runs main.lua in the Lua state as it is: the first load, or a hot reload. */
  runPlugin(): void {
    this.call('runScript', `${this.folder}/main.lua`);
  }

  /** The plugin's answer to a console line, if it gives one. */
  console(line: string): string | undefined {
    return this.fire('onConsoleInput', line)[0] as string | undefined;
  }

  /** Paths are inside the plugin's folder; "../" leads to its neighbours. No content deletes the file. */
  write(path: string, content?: string | Buffer): void {
    this.call('writeFile', this.#resolve(path), content);
  }

  read(path: string): string | undefined {
    return this.call('readFile', this.#resolve(path)) as string | undefined;
  }

  files(): string[] {
    const inside = (this.call('listFiles') as string[]).filter((path) => path.startsWith(`${this.folder}/`));
    return inside.map((path) => path.slice(this.folder.length + 1));
  }

  #resolve(path: string): string {
    return path.startsWith('../') ? `Resources/Server/${path.slice(3)}` : `${this.folder}/${path}`;
  }
}
