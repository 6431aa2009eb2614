import { buildVehicle, SAMPLES } from '../../src/sandbox/sample-vehicles';
import { World, type WorldOptions } from '../../src/sandbox/world';

/** Sets every setting of release 1.0, and has the comments and loose values that it allowed. */
const CONFIG = `{
  // The league's rules.
  "limit": "B", "formula": "harbour.json", "mode": "freeze", "admins": ["Ann", "4711"], "addApp": true,
  "adjustments": { "covet": 10 }, "announceMinutes": [10, 2], "exemptModels": ["citybus"], "exemptPlayers": ["Marshal"],
  "graceS": "12", "nametags": true, "powerCheck": "remove", "prefix": "/rate", "reportTimeoutS": 5,
  "schedule": [
    "Friday 20:00-22:00, limit B, rally",
    { "name": "Winter cup", "when": "2027-01-31 22:00-02:00", "limit": 150, "formula": "league.json", "mode": "remove" },
  ],
  "uimpiCommands": false, "unrated": "allow", "voteDurationS": 45, "voteEnabled": false, "voteOptions": [120, 220],
}
`;

const COMMANDS = ['limit 210', 'adjust hatch -5', 'exempt model ev', 'admin add Ben', 'set voteEnabled true'];

/** A short evening that leaves every kind of file and log entry. `formulas` are files for the config folder. */
export function playEvening(formulas: Record<string, string>, options: WorldOptions = {}): World {
  const files = Object.fromEntries(Object.entries(formulas).map(([name, text]) => [`config/${name}`, text]));
  const world = new World({ config: CONFIG, files, frameS: 0.1, ...options });
  const [ann, ben, cy] = ['Ann', 'Ben', 'Cy'].map((name) => world.join(name));
  const silent = world.join('Di', { hasMod: false });
  world.run(2);
  for (const line of COMMANDS) world.server.console(`pi ${line}`);
  for (const sample of [SAMPLES.racer, SAMPLES.electric, SAMPLES.trailer, SAMPLES.hotHatch]) ann.spawn(sample);
  ben.spawn(buildVehicle({ model: 'wagon', config: 'estate_2.0', massKg: 1500, powerKw: 120 }));
  silent.spawn(SAMPLES.coupe).drive();
  cy.spawn(SAMPLES.hatch);
  const cheat = cy.spawn(buildVehicle({ model: 'van', massKg: 2500, powerKw: 20 }));
  cheat.setTruth({ powerShare: 20 });
  world.run(2);
  ann.game.runLua('scrutineer.setPanel("details") scrutineer.exportSpec()');
  cheat.drive();
  world.run(10);
  return world;
}

/** The server's own account of its settings, events and garage. */
export function readBack({ server }: World): Record<string, string | undefined> {
  const settings = [...CONFIG.matchAll(/(?:^ {2}|, )"(\w+)":/gm)].map(([, key]) => `get ${key}`);
  const lines = [...settings.filter((line) => line !== 'get when'), 'limit', 'next', 'cars'];
  return Object.fromEntries(lines.map((line) => [line, server.console(`pi ${line}`)]));
}
