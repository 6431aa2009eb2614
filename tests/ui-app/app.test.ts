import { describe, expect, it, onTestFinished } from 'vitest';
import { playScene } from '../../scripts/browser/app-scenes';
import { carsIn } from '../../src/analysis/cars/car-files';
import { buildVehicle, SAMPLES } from '../../src/sandbox/sample-vehicles';
import { CATALOGUES } from '../../src/texts';
import { withChromium } from '../support/browser';
import { HAS } from '../support/needs';
import { rated, specOf } from '../support/specs';
import { arrive, newWorld, rulesOf, spawn, verdictOf, withCar } from '../support/world';

describe.skipIf(!HAS.chromium)('the app in Chromium', () => {
  const { openApp } = withChromium();

  async function open(player, box?) {
    const app = await openApp(player, box);
    return Object.assign(app, {
      text: async (selector) =>
        (await app.page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim()),
      after(seconds) {
        player.world.run(seconds);
        return app.sync();
      },
    });
  }

  const scene = (name, settings = {}, box?) => playScene(name, settings, (ann) => open(ann, box));

  it('gives each state its own word and shape', async () => {
    const seen = [];
    for (const name of ['noCar', 'measuring', 'legal', 'over', 'unrated', 'exempt', 'singlePlayer']) {
      const app = await scene(name);
      seen.push([(await app.text('.scr-status'))[0], await app.page.getAttribute('.scr-status path', 'd')]);
    }
    expect(seen.map(([word]) => word)).toEqual([
      'No car',
      'Measuring',
      'Legal',
      'Over limit',
      'Unrated',
      'Exempt',
      'No limit',
    ]);
    expect(new Set(seen.map(([, shape]) => shape)).size).toBe(7);
  });

  it('asks for the state when it is mounted late, and gives advice that works', async () => {
    const { world, ann, car } = withCar();
    world.run(2);
    const app = await open(ann);
    const { pi } = verdictOf(car);
    expect(await app.text('.scr-badge')).toEqual([`B ${pi} Over limit coupe Limit 199`]);
    expect(await app.text('.scr-banner strong')).toEqual(['Frozen', `${pi - 199} over the limit of 199`]);
    const [power, mass] = await app.text('.scr-fixes li');
    expect(mass).toMatch(/^Add \d+ kg$/);
    car.rebuild(
      buildVehicle({ model: 'coupe', massKg: 1420, powerKw: 390 - Number(/^Remove (\d+) kW$/.exec(power)[1]) }),
    );
    await app.after(1);
    expect(await app.text('.scr-badge')).toEqual([`C 199 −${pi - 199} Legal coupe Limit 199`]);
    expect(await app.text('.scr-banner')).toEqual([]);
  });

  it('restricts the car and frees it with one click', async () => {
    const { ann, car } = withCar(SAMPLES.coupe);
    const app = await open(ann);
    const { fitPercent } = verdictOf(car);
    await app.click(`text=Restrict to ${fitPercent}% and drive`);
    await app.after(1);
    expect([car.isFrozen, verdictOf(car).powerPercent]).toEqual([false, fitPercent]);
    expect((await app.text('.scr-card'))[0]).toContain(`Restricted to ${fitPercent}% power`);
  });

  it('shows the last and best lap, why one was void, and the leaderboard', async () => {
    const app = await scene('laps');
    const [last, best] = await app.text('.scr-own-laps dd');
    expect([last, await app.text('.scr-void')]).toEqual([best, ['Lap void: the car was reset.']]);
    expect(await app.text('.scr-owner')).toEqual(['Ben', 'Ann', 'Cyrielle', 'Dev']);
    expect(await app.text('li.scr-own')).toEqual([expect.stringMatching(new RegExp(`^2 C ?\\d+ Ann hatch ${best}$`))]);
  });

  it('shows what a part change did for a few seconds, but not a change of car', async () => {
    const { ann, car } = withCar(SAMPLES.hatch);
    const app = await open(ann);
    // The fake clock would outlive the test.
    onTestFinished(() => app.page.close());
    await app.page.clock.install();
    car.rebuild(SAMPLES.hotHatch);
    await app.after(1);
    expect(await app.text('.scr-change')).toEqual([`+${verdictOf(car).pi - rated(specOf(SAMPLES.hatch)).pi}`]);
    await app.page.clock.runFor(7000);
    expect(await app.text('.scr-change')).toEqual([]);
    car.rebuild(SAMPLES.coupe);
    await app.after(1);
    expect(await app.text('.scr-change')).toEqual([]);
  });

  it("opens the details with one click, in the player's units, and remembers that", async () => {
    const { world, ann } = withCar(SAMPLES.hotHatch);
    const app = await open(ann);
    await app.click('text=Details');
    await app.after(2);
    expect(await app.text('.scr-scores .scr-label')).toEqual([
      'Acceleration',
      'Top speed',
      'Cornering',
      'Braking',
      'Aero',
    ]);
    expect((await app.text('.scr-panel > .scr-facts'))[0]).toMatch(
      /^Power 160 kW Torque 240 N·m Dry mass 1,240 kg Drivetrain FWD Gearbox Manual · 6 Induction Turbo Max rpm 7,200 Grip 1.\d\d g Brakes 1.\d\d g .?0–100 km\/h.? \d.\d s .?60–160 km\/h.? \d+.\d s Top speed 2\d\d km\/h$/,
    );
    expect(await app.text('.scr-aero')).toEqual(['Estimate Measured Downforce at 200 km/h 0 kg – Drag area 0.70 m² –']);
    expect((await app.text('.scr-room'))[0]).toMatch(
      /^Room to the limit Power \+\d+ kW Dry mass −\d+ kg Grip \+0.\d\d g/,
    );
    const imperial = { uiUnitPower: 'bhp', uiUnitWeight: 'lb', uiUnitTorque: 'imperial', uiUnitLength: 'imperial' };
    for (const [key, value] of Object.entries(imperial)) ann.game.call('setSetting', key, value);
    await app.after(0.1);
    expect((await app.text('.scr-facts'))[0]).toMatch(
      /215 bhp Torque 177 lb·ft Dry mass 2,734 lb.* Top speed 1\d\d mph/,
    );

    const nextVisit = await open(arrive(world, 'Ann again', { userFiles: ann.game.call('userFiles') }));
    expect(await nextVisit.text('[aria-expanded=true]')).toEqual(['Details']);
    await app.click('text=Details');
    expect(await app.text('.scr-facts')).toEqual([]);
  });

  it("shows a watched car as its owner's, with its details and no advice", async () => {
    const { world, car } = withCar();
    const ben = arrive(world, 'Ben');
    const app = await open(ben);
    ben.watch(car);
    await app.click('text=Details');
    await app.after(2);
    expect(await app.text('.scr-badge')).toEqual([`B ${verdictOf(car).pi} Over limit Ann’s car Limit 199`]);
    expect((await app.text('.scr-facts'))[0]).toContain('Power 390 kW');
    expect(await app.text('.scr-fixes')).toEqual([]);
  });

  it('lists every car, fastest first', async () => {
    const rows = await (await scene('roster')).text('.scr-roster li');
    expect(rows.map((row) => row.replace(/\d+/, 'N'))).toEqual([
      'A N Cyrielle racer Over limit',
      'C N Ann coupe Legal',
      'C N Ben hatch Legal',
      'D N Dev hatch Legal',
      '– – Eero trailer Exempt',
    ]);
  });

  it('votes with one click, and shows counts, the choice and the countdown', async () => {
    const { world, ann } = withCar();
    const ben = arrive(world, 'Ben');
    const app = await open(ann);
    ann.say('/pi vote start');
    ben.say('/vote 99');
    await app.after(0.5);
    await app.click('.scr-option:has-text("249")');
    await app.after(4);
    expect(await app.text('.scr-option')).toEqual(['99 1', '149 0', '199 0', '249 1', '299 0', '999 0']);
    expect(await app.text('[aria-pressed=true]')).toEqual(['249 1']);
    expect(await app.text('.scr-left')).toEqual([expect.stringMatching(/^1[56] s$/)]);
    await app.after(16);
    expect([await app.text('.scr-vote'), rulesOf(world).limit]).toEqual([[], 99]);
  });

  it('exports a spec that the tools read', async () => {
    const { ann, car } = withCar();
    const app = await open(ann);
    await app.click('text=Details');
    for (let i = 0; i < 2; i++) await app.click('text=Export spec');
    const exported = Object.entries(ann.game.call('userFiles')).filter(([path]) => path.includes('coupe'));
    expect(exported.map(([path, text]) => rated(carsIn(text, path)[0].spec).pi)).toEqual([
      verdictOf(car).pi,
      verdictOf(car).pi,
    ]);
    expect(ann.game.toasts.at(-1).msg).toMatch(/settings\/scrutineer-coupe-\d+-2.json$/);
  });

  it('shows hostile names as text', async () => {
    const name = '<img src=x onerror="alert(1)"> \\" {owner} \'';
    const world = newWorld();
    const ann = arrive(world, 'Ann');
    const app = await open(ann);
    ann.watch(spawn(arrive(world, name), SAMPLES.hatch));
    await app.click('text=Players');
    await app.after(1);
    expect([await app.text('.scr-theirs'), await app.text('.scr-owner')]).toEqual([[`${name}’s car`], [name]]);
    spawn(ann, buildVehicle({ model: name, massKg: 1000, powerKw: 50 }));
    await app.after(1);
    expect(await app.text('.scr-subject')).toEqual([name]);
    expect(await app.page.locator('img').count()).toBe(0);
  });

  it('fits its box in every language, right to left where that is due', async () => {
    const { world, ann } = withCar();
    const app = await open(ann, { widthPx: 220, heightPx: 700 });
    world.server.console('pi set voteDurationS 600');
    world.server.console('pi vote start');
    await app.click('text=Details');
    for (const [language, { app: texts }] of Object.entries(CATALOGUES)) {
      ann.game.call('setSetting', 'userLanguage', language);
      await app.after(2);
      expect(await app.text('.scr-status')).toEqual([texts.over]);
      expect(await app.page.getAttribute('.scr-card', 'dir')).toBe(['ar', 'he'].includes(language) ? 'rtl' : 'ltr');
      const overflowing = await app.page.$$eval('.scr-card div, .scr-card button, .scr-status', (all) =>
        all.filter((element) => element.scrollWidth > element.clientWidth + 1).map((element) => element.className),
      );
      expect([language, overflowing]).toEqual([language, []]);
    }
  });

  it('writes no DOM and runs no timer while nothing changes, and leaves nothing behind', async () => {
    const { ann, car } = withCar(SAMPLES.hatch);
    const app = await open(ann);
    await app.click('text=Details');
    car.drive();
    await app.after(25);
    await app.page.evaluate(`
      window.seen = { writes: 0, timers: new Set() };
      new MutationObserver((records) => (seen.writes += records.length)).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
      for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) window[name] = () => { const id = Symbol(); seen.timers.add(id); return id; };
      window.clearTimeout = (id) => seen.timers.delete(id);
    `);
    await app.after(30);
    ann.game.runLua('scrutineer.sendAppState()');
    await app.sync();
    expect(
      await app.page.evaluate(
        '[seen.writes, seen.timers.size, document.getAnimations().filter((it) => !(it instanceof CSSTransition)).length]',
      ),
    ).toEqual([0, 0, 0]);

    car.rebuild(SAMPLES.hotHatch);
    await app.after(1);
    expect(await app.page.evaluate('seen.timers.size')).toBe(1);
    await app.page.evaluate('appScope.$destroy()');
    car.rebuild(SAMPLES.hatch);
    await app.after(1);
    expect(
      await app.page.evaluate('[seen.timers.size, document.querySelectorAll("#box style, [class*=scr-]").length]'),
    ).toEqual([0, 0]);
  });
});
