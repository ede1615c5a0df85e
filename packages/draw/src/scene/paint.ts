import type { Member, Picture, TrackRole } from '@tmtb/core/internal';
import { COLORS } from '../look/colors.js';
import type { SceneTrack } from './scene.js';

export type Painted = Member & Pick<SceneTrack, 'color' | 'named'>;

/** The tracks of any other role get colours of their own, while there are enough. */
const ROLE_COLORS: Partial<Record<TrackRole, string>> = {
  'case inside': COLORS.case,
  'case outside': COLORS.case,
  'control inside': COLORS.control,
  'control outside': COLORS.control,
  unserved: COLORS.crowd,
};

export function colorOfSite(site: number): string {
  return COLORS.tracks[site % COLORS.tracks.length];
}

/** A track has the colour of its site or its role. Failing that it gets its own, if its whole role can. */
export function paint({ members, roles }: Picture): Painted[] {
  const given = members.map(({ role, site }) =>
    site === undefined ? ROLE_COLORS[role] : colorOfSite(site),
  );
  const painted = members.map((one, i) => ({ ...one, color: given[i] ?? '', named: false }));
  const left: string[] = [...COLORS.tracks];
  const open = roles.filter((role) => !ROLE_COLORS[role]);
  for (const role of open) {
    const alike = painted.filter((one) => one.role === role && !one.color);
    const named = alike.length <= left.length;
    const own = named ? left.splice(0, alike.length) : [];
    const shared = named || role === open.at(-1) ? COLORS.crowd : (left.shift() ?? COLORS.ink);
    alike.forEach((one, i) => Object.assign(one, { color: own[i] ?? shared, named }));
  }
  return painted;
}
