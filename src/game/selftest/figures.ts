import { drivetrainOfLabel, specOfInfo } from '../../core/info-file';
import type { PartialSpec, Spec } from '../../core/spec';
import { failed, notTried, passed, type Finding } from '../../protocol/finding';
import { installedModel, savedConfigOf } from '../names';
import type { OwnCar } from '../own-cars';

const OFFICIAL = 'BeamNG - Official';

/** The probe is within 1% on stock cars. The rest is for info files that are a game version behind their parts. */
const TOLERANCE_SHARE = 0.03;

interface Figure {
  name: string;
  unit: string;
  ours: number;
  theirs: number | undefined;
  /** The game rounds it to this. */
  step: number;
  /** The game adds the curves of several motors before it takes their peak, and the probe adds their peaks. */
  mayBeHigher?: boolean;
}

function figuresOf(spec: Spec, info: PartialSpec): Figure[] {
  const mayBeHigher = spec.induction === 'electric' || spec.enginePowerKw !== undefined;
  return [
    { name: 'power', unit: 'kW', ours: spec.powerKw, theirs: info.powerKw, step: 0.75, mayBeHigher },
    { name: 'torque', unit: 'Nm', ours: spec.torqueNm ?? 0, theirs: info.torqueNm, step: 5, mayBeHigher },
    { name: 'mass', unit: 'kg', ours: spec.massKg + (spec.fuelKg ?? 0), theirs: info.massKg, step: 5 },
  ].filter(({ theirs }) => theirs !== undefined);
}

function agrees({ ours, theirs = 0, step, mayBeHigher }: Figure): boolean {
  return Math.abs(ours - theirs) <= TOLERANCE_SHARE * theirs + step || (mayBeHigher === true && ours > theirs);
}

/** Only a stock configuration can fail: a mod's figures are often typed in. */
export function checkProbe({ model, measure }: OwnCar): Finding {
  if (measure === undefined) return notTried('the car is still being measured');
  if (measure.status === 'unrated') return failed(`${model} is unrated: ${measure.reason}`);
  const key = savedConfigOf(getPlayerVehicle(0));
  const config = installedModel(model).configs?.[key];
  const info = specOfInfo(config ?? {});
  if (config === undefined || !info.ok) return notTried('the game has figures only for an unchanged stock car');
  const isStock = config.Source === OFFICIAL;
  const disagree = (note: string): Finding => (isStock ? failed(note) : notTried(`this is no stock car, and ${note}`));
  if (measure.status === 'exempt') return disagree(`${model} has power, but the probe found nothing that drives it`);
  const figures = figuresOf(measure.spec, info.value);
  const parts = figures.map(({ name, unit, ours, theirs }) =>
    string.format('%s %.0f %s (game %.0f)', name, ours, unit, theirs),
  );
  const drivetrain = drivetrainOfLabel(config.Drivetrain);
  if (drivetrain !== undefined) parts.push(`${measure.spec.drivetrain} (game ${drivetrain})`);
  const note = `${model}${isStock ? ` ${key}` : ''} has ${parts.join(', ')}`;
  const isDriveSame = drivetrain === undefined || drivetrain === measure.spec.drivetrain;
  return isDriveSame && figures.every((figure) => agrees(figure)) ? passed(note) : disagree(note);
}
