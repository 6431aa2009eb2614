import { max, range } from 'd3-array';
import { Random } from '../../../src/analysis/random';
import { World, type WorldOptions } from '../../../src/sandbox/world';
import { randomSpec, seatCar } from '../seats';
import { checkLaps } from './check';
import { CIRCUIT_M, circuitFile } from './circuit';
import { badLink, Lapper } from './lapper';
import { Session } from './session';

const DRIVERS = 6;
const ACTIONS = 24;

/** One seeded evening of laps over a bad network, with all that drivers, admins and servers do to them. */
class LapEvening {
  readonly story: string[] = [];
  readonly random: Random;
  readonly session: Session;
  readonly lappers: Lapper[];

  constructor(seed: number, options: WorldOptions) {
    const random = (this.random = new Random(seed));
    const config = { limit: 999, track: 'Clip', powerCheck: 'off' };
    this.session = new Session(new World({ ...options, config, files: { 'config/tracks/clip.json': circuitFile() } }));
    this.lappers = range(DRIVERS).map((pid) => {
      const lapper = new Lapper(random, random.between(-150, -60), random.between(20, 30));
      [lapper.link, lapper.leftM] = [badLink(random), random.between(-6, 6)];
      this.session.lappers.set(`${pid}-0`, lapper);
      this.seat(pid);
      return lapper;
    });
  }

  seat(pid: number): void {
    seatCar(this.session.world, pid, 0, { status: 'rated', spec: randomSpec(this.random) });
  }

  incident(pids: number[], isSpoiling: boolean, act: () => unknown, afterS = 0): void {
    const fromS = pids.map((pid) => this.lappers[pid].timeS);
    act();
    pids.forEach((pid, i) =>
      this.lappers[pid].incidents.push({ fromS: fromS[i], toS: this.lappers[pid].timeS + afterS, isSpoiling }),
    );
  }

  actions(pid: number): Record<string, () => unknown> {
    const { random, session } = this;
    const [{ world }, lapper] = [session, this.lappers[pid]];
    const meanwhile = (change: Partial<Lapper>, seconds: number) => (): void => {
      const { rate, link } = lapper;
      Object.assign(lapper, change);
      session.run(seconds);
      Object.assign(lapper, { rate, link });
    };
    const spoil =
      (act: () => unknown, afterS = 0) =>
      (): void =>
        this.incident([pid], true, act, afterS);
    const lapM = (lapper.alongM + CIRCUIT_M) % CIRCUIT_M;
    const all = range(DRIVERS);
    return {
      reset: spoil(() => world.server.fire('onVehicleReset', pid, 0, '{}')),
      teleport: () => lapM > 200 && lapM < 400 && spoil(() => (lapper.alongM += 450))(),
      cut: () => lapM < 300 && spoil(() => lapper.cut(450), 12)(),
      pause: spoil(meanwhile({ rate: 0 }, random.between(1, 8))),
      slowMotion: spoil(meanwhile({ rate: random.between(0.1, 0.6) }, random.between(3, 8))),
      replace: spoil(() => (world.server.fire('onPlayerDisconnect', pid), this.seat(pid))),
      hiccup: meanwhile({ link: { lossShare: 1, delayS: () => 0 } }, 0.4),
      outage: () =>
        this.incident([pid], false, meanwhile({ link: { lossShare: 1, delayS: () => 0 } }, random.between(1, 7))),
      formula: () => world.server.console(`pi formula ${random.pick(['wet', 'circuit', 'uimpi'])}`),
      fairness: () => world.server.console('pi fairness'),
      droppedFile: () => world.server.write(`config/tracks/z${pid}.json`, circuitFile(`Other ${pid}`)),
      rare: () =>
        random.chance(0.5) &&
        this.incident(all, true, () => {
          if (random.chance(0.5)) return world.server.runPlugin();
          world.server.write('data/laps.jsonl', `${world.server.read('data/laps.jsonl') ?? ''}{"class":"C","con`);
          world.restart();
          for (const other of all) this.seat(other);
        }),
    };
  }

  play(): void {
    const { random, session } = this;
    for (let i = 0; i < ACTIONS; i++) {
      session.run(random.between(2, 16));
      const pid = random.pick(range(DRIVERS));
      const [name, act] = random.pick(Object.entries(this.actions(pid)));
      if (act() !== false) this.story.push(`${session.world.nowS.toFixed(1)} ${name} ${pid}`);
    }
    session.run(15);
  }
}

/** Checks that every clean lap is stored once and within 20 ms, and that nothing else is. */
export function playLapEvening(
  seed: number,
  options: WorldOptions = {},
): { laps: number; worstErrorS: number; problems: string[]; story: string[] } {
  const evening = new LapEvening(seed, options);
  evening.play();
  const checks = evening.lappers.map((lapper, pid) => checkLaps(evening.session, `P${pid}`, lapper));
  const errorsS = checks.flatMap((check) => check.errorsS);
  const problems = [...evening.session.world.faults, ...checks.flatMap((check) => check.problems)];
  return { laps: errorsS.length, worstErrorS: max(errorsS) ?? 0, problems, story: evening.story };
}
