import { inTurns } from './budget.js';
import type { SceneTrack, TrackRole } from './scene.js';

const MOST_TRACKS = 3000;

type Cast = Pick<SceneTrack, 'role' | 'touch' | 'site'>;

/** The tracks of one group are drawn alike, unless each has a colour of its own. */
export function groupOf({ role, site }: Pick<SceneTrack, 'role' | 'site'>): string {
  return site === undefined ? role : `${role} ${site}`;
}

export function groupSizes(tracks: readonly Cast[]): Record<string, number> {
  const sizes: Record<string, number> = {};
  for (const group of tracks.map(groupOf)) sizes[group] = (sizes[group] ?? 0) + 1;
  return sizes;
}

/** The tracks to draw, in order: all, or else those that matter most and a sample of the rest. */
export function chooseTracks<T extends Cast>(
  tracks: readonly T[],
  roles: readonly TrackRole[],
): readonly T[] {
  if (tracks.length <= MOST_TRACKS) return tracks;
  const ranked = inTurns(byImportance(tracks, roles), (track) => groupOf(tracks[track]));
  const half = MOST_TRACKS / 2;
  const step = (ranked.length - half) / half;
  const sample = Array.from({ length: half }, (_, i) => ranked[half + Math.floor(i * step)]);
  return [...ranked.slice(0, half), ...sample].sort((a, b) => a - b).map((track) => tracks[track]);
}

/** The positions of the tracks by role and site, and then from the rim of the circle away. */
export function byImportance(tracks: readonly Cast[], roles: readonly TrackRole[]): number[] {
  const order = ({ role, touch }: Cast): number =>
    role === 'binding' ? 0 : role.endsWith('outside') ? touch.distance : -touch.distance;
  const compare = (a: Cast, b: Cast): number =>
    roles.indexOf(a.role) - roles.indexOf(b.role) ||
    (a.site ?? 0) - (b.site ?? 0) ||
    order(a) - order(b);
  return [...tracks.keys()].sort((a, b) => compare(tracks[a], tracks[b]));
}
