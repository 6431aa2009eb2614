import { clamp } from '../../core/data/numbers';
import { COURSE_NAMES } from '../../core/physics/course';
import { FACTOR_NAMES, MAX_PI, type Formula } from '../../core/rating/formula';
import { MAX_FACTOR } from '../../core/rating/formula-read';

export interface Slider {
  /** Its key in the formula file. */
  key: string;
  label: string;
  range: [min: number, max: number, step: number];
  get: (formula: Formula) => number;
  /** Changes a copy. */
  set: (formula: Formula, value: number) => void;
}

export interface SliderGroup {
  title: string;
  hint: string;
  sliders: Slider[];
}

function slider<K extends string>(
  path: string,
  ownerOf: (formula: Formula) => Record<K, number>,
  key: K,
  label: string,
  range: Slider['range'],
): Slider {
  return {
    key: path + key,
    label,
    range,
    get: (formula) => ownerOf(formula)[key],
    set: (formula, value) => (ownerOf(formula)[key] = value),
  };
}

/** A bound stops at its neighbours. */
function classSlider(name: 'C' | 'B' | 'A'): Slider {
  return {
    ...slider('classes.', ({ classes }) => classes, name, `${name} from`, [1, 600, 1]),
    set: ({ classes }, value) => {
      const [low, high] = { C: [0, classes.B], B: [classes.C, classes.A], A: [classes.B, MAX_PI + 1] }[name];
      classes[name] = clamp(Math.round(value), low + 1, high - 1);
    },
  };
}

export function sliderGroups({ tracks }: Formula): SliderGroup[] {
  return [
    {
      title: 'Factors',
      hint: '1 is the physical effect, 0 ignores it',
      sliders: FACTOR_NAMES.map((name) =>
        slider('factors.', ({ factors }) => factors as Required<typeof factors>, name, name, [0, MAX_FACTOR, 0.01]),
      ),
    },
    {
      title: 'Courses',
      hint: 'only their ratio counts',
      sliders: [
        ...COURSE_NAMES.map((name) => slider('courses.', ({ courses }) => courses, name, name, [0, 1, 0.01])),
        ...tracks.map(({ name }, i) =>
          slider(`tracks[${i}].`, (formula) => formula.tracks[i], 'weight', name, [0, 1, 0.01]),
        ),
      ],
    },
    { title: 'Classes', hint: 'the lowest PI of each', sliders: (['C', 'B', 'A'] as const).map(classSlider) },
    {
      title: 'Scale',
      hint: 'of the reference car, and for 1% of lap time',
      sliders: [
        slider('scale.', ({ scale }) => scale, 'referencePi', 'PI', [0, 600, 1]),
        slider('scale.', ({ scale }) => scale, 'pointsPerPercent', 'points', [0.1, 20, 0.1]),
      ],
    },
    {
      title: 'Surface and world',
      hint: '',
      sliders: [
        slider('surface.', ({ surface }) => surface, 'grip', 'surface grip', [0.05, 2, 0.01]),
        slider('surface.', ({ surface }) => surface, 'treadEffect', 'tread effect', [-1.5, 1.5, 0.01]),
        slider('surface.', ({ surface }) => surface, 'rollingResistance', 'rolling drag', [0, 0.3, 0.005]),
        slider<'gravityMs2'>('', (formula) => formula, 'gravityMs2', 'gravity, m/s²', [0.5, 30, 0.01]),
        slider<'airDensityKgM3'>('', (formula) => formula, 'airDensityKgM3', 'air, kg/m³', [0, 5, 0.005]),
      ],
    },
  ];
}
