import { WATTS_PER_HP } from '../../src/core/physics/constants';

const SUBJECTS = {
  vehicle: 'getPlayerVehicle(0)',
  timer: 'ScrutineerState.stopwatch',
  engine: 'powertrain.getDevices().mainEngine',
};

/** Lua that makes a call of `host-calls.ts` read as `value`, whatever is written to it later, until `_G.mend()`. */
export function breakage(call, value = 'nil') {
  const [key, owner = '_G'] = call.split(/[.:]/).reverse();
  return `
    local owner, key, value = ${SUBJECTS[owner] ?? owner}, "${key}", ${value}
    local was, meta = rawget(owner, key), getmetatable(owner)
    local read, write = meta and meta.__index or rawget, meta and meta.__newindex or rawset
    rawset(owner, key, nil)
    setmetatable(owner, {
      __index = function(t, k) if k == key then return value end return read(t, k) end,
      __newindex = function(t, k, v) if k ~= key then write(t, k, v) end end,
    })
    rawset(_G, "mend", function() setmetatable(owner, meta) rawset(owner, key, was) end)`;
}

/** Each runs Lua on one host. */
export const RUN_ON = {
  server({ world }, source) {
    world.server.write('../Breakage/main.lua', source);
    world.server.call('runScript', 'Resources/Server/Breakage/main.lua');
  },
  game: ({ car }, source) => car.owner.game.runLua(source),
  vehicle: ({ car }, source) => car.owner.game.call('runVehicleLua', car.gameId, source),
};

/** A game in which the sample hatch is a stock car. */
export function installedHatch(changes = {}) {
  const figures = { Power: Math.floor(70_000 / WATTS_PER_HP), Torque: 105, Weight: 1120, Drivetrain: 'FWD' };
  const base = { Source: 'BeamNG - Official', ...figures, ...changes };
  return { hatch: { info: { Name: 'Hatchback', Type: 'Car' }, configs: { base } } };
}
