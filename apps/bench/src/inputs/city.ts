// Seeded traffic on a grid of streets, in metres. Most of it keeps near the middle of the city.
import { randomLcg, randomNormal } from 'd3-random';
import { toTrackSet, type TrackSet } from '@tmtb/geom';

type Track = number[][];

const BLOCK = 200;

/** Routes that share their streets exactly, between ends about 5 km from the middle. */
export function busRoutes(count: number): Track[] {
  return journeys(count, 5000, 0);
}

/** Shorter journeys, with 10 m of noise on each fix. */
export function cityTrips(count: number): Track[] {
  return journeys(count, 2000, 10);
}

/** Vehicles that drive between some of forty yards and park there, with a noisy fix every 30 s. */
export function fleet(count: number, fixes: number): TrackSet {
  const random = randomLcg(1);
  const normal = randomNormal.source(random)();
  const pick = <T>(list: T[]): T => list[Math.floor(random() * list.length)];
  const yards = Array.from({ length: 40 }, () => [0, 1].map(() => Math.round(20 * normal())));
  const tracks = Array.from({ length: count }, () => {
    const own = Array.from({ length: 4 }, () => pick(yards));
    const here = [...own[0]];
    let [goal, rest] = [own[0], 0];
    return Array.from({ length: fixes }, () => {
      const axis = [0, 1].find((one) => here[one] !== goal[one]);
      if (axis !== undefined) here[axis] += Math.sign(goal[axis] - here[axis]);
      else if (rest-- <= 0) [goal, rest] = [pick(own), 60 * random()];
      return here.map((blocks) => BLOCK * blocks + 10 * normal());
    });
  });
  const times = Float64Array.from({ length: count * fixes }, (_, fix) => 30_000 * (fix % fixes));
  return { ...toTrackSet(tracks), times };
}

function journeys(count: number, spread: number, noise: number): Track[] {
  const random = randomLcg(1);
  const normal = randomNormal.source(random)();
  const corner = (): number => Math.round((spread * normal()) / BLOCK);
  return Array.from({ length: count }, () => {
    const [here, end] = [0, 1].map(() => [corner(), corner()]);
    const track: Track = [];
    for (let axis = 0; ;) {
      track.push(here.map((blocks) => BLOCK * blocks + noise * normal()));
      if (here[0] === end[0] && here[1] === end[1]) return track;
      if (here[axis] === end[axis] || (random() < 0.2 && here[1 - axis] !== end[1 - axis]))
        axis = 1 - axis;
      here[axis] += Math.sign(end[axis] - here[axis]);
    }
  });
}
