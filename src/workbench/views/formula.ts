import { orThrow } from '../../analysis/files/input';
import { formulaText, shortName } from '../../analysis/formula-file';
import { PRESET_NAMES, PRESETS, type Formula } from '../../core/rating/formula';
import { readFormula } from '../../core/rating/formula-read';
import { attempt, byId, download, element, setOptions, tell } from '../page';
import { refresh } from '../refresh';
import { setBaseline, state } from '../state';
import { sliderGroups, type Slider } from './sliders';

const PRESET_LABELS: readonly string[] = PRESET_NAMES;

/** Takes the change only if the server would take the result. */
function change(edit: (formula: Formula) => void): void {
  attempt(() => {
    const formula = structuredClone(state.formula);
    edit(formula);
    // On the server a preset's name means the preset, so a changed one needs its own.
    if (PRESET_LABELS.includes(formula.name)) formula.name = `my-${formula.name}`;
    state.formula = orThrow(readFormula(formula, ''));
  });
  refresh();
}

function sliderRow({ key, label, range: [min, max, step], get, set }: Slider): [HTMLElement, () => void] {
  const bounds = { min: String(min), step: String(step) };
  const range = element('input', { type: 'range', ...bounds, max: String(max), name: key, ariaLabel: key });
  const number = element('input', { type: 'number', ...bounds, ariaLabel: `${key} as a number` });
  const row = element('div', { className: 'slider' }, element('span', { title: key }, label), range, number);
  range.oninput = () => change((formula) => set(formula, range.valueAsNumber));
  number.onchange = () => change((formula) => set(formula, number.valueAsNumber));
  const show = (): void => {
    const value = get(state.formula);
    range.max = String(Math.max(Number(range.max), value));
    range.valueAsNumber = number.valueAsNumber = value;
    range.disabled = number.disabled = state.formula.model === 'uimpi' && !key.startsWith('classes');
    row.classList.toggle('changed', key.startsWith('tracks') || value !== get(state.baseline));
  };
  return [row, show];
}

function buildSliders(): (() => void)[] {
  const groups = sliderGroups(state.formula).map((group) => ({ ...group, rows: group.sliders.map(sliderRow) }));
  byId('sliders').replaceChildren(
    ...groups.flatMap(({ title, hint, rows }) => [
      element('h3', {}, title, element('small', {}, hint)),
      ...rows.map(([row]) => row),
    ]),
  );
  return groups.flatMap(({ rows }) => rows.map(([, show]) => show));
}

function save(): void {
  change(() => undefined);
  const name = state.formula.name.replace(/[^\w-]+/g, '-').replace(/^-*$/, 'formula');
  download(`${name}.json`, formulaText(state.formula));
  tell([{ text: `Put ${name}.json in the server's config folder, and set "formula" to "${name}".` }]);
}

export function mountFormula(): () => void {
  const [preset, name] = [byId<HTMLSelectElement>('preset'), byId<HTMLInputElement>('formula-name')];
  preset.onchange = () => {
    setBaseline(PRESETS[PRESET_NAMES[preset.selectedIndex]]);
    refresh();
  };
  name.onchange = () => change((formula) => (formula.name = shortName(name.value.trim(), 40)));
  byId('reset').onclick = () => {
    state.formula = state.baseline;
    refresh();
  };
  byId('save').onclick = () => attempt(save);

  let built: { tracks: string; shows: (() => void)[] } | undefined;
  return () => {
    const tracks = JSON.stringify(state.formula.tracks.map((track) => track.name));
    if (built?.tracks !== tracks) built = { tracks, shows: buildSliders() };
    for (const show of built.shows) show();
    const at = PRESET_NAMES.findIndex((known) => PRESETS[known] === state.baseline);
    setOptions(preset, at < 0 ? [...PRESET_NAMES, 'from a file'] : PRESET_NAMES, at < 0 ? PRESET_NAMES.length : at);
    if (at < 0) preset.options[PRESET_NAMES.length].disabled = true;
    name.value = state.formula.name;
    byId('no-weights').hidden = state.formula.model !== 'uimpi';
  };
}
