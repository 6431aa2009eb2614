import { describe, expect, it } from 'vitest';
import { VERSION } from '../../../src/protocol/version';
import { SAMPLES } from '../../../src/sandbox/sample-vehicles';
import { rated, specOf } from '../../support/specs';
import { arrive, newWorld, rulesOf, spawn, verdictOf } from '../../support/world';

/** Ann is an admin, Ben a player, and the guest has the name of an admin in the file. */
function evening(config = {}) {
  const world = newWorld({ config: { admins: ['ann', 'guest7'], ...config } });
  const [ann, ben, guest] = [
    arrive(world, 'Ann'),
    arrive(world, 'Ben', { accountId: '42' }),
    arrive(world, 'guest7', { isGuest: true }),
  ];
  const [hatch, coupe] = [spawn(ann, SAMPLES.hotHatch), spawn(ben, SAMPLES.coupe)];
  return { world, ann, ben, guest, hatch, coupe };
}

const [HATCH, COUPE] = [SAMPLES.hotHatch, SAMPLES.coupe].map((snapshot) => rated(specOf(snapshot)).pi);
const LIMIT = 'The limit is 199 (class C), formula circuit.';

/** Each admin command, with the first line of its answer. Later ones build on earlier ones. */
const ADMIN_TRANSCRIPT = [
  ['limit 150', 'Now: limit 150, formula circuit, mode freeze.'],
  ['LIMIT b', 'Now: limit 299, formula circuit, mode freeze.'],
  ['limit 1000', 'limit must be a whole number from 0 to 999 or a class (D, C, B, A), not "1000"'],
  ['limit 1.5', 'limit must be a whole number from 0 to 999 or a class (D, C, B, A), not "1.5"'],
  ['formula wet', 'Now: limit 299, formula wet, mode freeze.'],
  [
    'formula raly',
    'formula "raly" is neither a preset (circuit, drag, wet, rally, uimpi) nor a file in the config folder; did you mean "rally"?',
  ],
  ['mode warn', 'Now: limit 299, formula wet, mode warn.'],
  ['mode loud', 'mode must be one of freeze, remove, warn, off, not "loud"'],
  ['restrictor OFF', 'restrictor is "off".'],
  ['rules add bannedParts n2o*, big wing', 'Regulations: Banned parts: n2o*, big wing'],
  ['rules remove banned_parts N2O*', 'Regulations: Banned parts: big wing'],
  ['rules remove bannedParts seat', '"seat" is not in bannedParts.'],
  ['rules set maxPowerKw 400 hp', 'Regulations: Banned parts: big wing · Power: at most 298 kW'],
  ['rules add maxGrip 1', 'maxGrip is not a list. Use "rules set" or "rules clear".'],
  ['rules set drivetrain RWD', 'unknown key "drivetrain"; did you mean "drivetrains"?'],
  ['rules set drivetrains 4WD', 'regulations.drivetrains[0] must be one of FWD, RWD, AWD, not "4WD"'],
  ['rules clear bannedParts', 'Regulations: Power: at most 298 kW'],
  ['rules clear', 'No regulations are in force.'],
  ['get regulations', 'regulations is {}.'],
  ['adjust Coupe -40', 'coupe is adjusted by -40.'],
  ['adjust coupe lots', 'POINTS must be a whole number from -999 to 999, not "lots"'],
  ['exempt model coupe', 'coupe is exempt.'],
  ['unexempt model COUPE', 'COUPE is no longer exempt.'],
  ['unexempt model coupe', '"coupe" is not in exemptModels.'],
  ['exempt player ben', 'Ben is exempt.'],
  ['unexempt player Ben', 'Ben is no longer exempt.'],
  ['admin add Nobody', 'No player called Nobody is online. Name them in config.json instead.'],
  ['admin add Ben', 'Ben is an admin (account 42).'],
  ['get admins', 'admins is ["ann","guest7","42"].'],
  ['admin remove Ben', 'Ben is no longer an admin.'],
  ['set vote_options [100, 200]', 'voteOptions is [100,200].'],
  ['set grase 5', 'unknown key "grase"; did you mean "graceS"?'],
  ['unset limit', 'limit is 199.'],
  ['vote end', 'No vote is running.'],
  ['vote start', 'The vote runs for 20 s.'],
  ['vote start', 'A vote is already running.'],
  ['vote end', 'The vote is over. Now: limit 199, formula wet, mode warn.'],
  ['reload', 'Now: limit 199, formula wet, mode warn.'],
  ['status', `Scrutineer ${VERSION}: limit 199, formula wet, mode warn. Server time Mon 12:00.`],
  ['track record off', expect.stringMatching(/^NAME must have|^Record a track from the game/)],
  ['track finish', 'No track is being recorded.'],
  ['track cancel', 'No track is being recorded.'],
  ['track list', 'Tracks on gridmap_v2: 0.'],
  ['track use off', 'No laps are timed.'],
  ['track delete Ring', 'This map has no track "Ring".'],
  ['track rate Ring', 'This map has no track "Ring".'],
  ['fairness', expect.stringMatching(/^No laps are stored yet/)],
  ['selftest', 'Self-test started.'],
];

