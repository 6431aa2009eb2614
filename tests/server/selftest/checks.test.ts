import { describe, expect, it } from 'vitest';
import { CHECKS } from '../../../src/protocol/finding';
import { GAME_CALLS, SERVER_CALLS, VEHICLE_CALLS } from '../../../src/protocol/host-calls';
import { VERSION } from '../../../src/protocol/version';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { breakage, installedHatch, RUN_ON } from '../../support/breakage';
import { awaitReport, checksThat, findingsIn, seated, selftest } from '../../support/selftest';
import { arrive, logged, send, spawn } from '../../support/world';

const NOTHING = 'function() end';
const broken = (host, call, value?) => (scene) => RUN_ON[host](scene, breakage(call, value));

describe('the self-test', () => {
  it('passes every check in a sound game, and saves the report with versions and no names or ids', () => {
    const { world, ann } = seated({ game: { accountId: '48151623' } });
    spawn(arrive(world, 'Benedict'), SAMPLES.hatch);
    const findings = selftest(ann);
    expect(checksThat('pass', findings)).toEqual(CHECKS);
    const file = world.server.read('data/selftest.txt');
    expect(findingsIn(file.split('\n'))).toEqual(findings);
    expect(file).toContain(`plugin ${VERSION}, client mod ${VERSION}`);
    expect(file).toMatch(/server 3\.6\.0 on Lua 5\.\d, launcher 2\.0\.0\nBeamNG\.drive: 0\.40\.5\.0\n/);
    expect(file).toContain('hatch base has power 70 kW (game 69), torque 105 Nm (game 105), mass 1120 kg (game 1120)');
    expect(file).not.toMatch(/Ann|Benedict|48151623|127\.0|\b0-0\b/);
  });

  it("keeps a name out of the file even when a host's error quotes it", () => {
    const scene = seated();
    arrive(scene.world, 'B.(e)n%');
    broken('game', 'MPVehicleGE.setPlayerNickSuffix', 'function(name) error(name .. " B.(e)n%, Annex", 0) end')(scene);
    selftest(scene.ann);
    expect(scene.world.server.read('data/selftest.txt')).toContain('FAIL Nametags: […] […], Annex.');
  });

  it("is for admins, runs once at a time, and takes no other player's findings", () => {
    const { world, ann } = seated();
    const ben = arrive(world, 'Ben');
    expect(ben.say('/pi selftest').join()).toMatch(/admins/i);
    ann.say('/pi selftest');
    expect(world.server.console('pi selftest')).toContain('is running');
    const finding = { outcome: 'fail', note: 'forged' };
    for (let run = 0; run < 40; run++) {
      send(ben, { type: 'tested', run, check: 'hold', finding });
      send(ann, { type: 'tested', run, check: 'position', finding });
    }
    expect(checksThat('pass', awaitReport(ann))).toEqual(CHECKS);
  });

  it("tries the server's part alone from the console", () => {
    const { world } = seated();
    const findings = findingsIn(world.server.console('pi selftest').split('\n'));
    expect(checksThat('pass', findings)).toEqual(['serverCalls', 'dataFolder']);
    expect(checksThat('not tried', findings)).toEqual(CHECKS.slice(2));
  });

  it("puts a report that it cannot save in the server's log", () => {
    const { world, ann } = seated({ options: { isReadOnly: true } });
    expect(checksThat('fail', selftest(ann))).toEqual(['dataFolder']);
    expect(logged(world, /FAIL Data folder|BeamNG.drive: 0.40/)).toHaveLength(2);
  });
});

