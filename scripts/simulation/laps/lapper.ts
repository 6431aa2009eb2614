import type { Random } from '../../../src/analysis/random';
import { gapM, type Point } from '../../../src/core/tracks/track';
import { CLIP, lengthOf, pointAt } from './circuit';

export interface Packet {
  pos: Point;
  vel: Point;
  tim: number;
}

/** The way from a game to the server. Delays differ from packet to packet, so some overtake others. */
export interface Link {
  lossShare: number;
  delayS: () => number;
}

const CLEAN_LINK: Link = { lossShare: 0, delayS: () => 0 };

/** 10% loss, 30 to 110 ms of delay, and one packet in 50 up to 300 ms later still. */
export function badLink(random: Random): Link {
  return {
    lossShare: 0.1,
    delayS: () => random.between(0.03, 0.11) + (random.chance(0.02) ? random.between(0, 0.3) : 0),
  };
}

/** A stretch of one car's own clock. A lap that it touches may be void, and one that holds all of a spoiling one must be. */
export interface Incident {
  fromS: number;
  toS: number;
  isSpoiling: boolean;
}

/** A car that is driven round the circuit, and knows its true lap times. */
export class Lapper {
  /** Its own clock, and that clock at each crossing of the line. */
  timeS = 100;
  readonly crossingsS: number[] = [];
  /** The server's clock at each of those. */
  readonly crossedAtS: number[] = [];
  readonly incidents: Incident[] = [];
  /** Of the game: 0 is a pause. */
  rate = 1;
  leftM = 0;
  link = CLEAN_LINK;
  #shortcut?: { from: Point; toM: number; doneM: number };
  #inFlight: { dueS: number; packet: Packet }[] = [];
  readonly #phase: number;

  constructor(
    readonly random: Random,
    public alongM = -30,
    public meanSpeedMs = 22,
    readonly circuit = CLIP,
  ) {
    this.#phase = random.between(0, 2 * Math.PI);
  }

  get lapsS(): number[] {
    return this.crossingsS.slice(1).map((atS, i) => atS - this.crossingsS[i]);
  }

  get point(): Point {
    if (this.#shortcut === undefined) return pointAt(this.alongM, this.leftM, this.circuit);
    const { from, toM, doneM } = this.#shortcut;
    const to = pointAt(toM, this.leftM, this.circuit);
    return from.map((part, axis) => part + ((to[axis] - part) * doneM) / gapM(from, to)) as Point;
  }

  /** Drives straight across to the road `aheadM` further on. */
  cut(aheadM: number): void {
    this.#shortcut = { from: this.point, toM: this.alongM + aheadM, doneM: 0 };
  }

  #move(dtS: number): void {
    const stepM = this.meanSpeedMs * (1 + 0.25 * Math.sin(0.7 * this.timeS + this.#phase)) * dtS;
    const lapM = lengthOf(this.circuit);
    const [cut, lineM] = [this.#shortcut, lapM * (Math.floor(this.alongM / lapM) + 1)];
    if (cut === undefined) {
      if (this.alongM + stepM >= lineM) this.crossingsS.push(this.timeS + (dtS * (lineM - this.alongM)) / stepM);
      this.alongM += stepM;
    } else if ((cut.doneM += stepM) >= gapM(cut.from, pointAt(cut.toM, this.leftM, this.circuit))) {
      this.alongM = cut.toM;
      this.#shortcut = undefined;
    }
    this.timeS += dtS;
  }

  /** One frame of the game. Returns the packets that reach the server by `nowS`, in the order of their arrival. */
  frame(nowS: number, dtS: number): Packet[] {
    const before = this.point;
    this.#move(dtS * this.rate);
    if (this.crossedAtS.length < this.crossingsS.length) this.crossedAtS.push(nowS);
    const pos = this.point;
    const vel = pos.map((part, axis) => (part - before[axis]) / dtS) as Point;
    if (!this.random.chance(this.link.lossShare))
      this.#inFlight.push({ dueS: nowS + this.link.delayS(), packet: { pos, vel, tim: this.timeS } });
    const arrived = this.#inFlight.filter(({ dueS }) => dueS <= nowS).sort((a, b) => a.dueS - b.dueS);
    this.#inFlight = this.#inFlight.filter(({ dueS }) => dueS > nowS);
    return arrived.map(({ packet }) => packet);
  }
}
