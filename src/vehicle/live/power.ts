import { roundTo } from '../../core/data/numbers';
import { airPowerGain } from '../../core/live/air';
import type { Spec } from '../../core/spec';
import { needNumber } from '../geometry';
import { findings, note, type Check } from './check';

// A flywheel gives up to four times the rated power for a frame, but an honest mean over 3 s stays within 4% of it.
const SLOT_S = 0.25;
const SLOTS = 12;
const MARGIN = 1.1;
const FLYWHEEL_SHARE = 0.04;

// A frame's reading is one physics step's, so few frames can err by a fifth. Skipping them would reward a frame cap.
const MIN_FRAMES_PER_S = 30;
const FEW_FRAMES_ERROR = 1.2;
const NEWS_STEP = 1.01;

interface Slot {
  energyJ: number;
  timeS: number;
  frames: number;
  /** Of the window that ends with this slot. */
  meanW: number;
}

function emptySlot(): Slot {
  return { energyJ: 0, timeS: 0, frames: 0, meanW: 0 };
}

function meanW(slots: readonly Slot[]): number {
  let [energyJ, timeS, frames] = [0, 0, 0];
  for (const slot of slots) {
    energyJ += slot.energyJ;
    timeS += slot.timeS;
    frames += slot.frames;
  }
  return energyJ / timeS / (frames < MIN_FRAMES_PER_S * timeS ? FEW_FRAMES_ERROR : 1);
}

/** What the restrictor leaves of the allowed power. It takes nothing from the flywheel. */
function allowedShare(capShare: number): number {
  return 1 - (1 - capShare) * (1 - FLYWHEEL_SHARE / MARGIN);
}

function noteSustained(unrestrictedKw: number, ratedKw: number, capShare: number): void {
  const { wheelPowerKw = 0, overCapKw } = findings.seen;
  if (capShare === 1) {
    const isNews = unrestrictedKw > Math.max(MARGIN * ratedKw, NEWS_STEP * wheelPowerKw);
    if (isNews) note('wheelPowerKw', roundTo(unrestrictedKw, 1));
  } else if (overCapKw === undefined && unrestrictedKw > MARGIN * Math.max(ratedKw, wheelPowerKw)) {
    note('overCapKw', roundTo(unrestrictedKw * allowedShare(capShare), 1));
  }
}

/** Finds the most power that the wheels got in two windows that do not overlap. */
export function powerCheck(spec: Pick<Spec, 'powerKw' | 'induction'>, capShare: () => number): Check {
  const slots: Slot[] = [];
  let open = emptySlot();
  let earlierBestW = 0;

  const dropOldest = (): void => {
    earlierBestW = Math.max(earlierBestW, slots.shift()?.meanW ?? 0);
  };
  const closeSlot = (): void => {
    if (slots.length === SLOTS) dropOldest();
    open.energyJ /= airPowerGain(spec, needNumber(obj.getRelativeAirDensity(), 'air density'));
    slots.push(open);
    if (slots.length === SLOTS) open.meanW = meanW(slots);
    noteSustained(Math.min(open.meanW, earlierBestW) / 1000, spec.powerKw, capShare());
    open = emptySlot();
  };
  // Whole windows still count, or a reset after each burst would hide it.
  const startWindowAfresh = (): void => {
    while (slots.length > 0) dropOldest();
    open = emptySlot();
  };
  return {
    name: 'power',
    step: (dtS) => {
      open.energyJ += (needNumber(wheels.wheelPower, 'wheels.wheelPower') * dtS) / allowedShare(capShare());
      open.timeS += dtS;
      open.frames++;
      // Closed at the nearest frame, so that a window is 3 s at any frame rate.
      if (open.timeS + dtS / 2 >= SLOT_S) closeSlot();
    },
    afterRest: startWindowAfresh,
    afterReset: startWindowAfresh,
  };
}