describe('a check of the self-test', () => {
  const packet = (fields) => `function() return {pos = {0, 0, 0}, vel = {0, 0, 0}, ${fields}}, "" end`;
  const SECONDS = 'ScrutineerState.stopwatch:GetCurrent()';
  const BREAKS = [
    ['serverCalls', /Wrong answer: MP.GetPlayerIdent/, broken('server', 'MP.GetPlayerIdentifiers', NOTHING)],
    ['dataFolder', /renamed/, broken('server', 'FS.Rename', 'function() return false, "denied" end')],
    ['dataFolder', /read back/, broken('server', 'FS.Rename', 'function() return true, "" end')],
    ['clientMod', /version 0.9/, ({ ann }) => send(ann, { type: 'hello', version: '0.9', language: 'en' })],
    ['messages', /did not answer/, broken('server', 'MP.TriggerClientEvent', NOTHING)],
    ['messages', /did not answer/, broken('game', 'TriggerServerEvent', NOTHING)],
    [
      'messages',
      /changed/,
      broken(
        'game',
        'TriggerServerEvent',
        '(function(f) return function(e, d) f(e, (d:gsub("é", "?"))) end end)(TriggerServerEvent)',
      ),
    ],
    [
      'position',
      /no position/,
      broken('server', 'MP.GetPositionRaw', 'function() return nil, "Vehicle not found" end'),
    ],
    ['position', /decode/, broken('server', 'MP.GetPositionRaw', 'function() return nil, "Packet decode failed" end')],
    ['position', /advanced 0.00 s/, broken('server', 'MP.GetPositionRaw', packet('tim = 5'))],
    ['position', /advanced 1\d\d\d/, broken('server', 'MP.GetPositionRaw', packet(`tim = 1000 * ${SECONDS}`))],
    [
      'gameCalls',
      /Wrong answer: settings.getValue. Turns off: the player's language/,
      broken('game', 'settings.getValue', NOTHING),
    ],
    ['gameCalls', /Wrong answer: writeFile/, broken('game', 'writeFile', NOTHING)],
    ['actionFilter', /was not blocked/, broken('game', 'core_input_actionFilter.addAction', NOTHING)],
    [
      'actionFilter',
      /stayed blocked/,
      broken(
        'game',
        'core_input_actionFilter.addAction',
        '(function(f) return function(a, b) f(a, b, true) end end)(core_input_actionFilter.addAction)',
      ),
    ],
    ['nametags', /suffix was not/, broken('game', 'MPVehicleGE.setPlayerNickSuffix', NOTHING)],
    ['nametags', /role was not/, broken('game', 'MPVehicleGE.clearVehicleRole', NOTHING)],
    ['app', /does not answer/, broken('game', 'guihooks.trigger', NOTHING)],
    ['vehicleCalls', /does not answer/, broken('game', 'vehicle:queueLuaCommand', NOTHING)],
    ['vehicleCalls', /Wrong answer: energyStorage/, broken('vehicle', 'energyStorage.getStorages', NOTHING)],
    ['live', /wrong gravity/, broken('vehicle', 'powertrain.currentGravity', '9.81')],
    ['live', /wrong mass/, broken('vehicle', 'obj:inSameNodeCluster', 'function() return false end')],
    ['live', /wrong air density/, broken('vehicle', 'obj:getAirDensity', 'function() return 1 end')],
    ['live', /wrong direction/, broken('vehicle', 'obj:getDirectionVectorUp', 'obj.getDirectionVector')],
    ['live', /wrong speed/, broken('vehicle', 'obj:getVelocity', 'function() return vec3(5) end')],
    ['live', /wrong aerodynamic/, broken('vehicle', 'obj:calcTotalAeroForces', 'function() return vec3(9000) end')],
    ['hold', /from 0% to 0% and/, ({ car }) => car.setTruth({ ignoresControls: true })],
    ['restrictor', /from 1.00 to 1.00 and/, ({ car }) => car.setTruth({ restoresTorque: 'after' })],
  ];

  it.each(BREAKS)('%s fails alone, saying %s', (check, words, breakIt) => {
    const scene = seated();
    breakIt(scene);
    const findings = selftest(scene.ann);
    expect(checksThat('fail', findings)).toEqual([check]);
    expect(findings[check].text).toMatch(words);
    expect(findings[check].text).toMatch(/Turns off: .+\n- What to do: .+/);
  });

  const FIGURES = [{ Power: 99 }, { Power: 88 }, { Torque: 120 }, { Weight: 1200 }, { Drivetrain: 'RWD' }];

  it.each(FIGURES)("probe fails where a stock car's figures have %o, and a mod's is not tried", (changes) => {
    const outcomes = [{}, { Source: 'Mod' }].map(
      (source) =>
        selftest(seated({ game: { installed: installedHatch({ ...changes, ...source }) } }).ann).probe.outcome,
    );
    expect(outcomes).toEqual(['fail', 'not tried']);
  });

  it('probe fails for an unrated car', () => {
    const { ann } = seated({ snapshot: { ...SAMPLES.hatch, v: { data: {} } } });
    expect(selftest(ann).probe.text).toMatch(/^FAIL.*unrated: the game has no v.data/);
  });

  it('is broken by a test above, each one', () => {
    expect(new Set([...BREAKS.map(([check]) => check), 'probe'])).toEqual(new Set(CHECKS));
  });

  // Without one of these, no report can come: the checks of messages and of a silent vehicle stand for them.
  const CARRIERS =
    /v.data|extensions|SendChat|TriggerClient|TriggerServer|GetCurrent|GetPlayers|isMPSession|queue|serialize|^getPlayerVehicle$/;

  it.each([
    ['server', SERVER_CALLS],
    ['game', GAME_CALLS],
    ['vehicle', VEHICLE_CALLS],
  ])('names each %s call that is missing', (host, calls) => {
    const scene = seated();
    for (const call of Object.keys(calls).filter((name) => !CARRIERS.test(name) && name !== 'vehicle:getId')) {
      broken(host, call)(scene);
      expect(selftest(scene.ann)[`${host}Calls`].text).toContain(`- Missing: ${call}. Turns off`);
      RUN_ON[host](scene, 'mend()');
    }
    // Ordinary play goes on meanwhile, and logs what it cannot do without.
    scene.world.faults.length = 0;
  });

  const NEED_A_CAR = ['position', 'nametags', 'vehicleCalls', 'probe', 'live', 'hold', 'restrictor'];

  it.each([
    ['on foot', NEED_A_CAR, ({ ann }) => spawn(ann, SAMPLES.walker)],
    ["in another's car", NEED_A_CAR, ({ world, ann }) => ann.watch(spawn(arrive(world, 'Ben'), SAMPLES.hatch))],
    ['in a pause', NEED_A_CAR, ({ ann }) => ann.game.call('setPaused', true)],
    ['on the move', ['hold', 'restrictor'], ({ car }) => car.drive()],
    ['after a part change', ['probe'], ({ world, car }) => (car.rebuild(SAMPLES.hatch), world.run(2))],
    ['on a frozen grid', ['hold'], ({ car }) => car.setFreeze(true)],
    ['without the app', ['app'], ({ ann }) => ann.game.call('setLayout', { apps: [] })],
  ])('is not tried %s: %s', (_, checks, arrange) => {
    const scene = seated();
    arrange(scene);
    const findings = selftest(scene.ann);
    expect([checksThat('not tried', findings), checksThat('fail', findings)]).toEqual([checks, []]);
  });

  it('tries the position even without the client mod', () => {
    const findings = selftest(seated({ game: { hasMod: false } }).ann);
    expect([checksThat('fail', findings), findings.position.outcome]).toEqual([['clientMod'], 'pass']);
  });
});
