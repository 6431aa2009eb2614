import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { HAS } from './needs';

const NAMES = { data: 'the reference data (../shared)', luajit: 'LuaJIT', 'lua5.3': 'Lua 5.3', chromium: 'Chromium' };

export default function setup() {
  const missing = Object.keys(HAS).filter((need) => !HAS[need]);
  const names = missing.map((need) => NAMES[need]).join(', ');
  if (missing.length > 0 && process.env.CI === 'true')
    throw new Error(`No suite may skip in CI, but this is missing: ${names}`);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'scrutineer-tests-'));
  process.env.SCRUTINEER_SCRATCH = scratch;
  return () => {
    fs.rmSync(scratch, { recursive: true, force: true });
    if (missing.length > 0) console.log(`Skipped the suites that need: ${names}.`);
  };
}
