import { Random } from '../../src/analysis/random';
import type { Player } from '../../src/sandbox/player';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import type { World } from '../../src/sandbox/world';
import { circuitFile } from '../simulation/laps/circuit';
import { Lapper } from '../simulation/laps/lapper';
import { Session } from '../simulation/laps/session';

const RIVALS = { Ben: SAMPLES.detunedCoupe, Cyrielle: SAMPLES.hotHatch, Dev: SAMPLES.hatch };

/** Four drivers have each done a lap, and Ann has then reset her car. */
export function lapsScene(ann: Player<World>): void {
  const { world } = ann;
  world.server.write('config/tracks/harbour.json', circuitFile('Harbour'));
  world.saveConfig({ track: 'Harbour', powerCheck: 'off' });
  const cars = Object.entries(RIVALS).map(([name, snapshot]) => world.join(name).spawn(snapshot));
  cars.splice(1, 0, ann.spawn(SAMPLES.hotHatch));
  world.run(3);
  const session = new Session(world);
  cars.forEach(({ id }, i) => session.lappers.set(id, new Lapper(new Random(1), -30, 28 - 0.3 * i ** 2)));
  session.run(48);
  world.server.fire('onVehicleReset', ann.pid, 0, '{}');
  ann.game.runLua('scrutineer.setPanel("laps")');
}
