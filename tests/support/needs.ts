import fs from 'node:fs';
import { findChromium } from '../../scripts/browser/chromium';
import { HAS_DATA } from '../../scripts/reference/data';
import { isAvailable } from '../../src/sandbox/runtime/transport';

export const HAS = {
  data: HAS_DATA,
  luajit: isAvailable('luajit'),
  'lua5.3': isAvailable('lua5.3'),
  chromium: findChromium() !== undefined,
};

export function scratchFolder() {
  return fs.mkdtempSync(`${process.env.SCRUTINEER_SCRATCH}/test-`);
}
