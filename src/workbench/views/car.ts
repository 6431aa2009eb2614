import { LEVER_UNITS, sweep, sweepRange, type SweepPoint } from '../../analysis/sweep';
import { LEVER_NAMES, LEVERS } from '../../core/advice/levers';
import { sensitivities } from '../../core/advice/sensitivity';
import { readSpec } from '../../core/assume';
import { roundTo } from '../../core/data/numbers';
import { GRAVITY_MS2 } from '../../core/physics/constants';
import { deliveryShare } from '../../core/physics/delivery';
import { predict } from '../../core/physics/predict';
import { rate, type Rater } from '../../core/rating/rate';
import { DRIVETRAINS, SPEC_VERSION, type Spec } from '../../core/spec';
import { sweepChart } from '../charts/sweep';
import { tornadoChart } from '../charts/tornado';
import { badge, byId, download, element, setOptions } from '../page';
import { refresh } from '../refresh';
import { state, type FleetCar } from '../state';

const SWEEP_POINTS = 14;

const NUMBER_FIELDS = [
  ['powerKw', 'Power, kW', 5],
  ['massKg', 'Mass, kg', 10],
  ['grip', 'Grip, g', 0.01],
  ['downforceAreaM2', 'Downforce, m²', 0.05],
  ['dragAreaM2', 'Drag, m²', 0.01],
  ['brakeForceN', 'Brakes, g', 0.05],
  ['tread', 'Tread, 0 to 1', 0.05],
  ['frontWeightShare', 'Front weight, %', 1],
  ['cgHeightM', 'CG height, m', 0.01],
] as const;

/** What one of the shown unit is in the spec's. */
function unitOf(field: keyof Spec, { massKg }: Spec): number {
  return field === 'brakeForceN' ? GRAVITY_MS2 * massKg : field === 'frontWeightShare' ? 0.01 : 1;
}

function setSpec(fields: unknown): void {
  const read = readSpec(fields, '');
  byId('spec-error').textContent = read.ok ? '' : read.error;
  if (!read.ok || state.chosen === undefined) return;
  state.chosen.spec = read.value;
  refresh();
}

function mountEditor(): (car: FleetCar) => void {
  const drivetrain = element('select', { name: 'drivetrain' });
  drivetrain.onchange = () => setSpec({ ...state.chosen?.spec, drivetrain: drivetrain.value });
  const editors = NUMBER_FIELDS.map(([field, title, step]) => {
    const [input, mark] = [element('input', { type: 'number', name: field, step: String(step) }), element('small')];
    input.oninput = () => {
      const spec = state.chosen?.spec;
      if (spec !== undefined)
        setSpec({ ...spec, [field]: input.value === '' ? '' : input.valueAsNumber * unitOf(field, spec) });
    };
    const label = element('label', {}, title, input, mark);
    byId('spec').append(label);
    return { field, step, input, mark, label };
  });
  byId('spec').append(element('label', {}, 'Drivetrain', drivetrain, element('small')));
  let shownFor = state.chosen;
  return (car) => {
    const { spec, original, assumed } = car;
    const isSameCar = shownFor === car;
    shownFor = car;
    if (!isSameCar) byId('spec-error').textContent = '';
    setOptions(drivetrain, DRIVETRAINS, DRIVETRAINS.indexOf(spec.drivetrain));
    for (const { field, step, input, mark, label } of editors) {
      const isAssumed = assumed.includes(field) && spec[field] === original[field];
      label.classList.toggle('assumed', isAssumed);
      mark.textContent = isAssumed ? 'assumed' : '';
      // Assumed brakes are no figure: they are whatever the tyres can use.
      input.placeholder = isAssumed && field === 'brakeForceN' ? 'ample' : '';
      // What is being typed stays as it is.
      if (isSameCar && document.activeElement === input) continue;
      input.value =
        input.placeholder === '' ? String(roundTo(spec[field] / unitOf(field, spec), step < 1 ? 3 : 1)) : '';
    }
  };
}

function predictedText(spec: Spec): string {
  const { zeroTo100S, rolling60To160S, topSpeedMs, brakingG } = predict(spec);
  const percent = (share: number | undefined): string => `${(100 * (share ?? 0)).toFixed(0)}%`;
  const parts = [
    zeroTo100S !== undefined && `0–100 in ${zeroTo100S.toFixed(1)} s`,
    rolling60To160S !== undefined && `60–160 in ${rolling60To160S.toFixed(1)} s`,
    `${(3.6 * topSpeedMs).toFixed(0)} km/h`,
    `brakes at ${brakingG.toFixed(2)} g`,
    spec.gearing !== undefined && `delivers ${percent(deliveryShare(spec))} of its power`,
    spec.gripBalance !== undefined && `front grip ${percent(spec.gripBalance)} of the rear`,
  ];
  return parts.filter((part) => part !== false).join(' · ');
}

export function mountCar(): (rater: Rater) => void {
  const [showSpec, drawTornado] = [mountEditor(), tornadoChart(byId('tornado'))];
  const drawSweeps = LEVER_NAMES.map((lever) => {
    const canvas = element('canvas', { role: 'img', ariaLabel: `PI over ${lever}` });
    byId('sweeps').append(element('div', { className: 'chart low' }, canvas));
    return sweepChart(canvas, `${lever}, ${lever === 'brakes' ? 'g' : LEVER_UNITS[lever]}`);
  });
  byId('revert').onclick = () => setSpec(state.chosen?.original);
  byId('save-spec').onclick = () => {
    const { name = '', spec } = state.chosen ?? {};
    download(`${name}.json`, `${JSON.stringify({ version: SPEC_VERSION, name, spec }, null, 2)}\n`);
  };

  return (rater) => {
    byId('car').hidden = state.chosen === undefined;
    if (state.chosen === undefined) return;
    const { name, spec, original, warnings } = state.chosen;
    const rating = rate(spec, rater);
    byId('car-name').textContent = name;
    byId('car-rating').replaceChildren(badge(rating));
    byId('car-predicted').textContent = predictedText(spec);
    byId('car-warnings').textContent = warnings.map((warning) => `Warning about its file: ${warning}.`).join(' ');
    showSpec(state.chosen);
    drawTornado(sensitivities(spec, rater));
    LEVER_NAMES.forEach((lever, i) => {
      const points = sweep(spec, rater, lever, sweepRange(original, lever), SWEEP_POINTS);
      const { field } = LEVERS[lever];
      const shown = (point: SweepPoint): SweepPoint => ({
        ...point,
        value: roundTo(point.value / unitOf(field, spec), 3),
      });
      drawSweeps[i](points.map(shown), shown({ ...rating, value: spec[field] }));
    });
  };
}
