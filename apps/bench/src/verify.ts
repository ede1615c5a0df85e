import type { Solution } from 'tmtb';
import { boundingBox } from './measure.js';
import type { Packed } from './shapes.js';

/** Throws unless a plain scan confirms the radius, and the lower bound meets it. */
export function verify(
  tracks: Packed,
  ball: Pick<Solution, 'center' | 'radius' | 'lowerBound'>,
): void {
  verifyRadius(tracks, ball);
  if (!(Math.abs(ball.radius - ball.lowerBound) <= toleranceFor(tracks, ball.radius))) {
    throw new Error(`The lower bound ${ball.lowerBound} does not prove the radius ${ball.radius}.`);
  }
}

/** Throws unless a plain scan confirms the radius. */
export function verifyRadius(
  tracks: Packed,
  { center, radius }: Pick<Solution, 'center' | 'radius'>,
): void {
  let needed = 0;
  for (let track = 0; track + 1 < tracks.offsets.length; track++) {
    needed = Math.max(needed, distanceTo(tracks, track, center[0], center[1]));
  }
  if (!(Math.abs(needed - radius) <= toleranceFor(tracks, radius))) {
    throw new Error(`The radius is ${radius}, but a scan needs ${needed}.`);
  }
}

function toleranceFor({ coords }: Packed, radius: number): number {
  return 1e-9 * radius + 1e-12 * Math.max(...boundingBox(coords).map(Math.abs));
}

/** Throws unless the ball is proven, and is the planar one but for the map's distortion. */
export function verifyOnEarth(planarRadius: number, { radius, proven }: Solution): void {
  if (!proven || !(Math.abs(radius - planarRadius) <= 0.01 + 1e-4 * planarRadius)) {
    throw new Error(
      `Radius ${radius} on the Earth (proven: ${proven}), but ${planarRadius} in the plane.`,
    );
  }
}

function distanceTo({ coords, offsets }: Packed, track: number, x: number, y: number): number {
  const last = 2 * offsets[track + 1] - 2;
  let least = Infinity;
  for (let a = 2 * offsets[track]; a <= last; a += 2) {
    const b = Math.min(a + 2, last);
    const dx = coords[b] - coords[a];
    const dy = coords[b + 1] - coords[a + 1];
    const along = ((x - coords[a]) * dx + (y - coords[a + 1]) * dy) / (dx * dx + dy * dy) || 0;
    const t = Math.min(1, Math.max(0, along));
    least = Math.min(least, (coords[a] + t * dx - x) ** 2 + (coords[a + 1] + t * dy - y) ** 2);
  }
  return Math.sqrt(least);
}
