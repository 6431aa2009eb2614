/** The corners of a square of 200 m, anticlockwise from the origin, each with the way on from it. */
const CORNERS = [
  [0, 0, 1, 0],
  [200, 0, 0, 1],
  [200, 200, -1, 0],
  [0, 200, 0, -1],
];

/** Gates in the middle of each side. The first is the line. */
export const SIDES = CORNERS.map(([x, y, hx, hy]) => ({ x: x + 100 * hx, y: y + 100 * hy, z: 0, hx, hy }));
const LINE_LAST = [...SIDES.slice(1), SIDES[0]];

export function gameRace(name = 'Square', isLap = true) {
  return {
    name,
    startNode: 11,
    pathnodes: SIDES.map(({ x, y, z, hx, hy }, i) => ({
      oldId: 11 + i,
      pos: [x, y, z],
      radius: 8,
      normal: i === 2 ? undefined : [hx, hy, 0],
    })),
    segments: SIDES.map((_, i) => ({ from: 11 + i, to: 11 + ((i + 1) % 4), capsules: {} })).slice(0, isLap ? 4 : 3),
    pacenotes: {},
  };
}

function waypoint({ x, y, z, hx, hy }, i) {
  const half = (-Math.PI / 2 - Math.atan2(hy, hx)) / 2;
  return {
    name: `w${i}`,
    parents: [i === 0 ? 'start' : `w${i - 1}`],
    pos: { x, y, z },
    rot: { x: 0, y: 0, z: Math.sin(half), w: Math.cos(half) },
    radius: 8,
  };
}

export function beamJoyRace(name = 'Square', loopable = true) {
  const startPositions = [waypoint({ ...SIDES[0], x: 20 }, 0)];
  return { name, loopable, startPositions, steps: LINE_LAST.map((side, i) => [waypoint(side, i)]) };
}

export function phoenixLayout(name = 'Square', more = {}) {
  return { name, map: 'gridmap_v2', width: 16, pointToPoint: false, checkpoints: LINE_LAST, branches: {}, ...more };
}
