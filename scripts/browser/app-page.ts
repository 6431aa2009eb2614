import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { builtMod } from '../../src/sandbox/built';
import type { Game } from '../../src/sandbox/game';
import { APP_FOLDER } from '../build/app';
import { visit } from './chromium';

/** Stands in for the game's UI page: the module that apps join, and the bridge to Lua. */
const HOST_SCRIPT = `
  angular.module('beamng.apps', []);
  window.luaCalls = [];
  window.bngApi = { engineLua: (source) => luaCalls.push(source), serializeToLua: JSON.stringify };
  window.mount = (tag) => {
    window.injector ??= angular.bootstrap(document.body, ['beamng.apps']);
    window.appScope = injector.get('$rootScope').$new();
    document.querySelector('#box').append(injector.get('$compile')(tag)(appScope)[0]);
  };
  window.broadcast = (events) => events.forEach(([name, value]) => injector.get('$rootScope').$broadcast(name, value));
`;

export interface Box {
  widthPx: number;
  heightPx: number;
  background?: string;
  marginPx?: number;
}

/** The built app in real Chromium, hosted by the game's AngularJS and joined to the built game Lua. */
export class AppPage {
  #events: [string, unknown][] = [];

  private constructor(
    readonly page: Page,
    readonly game: Game,
    readonly errors: string[],
  ) {
    game.onUi = (name, value) => this.#events.push([name, value]);
  }

  static async open(page: Page, game: Game, box: Box): Promise<AppPage> {
    const { widthPx, heightPx, background = '#345', marginPx = 0 } = box;
    const viewport = { width: widthPx + 2 * marginPx, height: heightPx + 2 * marginPx };
    const app = new AppPage(page, game, await visit(page, 'about:blank', viewport));
    const body = `<body style="margin:0;background:${background}"><div id="box" style="position:absolute;inset:${marginPx}px">`;
    await app.page.setContent(`<!doctype html><html style="height:100%">${body}`);
    await app.page.addScriptTag({ path: createRequire(import.meta.url).resolve('angular/angular.js') });
    await app.page.addScriptTag({ content: HOST_SCRIPT });
    await app.page.addScriptTag({ content: builtMod().client[`${APP_FOLDER}/app.js`] });
    await app.mount();
    return app;
  }

  async mount(): Promise<void> {
    const { domElement } = JSON.parse(builtMod().client[`${APP_FOLDER}/app.json`]) as { domElement: string };
    await this.page.evaluate(`mount(${JSON.stringify(domElement)})`);
    this.#events = [];
    await this.sync();
  }

  /** Runs the Lua that the app has called, then hands it what the game has sent. */
  async sync(): Promise<void> {
    for (const source of await this.page.evaluate<string[]>('luaCalls.splice(0)')) this.game.runLua(source);
    await this.page.evaluate(`broadcast(${JSON.stringify(this.#events.splice(0))})`);
  }

  async click(selector: string): Promise<void> {
    await this.page.click(selector);
    await this.sync();
  }
}
