import { describe, expect, it } from 'vitest';
import { withParts } from '../../scripts/simulation/parts';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { withChromium } from '../support/browser';
import { HAS } from '../support/needs';
import { arrive, rulesOf, send, spawn, verdictOf, withCar } from '../support/world';

const commandsIn = (world) =>
  (world.server.read('data/log.jsonl') ?? '')
    .split('\n')
    .flatMap((line) => (line.includes('"kind":"admin"') ? `${JSON.parse(line).by}: ${JSON.parse(line).command}` : []));

describe('a command sent as the admin tab sends it', () => {
  it('changes nothing when it comes from anyone else, or from an admin no longer', () => {
    const { world, ann } = withCar();
    const ben = arrive(world, 'Ben');
    world.server.console('pi admin remove Ann');
    for (const line of ['limit 999', 'admin add Ben', 'rules set minPi 5', 'limit\n999', '', '\u0000']) {
      for (const player of [ann, ben]) send(player, { type: 'command', line, isAdmin: true, name: 'console' });
    }
    world.run(1);
    expect(rulesOf(world).limit).toBe(199);
    expect(commandsIn(world)).toEqual(['console: admin remove Ann']);
  });
});

describe.skipIf(!HAS.chromium)('the admin tab in Chromium', () => {
  const { openApp } = withChromium();

  async function open(player) {
    const app = await openApp(player);
    const settle = async () => {
      await app.sync();
      player.world.run(0.6);
      await app.sync();
    };
    return {
      page: app.page,
      settle,
      text: (selector) => app.page.locator(selector).allTextContents(),
      async press(...values) {
        for (const value of values) {
          await app.page.locator(`button[data-value=${JSON.stringify(value)}]`).dispatchEvent('click');
          await settle();
        }
      },
      async enter(label, text) {
        await app.page.getByLabel(label, { exact: true }).fill(text);
        await app.page.keyboard.press('Enter');
        await settle();
      },
    };
  }

  it('is there for as long as the player is an admin', async () => {
    const { world } = withCar();
    const app = await open(arrive(world, 'Ben'));
    expect(await app.text('.scr-tab')).not.toContain('Admin');
    world.server.console('pi admin add Ben');
    await app.settle();
    await app.press('admin');
    expect(await app.text('.scr-sections button')).toEqual(['Limit', 'Regulations', 'Cars', 'Checks']);
    world.server.console('pi admin remove Ben');
    await app.settle();
    expect(await app.page.locator('.scr-admin, [data-value=admin]').count()).toBe(0);
  });

  it('sets the limit, formula, mode, restrictor and votes by logged commands, and shows their answers', async () => {
    const { world, ann } = withCar();
    const app = await open(ann);
    const commands = ['limit B', 'formula wet', 'mode warn', 'restrictor off', 'vote start', 'vote end'];
    await app.press('admin', ...commands);
    expect(await app.text('.scr-chip[aria-pressed=true]')).toEqual(['B', 'wet', 'warn', 'off', 'on']);
    await app.enter('limit', 'lots');
    expect(await app.text('.scr-reply p')).toEqual([expect.stringContaining('limit must be a whole number')]);
    await app.enter('limit', '175');
    expect(await app.text('.scr-reply p')).toEqual(['Now: limit 175, formula wet, mode warn.']);
    expect(commandsIn(world)).toEqual([...commands, 'limit 175'].map((command) => `Ann: ${command}`));
  });

  it.each([false, true])('allows the model and bans a part of the own car (old game: %s)', async (isOldGame) => {
    const { world } = withCar(SAMPLES.hatch, { admins: ['Ben'] });
    const ben = arrive(world, 'Ben', { isOldGame });
    const odd = '<img src=x> "wing"';
    spawn(ben, withParts(SAMPLES.hatch, ['n2o_shot', odd]));
    const app = await open(ben);
    await app.press('admin', 'Regulations', 'rules add models hatch', `rules add bannedParts ${odd}`);
    await app.press('rules add drivetrains FWD', 'rules add drivetrains RWD', 'rules remove drivetrains RWD');
    await app.enter('rules set maxPowerKw', '400 hp');
    expect(await app.text('.scr-parts li')).toEqual(expect.arrayContaining([`${odd}Banned`, 'n2o_shotBan']));
    await app.page.fill('input[name=part]', 'N2O');
    expect(await app.text('.scr-parts bdi')).toEqual(['n2o_shot']);
    await app.press('rules');
    expect(await app.text('.scr-clauses dd')).toEqual(['hatch', odd, 'only FWD', 'at most 298\u00a0kW']);
    expect(await app.page.locator('img').count()).toBe(0);
  });

  it('shows the latest flags with their figures, and answers whether the rating is fair', async () => {
    const { world, ann } = withCar(SAMPLES.hatch);
    const car = spawn(arrive(world, 'Ben'), SAMPLES.hotHatch);
    car.setTruth({ powerShare: 3 });
    car.drive();
    world.run(9, 0.1);
    const app = await open(ann);
    await app.press('admin', 'Checks', 'fairness');
    const [card] = await app.text('.scr-card');
    expect(card).toMatch(/Ben's hatch measured PI \d+ while driving.*kW at the wheels/);
    expect(card).toContain('No laps are stored yet');
  });

  it("exempts and adjusts another player's car, whose name stays text", async () => {
    const { world, ann } = withCar(SAMPLES.hatch);
    const name = '<b>{{1+1}}"]]';
    const car = spawn(arrive(world, name), SAMPLES.coupe);
    const app = await open(ann);
    await app.press('admin', 'Cars', `exempt player ${name}`);
    expect(await app.text('.scr-owner')).toEqual(['Ann', name]);
    expect(verdictOf(car).state).toBe('exempt');
    await app.press(`unexempt player ${name}`, 'exempt model coupe', 'unexempt model coupe');
    await app.press('adjust coupe 5', 'adjust coupe 10');
    expect(verdictOf(car)).toMatchObject({ state: 'over', adjustment: 10 });
    await app.page.fill('input[name=search]', 'COUP');
    await app.settle();
    expect(await app.text('.scr-owner')).toEqual([name]);
  });
});