describe('admin commands', () => {
  it('answer an admin in chat', () => {
    const { ann } = evening();
    expect(ADMIN_TRANSCRIPT.map(([typed]) => [typed, ann.say(`/pi ${typed}`)[0]])).toEqual(ADMIN_TRANSCRIPT);
  });

  it('answer the console alike', () => {
    const { world } = evening();
    expect(ADMIN_TRANSCRIPT.map(([typed]) => [typed, world.server.console(`pi ${typed}`).split('\n')[0]])).toEqual(
      ADMIN_TRANSCRIPT,
    );
  });

  it.each(['ben', 'guest'])('are refused to %s', (who) => {
    const scene = evening();
    for (const [typed] of ADMIN_TRANSCRIPT) {
      expect(scene[who].say(`/pi ${typed}`)).toEqual(['Only admins can do that.']);
      scene.world.run(0.5);
    }
    expect(scene.world.server.read('data/changes.json')).toBeUndefined();
  });

  it('are all in the transcript above, and in the help of admins alone', () => {
    const { ann, ben } = evening();
    const forms = (player) => player.say('/pi help').map((line) => line.split(': ')[0]);
    const forAll = forms(ben);
    expect(forAll).toEqual([
      '/pi',
      '/pi limit',
      '/pi cars [CLASS|MODEL] [PAGE]',
      '/pi list [PAGE]',
      '/pi info PLAYER [PAGE]',
      '/pi next',
      '/pi vote N',
      '/pi fit',
      '/pi fit off',
      '/pi rules',
      '/pi laps [CLASS] [PAGE]',
      '/pi help',
    ]);
    const adminWords = forms(ann)
      .slice(forAll.length)
      .map(
        (form) =>
          /^\/pi ([a-z]+( (start|end|add|remove|model|player|record|finish|cancel|list|use|delete|rate))?)/.exec(
            form,
          )[1],
      );
    expect(adminWords).toHaveLength(31);
    expect(adminWords.filter((words) => !ADMIN_TRANSCRIPT.some(([typed]) => typed.startsWith(words)))).toEqual([]);
  });
});

describe('player commands', () => {
  it.each(['ann', 'ben', 'guest'])('answer %s', (who) => {
    const player = evening()[who];
    const own = {
      ann: `Your hatch: C ${HATCH}, Legal.`,
      ben: `Your coupe: B ${COUPE}, Over limit · Frozen.`,
      guest: 'You have no car.',
    };
    const transcript = [
      ['/pi', [own[who], LIMIT]],
      ['  /PI   limit ', [LIMIT]],
      ['/limit', [LIMIT]],
      ['/pi list', [`Ben: coupe, B ${COUPE}, Over limit · Frozen`, `Ann: hatch, C ${HATCH}, Legal`]],
      [
        '/pi info ben',
        [
          ...(who === 'ann' ? [`Ben: account 42, client ${VERSION}`] : []),
          `Ben: coupe, B ${COUPE}, Over limit · Frozen (390 kW, 1420 kg, RWD, 1.15 g)`,
        ],
      ],
      ['/pi info %s{name}', ['No player called %s{name} is online.']],
      ['/pi info', ['/pi info PLAYER [PAGE]: one player’s cars']],
      ['/pi cars', ['Fastest legal builds seen here (page 1 of 1):', `C ${HATCH}  hatch sport`]],
      ['/pi next', ['No events are scheduled.']],
      ['/pi vote 99', ['No vote is running.']],
      ['/pi nxt', ['Unknown command "nxt". Type /pi help for the list.', '/pi next: coming events']],
    ];
    expect(transcript.map(([typed]) => [typed, player.say(typed)])).toEqual(transcript);
  });

  it('follow the prefix setting', () => {
    const { ben } = evening({ prefix: '!Rating', uimpiCommands: false });
    expect(['!rating limit', '/pi', '/limit'].map((typed) => ben.say(typed))).toEqual([
      [LIMIT],
      ['Ben: /pi'],
      ['Ben: /limit'],
    ]);
  });

  it("include UIMPI's", () => {
    const { world, ann, ben } = evening();
    expect(ben.say('/setlimit 500')).toEqual(['Only admins can do that.']);
    expect(ann.say('/setlimit 120')[0]).toContain('limit 120');
    expect(ben.say('/perfhelp')).toEqual(ben.say('/pi help'));
    ann.say('/startvote');
    expect(ben.say('/vote 249')).toEqual(['You voted for 249.']);
    ann.say('/endvote');
    expect(rulesOf(world).limit).toBe(249);
  });
});

