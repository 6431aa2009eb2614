import { describe, expect, it } from 'vitest';
import { SAMPLES } from '../../src/sandbox/sample-vehicles';
import { cliIn } from '../support/cli';

describe('scrutineer demo', () => {
  it('freezes, detunes and releases a car, and says what to copy where', () => {
    const { status, stdout } = cliIn().run('demo');
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /over; frozen, at 0 km\/h[^]*restricted to \d+% power: C 199[^]*full power again[^]*Cy's app: coupe, C \d+, legal; free, at [1-9][^]*lua-out.Resources/,
    );
  });
});

describe('scrutineer probe', () => {
  it('prints one entry for each snapshot, in order', () => {
    const { json } = cliIn({ 'b.json': SAMPLES.racer, 'a.json': SAMPLES.trailer, 'c.json': { v: { data: {} } } });
    expect(json('probe', 'b.json', 'a.json', 'c.json')).toMatchObject([
      {
        name: 'b',
        status: 'rated',
        class: 'A',
        predicted: { zeroTo100S: expect.any(Number) },
        spec: { massKg: 1200, powerKw: 400 },
      },
      { name: 'a', status: 'exempt', pi: null },
      { name: 'c', status: 'unrated', pi: null, error: 'the game has no wheels.wheels' },
    ]);
    expect(json('probe', 'b.json', '--formula', 'rally')[0].pi).toBeLessThan(json('probe', 'b.json')[0].pi);
  });

  it('names a file that is no snapshot', () => {
    const { status, stderr } = cliIn({ 'a.json': { hello: 1 } }).run('probe', 'a.json');
    expect([status, stderr]).toEqual([1, 'a.json: it is not a vehicle snapshot: it has no v.data\n']);
  });
});
