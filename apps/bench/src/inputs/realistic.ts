// Seeded tracks, in metres, that are hard in the ways that real ones are.
import { randomLcg, randomNormal } from 'd3-random';
import type { TrackSet } from 'tmtb';
import { draw, type Random } from './draw.js';

type Place = [x: number, y: number];
type Normal = () => number;

/** `begin` starts a track, and returns what gives its next place. Each fix gets a receiver's noise. */
function record(
  tracks: number,
  fixes: number,
  noise: number,
  begin: (random: Random, normal: Normal, track: number) => () => Place,
): TrackSet {
  return draw(tracks, fixes, (xy, track, random) => {
    const normal = randomNormal.source(random)();
    const next = begin(random, normal, track);
    for (let i = 0; i < xy.length; i += 2) {
      const place = next();
      xy[i] = place[0] + noise * normal();
      xy[i + 1] = place[1] + noise * normal();
    }
  });
}

/**
 * Phones that go between a few haunts on a street grid, and rest there. Two are in far cities.
 *
 * @param longestRest In fixes.
 */
export function phones(tracks: number, fixes: number, longestRest = 600): TrackSet {
  const [block, step] = [250, 5];
  // prettier-ignore
  const farCities = [[-900e3, -1650e3], [1200e3, 1550e3]];
  return record(tracks, fixes, 3, (random, normal, track) => {
    const [east, north] = farCities[tracks - 1 - track] ?? [0, 0];
    const junction = (spread: number): Place => [
      east + block * Math.round((spread / block) * normal()),
      north + block * Math.round((spread / block) * normal()),
    ];
    const haunts = [5000, 5000, 5000, 800].map(junction);
    const at: Place = [...haunts[0]];
    let [goal, rest] = [haunts[1], 0];
    return () => {
      if (rest-- > 0) return at;
      const axis = at[0] === goal[0] ? 1 : 0;
      at[axis] += step * Math.sign(goal[axis] - at[axis]);
      if (at[0] === goal[0] && at[1] === goal[1]) {
        goal = haunts[Math.floor(5 * random())] ?? junction(5000);
        rest = Math.floor(longestRest * random());
      }
      return at;
    };
  });
}

/** Animals that wander over one home range, a few kilometres wide, each pulled to its own middle. */
export function herd(tracks: number, fixes: number): TrackSet {
  return record(tracks, fixes, 10, (_, normal) => {
    const home = [300 * normal(), 300 * normal()];
    const at: Place = [home[0] + 1000 * normal(), home[1] + 1000 * normal()];
    return () => {
      for (const axis of [0, 1]) at[axis] += (home[axis] - at[axis]) / 100 + 140 * normal();
      return at;
    };
  });
}

/** Buses that lap one winding route of about 14 km at uneven speeds, with 200 fixes a lap. */
export function buses(tracks: number, fixes: number): TrackSet {
  return record(tracks, fixes, 5, (random) => {
    let turns = random();
    return () => {
      turns += (0.5 + random()) / 200;
      const angle = 2 * Math.PI * turns;
      const out = 2000 + 400 * Math.cos(3 * angle);
      return [out * Math.cos(angle), out * Math.sin(angle)];
    };
  });
}

/**
 * Taxi trips over a crooked grid of streets 120 m apart, of which every eighth is a main road.
 * Half begin at one of a few stands. A fix is taken at about every junction.
 */
export function taxis(tracks: number, fixes: number): TrackSet {
  const [block, mainEvery] = [120, 8];
  const layout = randomNormal.source(randomLcg(2))();
  const junction = (normal: Normal, blocks: number): Place => [
    Math.round(blocks * normal()),
    Math.round(blocks * normal()),
  ];
  const stands = Array.from({ length: 12 }, () => junction(layout, 12));
  const placeOf = (i: number, j: number): Place => [
    block * (i + 0.3 * Math.sin(1.7 * j + i)),
    block * (j + 0.3 * Math.sin(2.3 * i - j)),
  ];
  return record(tracks, fixes, 5, (random, normal) => {
    const start = stands[Math.floor(2 * stands.length * random())] ?? junction(normal, 18);
    let [from, to, along] = [start, start, 1];
    let goal = junction(normal, 22);
    const turn = (): Place => {
      while (to[0] === goal[0] && to[1] === goal[1]) goal = junction(normal, 22);
      const open = [0, 1].filter((axis) => to[axis] !== goal[axis]);
      const axis =
        open.find((way) => to[1 - way] % mainEvery === 0) ??
        open[Math.floor(open.length * random())];
      return to.with(axis, to[axis] + Math.sign(goal[axis] - to[axis])) as Place;
    };
    return () => {
      for (along += 1.8 * random(); along >= 1; along--) [from, to] = [to, turn()];
      const [a, b] = [placeOf(...from), placeOf(...to)];
      return [a[0] + along * (b[0] - a[0]), a[1] + along * (b[1] - a[1])];
    };
  });
}

/** Ships that wait at an anchorage, and then pass a canal of 160 km with kilometres between fixes. */
export function ships(tracks: number, fixes: number): TrackSet {
  const [halfLength, reach] = [80e3, 20e3];
  const bends = [0, 0, 500, 1000, 6000, 9000, 22e3, 25e3, 24e3];
  const eastAt = (north: number): number => {
    const at = Math.min(Math.max(0, (halfLength - north) / reach), bends.length - 1);
    const i = Math.min(Math.floor(at), bends.length - 2);
    return bends[i] + (at - i) * (bends[i + 1] - bends[i]);
  };
  return record(tracks, fixes, 10, (random, normal) => {
    const heading = random() < 0.5 ? 1 : -1;
    let north = -heading * halfLength;
    const anchor: Place = [eastAt(north) + 4000 * normal(), 1.1 * north + 3000 * normal()];
    // Some are still at anchor when the record ends.
    let wait = 1.3 * fixes * random();
    const offLine = 20 * normal();
    return () => {
      if (wait-- > 0) return [anchor[0] + 60 * normal(), anchor[1] + 60 * normal()];
      north += heading * (2000 + 4000 * random());
      const atSea = Math.max(0, Math.abs(north) - halfLength);
      return [eastAt(north) + offLine * (1 + atSea / 200), north];
    };
  });
}

/** Storms that form anywhere in an ocean, drift west and curve north, with 100 km between fixes. */
export function storms(tracks: number, fixes: number): TrackSet {
  return record(tracks, fixes, 3000, (random, normal) => {
    const at: Place = [1200e3 + 1000e3 * normal(), -500e3 + 300e3 * normal()];
    const [speed, curve] = [50e3 + 90e3 * random(), 0.05 * random()];
    let heading = Math.PI - 0.2 + 0.3 * normal();
    return () => {
      heading += 0.12 * normal() - curve;
      at[0] += speed * Math.cos(heading);
      at[1] += speed * Math.sin(heading);
      return at;
    };
  });
}
