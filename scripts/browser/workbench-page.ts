import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { WORKBENCH_PATH } from '../../src/sandbox/built';
import { visit } from './chromium';

/** The built workbench in Chromium, opened from its file with no network, for the tests, the bench and the picture. */
export class WorkbenchPage {
  private constructor(
    readonly page: Page,
    readonly errors: string[],
  ) {}

  static async open(page: Page, viewport = { width: 1440, height: 900 }): Promise<WorkbenchPage> {
    await page.context().setOffline(true);
    const workbench = new WorkbenchPage(page, await visit(page, pathToFileURL(WORKBENCH_PATH).href, viewport));
    await workbench.settled();
    return workbench;
  }

  async settled(): Promise<void> {
    await this.page.waitForSelector('body[aria-busy=false]');
  }

  /** Drops files on the page, and returns its message. */
  async drop(files: Record<string, string | Buffer>): Promise<string> {
    const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('base64')]);
    await this.page.evaluate((entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of entries)
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name));
      document.querySelector<HTMLElement>('#message button')?.click();
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    }, encoded);
    await this.page.waitForSelector('#message');
    await this.settled();
    return this.page.innerText('#message ul');
  }

  async set(name: string, value: number): Promise<void> {
    await this.page.fill(`[name="${name}"]`, String(value));
    await this.settled();
  }

  async fit(): Promise<string> {
    await this.page.click('#fit');
    await this.page.waitForSelector('#fit-message', { timeout: 0 });
    await this.settled();
    return this.page.innerText('#fit-message');
  }
}