describe('admins', () => {
  it('are stored by id: a new name keeps the right, and the old name alone does not', () => {
    const { world, ann } = evening();
    ann.say('/pi admin add Ben');
    world.restart();
    const people = [
      ['Benjamin', { accountId: '42' }],
      ['Ben', { accountId: '43' }],
      ['42', { accountId: '44' }],
    ];
    const answers = people.map(([name, options]) => arrive(world, name, options).say('/pi get limit')[0]);
    expect(answers).toEqual(['limit is 199.', 'Only admins can do that.', 'Only admins can do that.']);
    world.restart();
    expect(world.server.console('pi admin remove ben')).toBe('ben is no longer an admin.');
  });

  it('can make a guest one for a single visit', () => {
    const { world, ann, guest } = evening();
    expect(ann.say('/pi admin add guest7')).toEqual(['guest7 has no account, and is an admin until they leave.']);
    expect(guest.say('/pi get limit')).toEqual(['limit is 199.']);
    guest.leave();
    expect(arrive(world, 'guest7', { isGuest: true }).say('/pi get limit')).toEqual(['Only admins can do that.']);
  });

  it('see whose client is missing', () => {
    const { world } = evening();
    world.join('Mal', { hasMod: false });
    world.join('Slow', { isLoading: true });
    world.run(2);
    expect(world.server.console('pi status')).toContain(
      'Players: 5. Vehicles: 2, of which frozen: 1.\nNo client mod: Mal, Slow (loading).',
    );
  });
});

describe('the rules', () => {
  it.each([
    ['exempt model coupe', 'exempt'],
    ['exempt player Ben', 'exempt'],
    ['adjust coupe -60', 'legal'],
    ['mode warn', 'over'],
    ['mode off', 'legal'],
  ])('free a frozen car after "%s"', (typed, state) => {
    const { world, ann, coupe } = evening();
    ann.say(`/pi ${typed}`);
    world.run(0.5);
    expect([verdictOf(coupe).state, coupe.isFrozen]).toEqual([state, false]);
  });

  it('show players that a PI is adjusted', () => {
    const { ann, ben, hatch } = evening({ adjustments: { Hatch: 12 } });
    expect(ann.say('/pi')[0]).toBe(`Your hatch: C ${HATCH + 12}, Legal · Adjusted +12 by the server.`);
    expect([ann.game.app.car.adjustment, ben.nametagOf(hatch)]).toEqual([12, `Ann [C ${HATCH + 12}]`]);
  });

  it('remove an over-limit car in mode remove', () => {
    const { ben, hatch, coupe } = evening({ mode: 'remove' });
    expect([hatch.isDeleted, coupe.isDeleted]).toEqual([false, true]);
    expect(ben.chat).toEqual([`Your coupe was removed: it is B ${COUPE}, ${COUPE - 199} over the limit of 199.`]);
  });
});

describe('when the rules tighten', () => {
  function tightened(config = {}) {
    const scene = evening(config);
    scene.hatch.drive();
    scene.world.run(8);
    scene.world.server.console('pi limit 100');
    scene.world.run(1);
    return scene;
  }

  it('a moving car is warned, and frozen after the grace period', () => {
    const { world, ann, hatch } = tightened();
    expect(ann.chat).toContain(`Your hatch (C ${HATCH}) breaks the new rules (limit 100). Pull over within 30 s.`);
    world.run(10);
    world.server.console('pi limit 90');
    world.run(18);
    expect(hatch.facts).toMatchObject({ isFrozen: false, speedMs: 30 });
    world.run(1.5);
    expect(hatch.isFrozen).toBe(true);
    world.run(20);
    expect([hatch.facts.speedMs, hatch.isDeleted]).toEqual([0, false]);
  });

  it('it is frozen as soon as it has stopped', () => {
    const { world, hatch } = tightened();
    hatch.drive(0);
    world.run(7);
    expect(hatch.isFrozen).toBe(true);
  });

  it('a part change gets no grace', () => {
    const { world, hatch } = tightened();
    hatch.rebuild({ ...SAMPLES.racer, meta: SAMPLES.hotHatch.meta });
    world.run(1);
    expect(hatch.isFrozen).toBe(true);
  });

  it('it is removed only after the grace period in mode remove', () => {
    const { world, hatch } = tightened({ mode: 'remove', graceS: 10 });
    expect(hatch.isDeleted).toBe(false);
    world.run(10);
    expect(hatch.isDeleted).toBe(true);
  });
});
