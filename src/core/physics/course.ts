/** A line to drive, as steps of constant curvature. */
export interface Course {
  stepsM: number[];
  /** Unsigned. */
  curvaturesPerM: number[];
  /** Rise per metre driven. */
  slopes: number[];
  /** Absent on a closed lap, which is driven flying. */
  startSpeedMs?: number;
  endSpeedMs?: number;
}

export const COURSE_NAMES = ['tight', 'fast', 'start'] as const;
export type CourseName = (typeof COURSE_NAMES)[number];

/** A corner and the straight after it. A negative angle turns right. */
export type Bend = readonly [radiusM: number, angleDeg: number, straightM: number];

const STEP_M = 15;

export const REFERENCE_BENDS: Record<'tight' | 'fast', readonly Bend[]> = {
  tight: [
    [15, 150, 180],
    [40, 90, 60],
    [25, -100, 90],
    [60, 120, 250],
    [30, 100, 120],
  ],
  fast: [
    [25, 120, 800],
    [90, 90, 250],
    [180, -50, 150],
    [55, 110, 500],
    [130, 90, 300],
  ],
};

export function stepCount(lengthM: number): number {
  return Math.ceil(lengthM / STEP_M);
}

export function arcLengthM([radiusM, angleDeg]: Bend): number {
  return (radiusM * Math.abs(angleDeg) * Math.PI) / 180;
}

function addSteps(course: Course, lengthM: number, curvaturePerM: number): void {
  const count = stepCount(lengthM);
  for (let i = 0; i < count; i++) {
    course.stepsM.push(lengthM / count);
    course.curvaturesPerM.push(curvaturePerM);
    course.slopes.push(0);
  }
}

export function lapOfBends(bends: readonly Bend[]): Course {
  const course: Course = { stepsM: [], curvaturesPerM: [], slopes: [] };
  for (const bend of bends) {
    const [radiusM, , straightM] = bend;
    addSteps(course, arcLengthM(bend), 1 / radiusM);
    addSteps(course, straightM, 0);
  }
  return course;
}

/** A straight from rest. Its first steps are short, because most of the time is spent in them. */
export function standingStart(lengthM: number): Course {
  const course: Course = { stepsM: [], curvaturesPerM: [], slopes: [], startSpeedMs: 0 };
  let leftM = lengthM;
  for (let stepM = 0.1; stepM < STEP_M && stepM < leftM; stepM *= 1.4) {
    addSteps(course, stepM, 0);
    leftM -= stepM;
  }
  addSteps(course, leftM, 0);
  return course;
}

export const REFERENCE_COURSES: Record<CourseName, Course> = {
  tight: lapOfBends(REFERENCE_BENDS.tight),
  fast: lapOfBends(REFERENCE_BENDS.fast),
  start: standingStart(402.3),
};
