import { describe, expect, it } from 'vitest';
import { CHECKS } from '../../src/protocol/finding';
import { withChromium } from '../support/browser';
import { HAS } from '../support/needs';
import { checksThat, findingsIn, seated } from '../support/selftest';

describe.skipIf(!HAS.chromium)("the admin tab's self-test in Chromium", () => {
  const { openApp } = withChromium();

  it('is answered by the real app, which then shows the report', async () => {
    const { world, ann } = seated();
    const app = await openApp(ann);
    for (const value of ['admin', 'Checks', 'selftest']) {
      await app.click(`button[data-value="${value}"]`);
      world.run(0.1);
      await app.sync();
    }
    for (let i = 0; i < 10; i++) {
      world.run(0.3);
      await app.sync();
    }
    const findings = findingsIn((await app.page.locator('.scr-reply').innerText()).split('\n'));
    expect([checksThat('pass', findings), ann.chat, app.errors]).toEqual([CHECKS, [], []]);
    expect(findings.app.text).toMatch(/from Chromium \d+\.[\d.]+, at 320 by 560 px/);
  });
});
