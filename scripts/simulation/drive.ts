import type { Random } from '../../src/analysis/random';

const GRAVITY_MS2 = 9.81;
const SPEED_NOISE_MS = 0.15;
const POSITION_NOISE_M = 0.05;
const MEAN_TIME_BETWEEN_INCIDENTS_S = 15;
const BOOST_MS = 25;
const INCIDENTS = ['jump', 'crash', 'shunt', 'tow', 'reset', 'lag', 'pause', 'slow motion', 'stale'] as const;

/** What a dishonest driver does. */
export interface Tricks {
  /** 0.5 for a car that reports half its power. */
  declaredShare?: number;
  /** The mean time between uses of the game's Boost. */
  boostEveryS?: number;
  /** The car's brakes are locked on. */
  isHeld?: boolean;
}

export interface Packet {
  pos: number[];
  vel: number[];
  tim: number;
}

/**
 * One car driven flat out over hills and corners, with the incidents that must not count as evidence.
 * It shares no code with the rating, so the check is not tried against its own assumptions.
 */
export class Drive {
  readonly massKg: number;
  readonly powerKw: number;
  readonly #efficiency: number;
  readonly #gripMs2: number;
  readonly #dragPerM: number;
  readonly #hill: number;
  #at: number[];
  #headingRad = 0;
  #speedMs = 0;
  #climbMs = 0;
  #distanceM = 0;
  #timeS = 0;
  #simulatedS = 0;
  /** `tim` is simulated time today, and is to follow the server's clock. */
  readonly #hasServerClock: boolean;
  #shiftEndsS = 0;
  #corner = { startM: 0, endM: -1, speedMs: 0, side: 1 };
  #incident?: { kind: (typeof INCIDENTS)[number]; endsS: number };
  #inFlight: { dueS: number; packet: Packet }[] = [];

  constructor(
    readonly random: Random,
    lane: number,
    readonly tricks: Tricks,
  ) {
    this.massKg = random.between(800, 2400);
    this.powerKw = (this.massKg / 1000) * Math.exp(random.between(Math.log(60), Math.log(450)));
    this.#efficiency = random.between(0.78, 0.95);
    this.#gripMs2 = GRAVITY_MS2 * random.between(0.9, 1.4);
    this.#dragPerM = (0.6 * random.between(0.55, 1)) / this.massKg;
    this.#hill = random.between(0, 0.15);
    this.#hasServerClock = random.chance(0.5);
    this.#at = [0, 50_000 * lane, 100];
  }

  get isTowed(): boolean {
    return this.#incident?.kind === 'tow';
  }

  #startIncident(): void {
    const { random } = this;
    const kind = random.pick(INCIDENTS);
    const lengthS = { jump: 2, tow: 15, lag: 3, pause: 6, 'slow motion': 8, stale: 10, crash: 0, shunt: 0, reset: 0 }[
      kind
    ];
    this.#incident = { kind, endsS: this.#timeS + random.between(0.3, 1) * lengthS };
    if (kind === 'crash') this.#speedMs *= random.between(0, 0.5);
    if (kind === 'shunt') this.#speedMs += random.between(2, 12);
    if (kind === 'jump') {
      this.#climbMs = 0.2 * this.#speedMs;
      this.#speedMs *= 0.97;
    }
    if (kind === 'reset') {
      this.#speedMs = 0;
      this.#at = this.#at.map((value) => value + random.between(0, 1) ** 3 * 200);
    }
  }

  #wheelAcceleration(dtS: number): number {
    const { random } = this;
    if (this.tricks.isHeld === true) return this.isTowed ? 0.5 : -0.9 * this.#gripMs2;
    if (this.#distanceM > this.#corner.endM) {
      const startM = this.#distanceM + random.between(120, 800);
      this.#corner = {
        startM,
        endM: startM + random.between(30, 150),
        speedMs: random.between(12, 40),
        side: random.pick([-1, 1]),
      };
    }
    const corner = this.#corner;
    const [speedMs, toCornerM] = [this.#speedMs, Math.max(corner.startM - this.#distanceM, 0)];
    if (toCornerM === 0) this.#headingRad += (corner.side * this.#gripMs2 * speedMs * dtS) / corner.speedMs ** 2;
    if (speedMs ** 2 > corner.speedMs ** 2 + 2 * 0.9 * this.#gripMs2 * toCornerM) return -0.9 * this.#gripMs2;
    if (random.chance(dtS / 4)) this.#shiftEndsS = this.#timeS + random.between(0.05, 0.35);
    if (this.#timeS < this.#shiftEndsS) return 0;
    const wattsPerKg = (this.#efficiency * 1000 * this.powerKw) / this.massKg + (this.isTowed ? 300 : 0);
    return Math.min(0.7 * this.#gripMs2, wattsPerKg / Math.max(speedMs, 1));
  }

  #move(dtS: number): void {
    const slope = this.#hill * Math.sin(this.#distanceM / 130);
    if (this.#incident?.kind === 'jump') this.#climbMs -= GRAVITY_MS2 * dtS;
    else {
      const lossMs2 = this.#dragPerM * this.#speedMs ** 2 + GRAVITY_MS2 * (0.012 + slope);
      this.#speedMs = Math.max(0, this.#speedMs + (this.#wheelAcceleration(dtS) - lossMs2) * dtS);
      this.#climbMs = slope * this.#speedMs;
    }
    this.#distanceM += this.#speedMs * dtS;
    const velocity = this.#velocity();
    this.#at = this.#at.map((value, axis) => value + velocity[axis] * dtS);
  }

  #velocity(): number[] {
    return [this.#speedMs * Math.cos(this.#headingRad), this.#speedMs * Math.sin(this.#headingRad), this.#climbMs];
  }

  /** Returns the newest packet that reaches the server in this step, if any. */
  step(dtS: number): Packet | undefined {
    const { random } = this;
    this.#timeS += dtS;
    if (this.#timeS > (this.#incident?.endsS ?? Infinity)) this.#incident = undefined;
    if (this.#incident === undefined && random.chance(dtS / MEAN_TIME_BETWEEN_INCIDENTS_S)) this.#startIncident();
    const kind = this.#incident?.kind;
    // BeamMP scales the velocity that it sends by the speed of the simulation.
    const pace = kind === 'pause' ? 0 : kind === 'slow motion' ? 0.5 : 1;
    this.#simulatedS += pace * dtS;
    if (random.chance((pace * dtS) / (this.tricks.boostEveryS ?? Infinity))) this.#speedMs += BOOST_MS;
    for (let i = 0; i < 4; i++) this.#move((pace * dtS) / 4);
    const packet = {
      pos: this.#at.map((value) => value + random.normal(POSITION_NOISE_M)),
      vel: this.#velocity().map((value) => pace * (value + random.normal(SPEED_NOISE_MS))),
      tim: this.#hasServerClock ? this.#timeS : this.#simulatedS,
    };
    const delayS = random.between(0.02, 0.2) + (kind === 'lag' ? random.between(0.5, 2) : 0);
    if (kind !== 'stale') this.#inFlight.push({ dueS: this.#timeS + delayS, packet });
    const arrived = this.#inFlight.filter(({ dueS }) => dueS <= this.#timeS);
    this.#inFlight = this.#inFlight.filter(({ dueS }) => dueS > this.#timeS);
    return arrived.at(-1)?.packet;
  }
}
