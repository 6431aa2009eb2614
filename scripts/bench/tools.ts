import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { quantile, range } from 'd3-array';
import { writeCsv } from '../../src/analysis/files/table';
import { Random } from '../../src/analysis/random';
import { ROOT } from '../../src/sandbox/built';
import { findChromium, launchChromium } from '../browser/chromium';
import { WorkbenchPage } from '../browser/workbench-page';
import { randomSpec } from '../simulation/seats';
import type { Cost } from './cost';

const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const DRAG_FRAMES = 240;

function sheetOf(count: number): string {
  const random = new Random(1);
  const rows = range(count).map((i) => {
    const { powerKw, massKg, drivetrain, grip } = randomSpec(random);
    return [`Car ${i}`, powerKw, massKg, drivetrain, grip];
  });
  return writeCsv(['name', 'power_kw', 'mass_kg', 'drivetrain', 'grip'], rows);
}

function rateRows(count: number): { timeS: number; memoryMb: number } {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'scrutineer-'));
  fs.writeFileSync(path.join(folder, 'cars.csv'), sheetOf(count));
  const args = ['--import', REPORT_MEMORY, path.join(ROOT, 'dist/cli.js'), 'rate', 'cars.csv', '--json'];
  const startMs = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] });
  const timeS = (performance.now() - startMs) / 1000;
  fs.rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error(stderr.toString());
  return { timeS, memoryMb: Number(stderr.toString()) / 1024 };
}

/** Moves a slider in every frame, and notes each frame's length and each time that the table follows. */
const DRAG = `new Promise((resolve) => {
  const slider = document.querySelector('[name="factors.power"]'), times = [];
  let updates = 0;
  new MutationObserver(() => updates++).observe(document.querySelector('#fleet-summary'), { childList: true });
  const move = (time) => {
    slider.value = 0.5 + times.push(time) / 100;
    slider.dispatchEvent(new Event('input'));
    if (times.length < ${DRAG_FRAMES}) requestAnimationFrame(move);
    else resolve({ times, updates });
  };
  requestAnimationFrame(move);
})`;

async function dragCosts(): Promise<Cost[]> {
  const browser = await launchChromium();
  const workbench = await WorkbenchPage.open(await browser.newPage());
  await workbench.drop({ 'cars.csv': sheetOf(700) });
  const { times, updates } = await workbench.page.evaluate<{ times: number[]; updates: number }>(DRAG);
  await browser.close();
  const framesMs = times.slice(1).map((time, i) => time - times[i]);
  return [
    {
      label: 'Workbench frame, dragging with 700 cars, 95th percentile',
      value: quantile(framesMs, 0.95) ?? NaN,
      unit: 'ms',
    },
    { label: '  time between updates of the fleet', value: (times[times.length - 1] - times[0]) / updates, unit: 'ms' },
  ];
}

export async function toolCosts(): Promise<Cost[]> {
  const [small, large] = [10_000, 100_000].map(rateRows);
  return [
    { label: 'rate --json, 10,000 rows', value: small.timeS, unit: 's', atMost: 5 },
    { label: '  memory', value: small.memoryMb, unit: 'MB' },
    { label: '  100,000 rows, times the time', value: large.timeS / small.timeS, unit: 'x', atMost: 10 },
    { label: '  100,000 rows, times the memory', value: large.memoryMb / small.memoryMb, unit: 'x', atMost: 10 },
    ...(findChromium() === undefined ? [] : await dragCosts()),
  ];
}
