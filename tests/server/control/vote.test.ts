import { describe, expect, it } from 'vitest';
import { arrive, newWorld, rulesOf } from '../../support/world';

function voting(config = {}) {
  const world = newWorld({ config: { admins: ['Ann'], voteOptions: [250, 100, 150], voteDurationS: 30, ...config } });
  const [ann, ben, cy] = ['Ann', 'Ben', 'Cy'].map((name) => arrive(world, name));
  return { world, ann, ben, cy, started: ann.say('/pi vote start') };
}

describe('a vote', () => {
  it('is announced, counts a changed vote once, and sets the limit for good', () => {
    const { world, ann, ben, cy } = voting();
    expect(ben.say('/pi vote 7')).toEqual(['Choose one of: 100, 150, 250.']);
    for (const [player, option] of [
      [ann, 100],
      [ben, 100],
      [ben, 250],
      [cy, 250],
    ])
      player.say(`/pi vote ${option}`);
    world.run(30);
    expect(cy.chat).toEqual([
      'Vote for the limit within 30 s: 100, 150, 250. Use the app, or type /pi vote N.',
      'You voted for 250.',
      '10 s left to vote.',
      'The vote is over: 250 wins, with 2 of 3.',
      'The limit is 250 (class B), formula circuit.',
    ]);
    world.restart();
    expect(rulesOf(world).limit).toBe(250);
  });

  it('goes to the lower limit on a tie, and forgets a player who left', () => {
    const { world, ann, ben, cy } = voting();
    for (const [player, option] of [
      [ann, 250],
      [ben, 250],
      [cy, 150],
    ])
      player.say(`/pi vote ${option}`);
    ben.leave('crash');
    world.run(30);
    expect(rulesOf(world).limit).toBe(150);
  });

  it('takes in a late joiner, and outlasts a hot reload', () => {
    const { world, ann } = voting();
    ann.say('/pi vote 100');
    world.run(8);
    world.server.runPlugin();
    const dev = world.join('Dev');
    world.run(2);
    expect(dev.chat[1]).toMatch(/^Vote for the limit within 20 s/);
    expect(dev.game.app.vote).toMatchObject({ options: [100, 150, 250], counts: [1, 0, 0], durationS: 30 });
    dev.game.runLua('scrutineer.castVote(150)');
    world.run(0.5);
    expect(dev.game.app.vote).toMatchObject({ counts: [1, 1, 0], choice: 150 });
  });

  it('changes nothing if nobody votes', () => {
    const { world, ben } = voting();
    world.run(31);
    expect([rulesOf(world).limit, ben.chat.at(-1)]).toEqual([199, 'The vote ended with no votes. The limit stays.']);
  });

  it('can be switched off', () => {
    expect(voting({ voteEnabled: false }).started).toEqual(['Votes are off. The setting is "voteEnabled".']);
  });
});
