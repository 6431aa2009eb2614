import type { AdminSection } from '../../src/protocol/admin-view';
import type { Player } from '../../src/sandbox/player';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import type { World } from '../../src/sandbox/world';
import { withParts } from '../simulation/parts';

const LEAGUE = {
  models: ['etk*', 'hatch', 'coupe'],
  bannedParts: ['n2o*', '*_wing_race'],
  drivetrains: ['FWD', 'AWD'],
  maxPowerKw: '160 hp',
  minMassKg: '2400 lb',
};
const SPRAYED = withParts(SAMPLES.detunedCoupe, ['coupe_engine', 'coupe_wing_sport', 'n2o_shot_100', 'tire_F_sport']);

function league(ann: Player<World>): void {
  ann.world.saveConfig({ regulations: LEAGUE, admins: ['Ann'] });
  ann.spawn(SPRAYED);
  ann.world.run(3);
}

function admin(section: AdminSection, command?: string): (ann: Player<World>) => void {
  return (ann) => {
    league(ann);
    ann.world.server.console('pi mode warn');
    ann.world.server.console('pi exempt model coupe');
    ann.world.join('Ben').spawn(SAMPLES.hotHatch);
    ann.world.run(2);
    ann.game.runLua(`scrutineer.setPanel("admin") scrutineer.actInTab("section", "${section}")`);
    if (command !== undefined) ann.game.runLua(`scrutineer.actInTab("run", "${command}")`);
  };
}

export const REGULATION_SCENES = {
  regulations: (ann: Player<World>): void => {
    league(ann);
    ann.game.runLua('scrutineer.setPanel("rules")');
  },
  adminLimit: admin('Limit', 'limit B'),
  adminRegulations: admin('Regulations'),
  adminCars: admin('Cars', 'adjust hatch 5'),
  adminChecks: admin('Checks', 'status'),
};
