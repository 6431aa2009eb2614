import path from 'node:path';
import { Command } from 'commander';
import { ratingText } from '../../protocol/notice';
import { RESOURCES } from '../../sandbox/built';
import type { Car } from '../../sandbox/car';
import { SAMPLES } from '../../sandbox/sample-vehicles';
import { World } from '../../sandbox/world';
import { print } from '../output';

/** Tells what happens in a world, with the chat that each player got since the last scene. */
function narrator(world: World): (title: string, seconds: number, facts: () => string[]) => void {
  return (title, seconds, facts) => {
    print(`\n${title}`);
    world.run(seconds);
    for (const { name, chat } of world.players.values())
      for (const line of chat.splice(0)) print(`  chat to ${name}: ${line}`);
    for (const fact of facts()) print(`  ${fact}`);
  };
}

function describe(car: Car): string {
  const view = car.owner.game.app.car;
  const motion = car.isFrozen ? 'frozen' : 'free';
  return `${car.owner.name}'s app: ${view?.model ?? '?'}, ${ratingText(view ?? {})}, ${view?.state ?? '?'}; ${motion}, at ${(car.facts.speedMs * 3.6).toFixed(0)} km/h`;
}

function playRaceNight(): void {
  const world = new World({ config: { admins: ['Ann'] } });
  const scene = narrator(world);
  print('A race night in the sandbox. The built Lua runs on a simulated server and three simulated games.');
  const [ann, ben, cy] = ['Ann', 'Ben', 'Cy'].map((name) => world.join(name));
  scene('Ann, Ben and Cy join.', 2, () => []);

  const cars = [ann.spawn(SAMPLES.hatch), ben.spawn(SAMPLES.hotHatch), cy.spawn(SAMPLES.coupe)];
  const [, hotHatch, coupe] = cars;
  const tags = (): string =>
    `Ann sees the nametags "${ann.nametagOf(hotHatch) ?? ''}" and "${ann.nametagOf(coupe) ?? ''}"`;
  scene('They spawn their cars.', 2, () => [...cars.map(describe), tags()]);

  for (const car of cars) car.drive();
  scene('All three floor it.', 3, () => cars.map(describe));

  coupe.reset();
  scene('Cy tries a reset, and reads the advice in the app.', 2, () => {
    const [power, mass] = cy.game.app.car?.advice?.ways ?? [];
    return [describe(coupe), `The app says: remove ${-(power.change ?? NaN)} kW, or add ${mass.change ?? NaN} kg`];
  });

  cy.say('/pi fit');
  scene('Cy would rather race now, and types "/pi fit".', 4, () => [describe(coupe), tags()]);

  coupe.rebuild(SAMPLES.detunedCoupe);
  coupe.drive();
  scene('Later, Cy fits a smaller turbo.', 4, () => [describe(coupe), tags()]);

  for (const car of cars) car.drive(0);
  world.run(5);
  ann.say('/pi limit D');
  scene('After the race, Ann types "/pi limit D".', 1, () => cars.map(describe));
  if (world.faults.length > 0) throw new Error(world.faults.join('\n'));
}

export const demoCommand = new Command('demo')
  .description('play a short race night through the built Lua')
  .action(() => {
    playRaceNight();
    const relative = path.relative(process.cwd(), RESOURCES);
    print(
      `\nTo install, copy the folder\n  ${relative.startsWith('..') ? RESOURCES : relative}\nover the Resources folder of your BeamMP server, and restart the server. It holds:`,
    );
    print(
      '  Server/Scrutineer/main.lua   the plugin\n  Client/Scrutineer.zip        the mod that players get when they join',
    );
    print('The first start writes Resources/Server/Scrutineer/config/config.json. Set "limit" and "admins" there.');
  });
