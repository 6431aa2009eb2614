import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome'];

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return PROGRAMS.flatMap((program) => folders.map((folder) => path.join(folder, program))).find((file) =>
    fs.existsSync(file),
  );
}

/** Headless and offline. Chromium's own sandbox cannot run as root. */
export function launchChromium(): Promise<Browser> {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath: findChromium(), args, chromiumSandbox: process.getuid?.() !== 0 });
}

/** Loads a page anew in a tab that may have been used, since a new tab takes a second. Returns the list that its errors go to. */
export async function visit(page: Page, url: string, viewport: { width: number; height: number }): Promise<string[]> {
  const errors: string[] = [];
  page.removeAllListeners('pageerror').on('pageerror', ({ message }) => errors.push(message));
  page
    .removeAllListeners('console')
    .on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.setViewportSize(viewport);
  await page.goto(url);
  return errors;
}
