import type { Lap } from '../../../src/core/laps/lap';
import type { World } from '../../../src/sandbox/world';
import type { Lapper } from './lapper';

const FRAME_S = 1 / 20;

/** Cars on the circuit, whose positions reach a simulated server. */
export class Session {
  /** By "pid-vid". */
  readonly lappers = new Map<string, Lapper>();

  constructor(readonly world: World) {}

  /** Moves the cars, before a frame of the world's. */
  drive(dtS: number): void {
    for (const [id, lapper] of this.lappers) {
      const [pid, vid] = id.split('-').map(Number);
      for (const packet of lapper.frame(this.world.nowS, dtS)) this.world.setPosition(pid, vid, packet);
    }
  }

  run(seconds: number): void {
    for (let i = Math.round(seconds / FRAME_S); i > 0; i--) {
      this.drive(FRAME_S);
      this.world.step(FRAME_S);
    }
  }

  runUntil(isDone: () => boolean): void {
    for (let i = 0; !isDone(); i++) {
      if (i > 20_000) throw new Error('the session never got there');
      this.run(FRAME_S);
    }
  }

  /** The whole lines of laps.jsonl. */
  get stored(): Lap[] {
    const lines = (this.world.server.read('data/laps.jsonl') ?? '').split('\n');
    return lines.filter((line) => /"version":1}$/.test(line)).map((line) => JSON.parse(line) as Lap);
  }
}
