import type { Ball, Point, Result, Touch, TrackSet } from '@tmtb/geom/internal';
import type { Layer } from './layers.js';
import type { Scene, SceneSite, SceneTrack, Timeline } from './scene.js';

/** What any map may show beside its answer. */
export interface MapOptions {
  /** What was solved, such as the names of the files. */
  readonly title?: string;
  /** By default, those of the result. */
  readonly warnings?: readonly string[];
  /** The user's own GeoJSON, bottom first. */
  readonly layers?: readonly Layer[];
  /** Where a map gets street tiles, such as `https://tiles.example.org/{z}/{x}/{y}.png`. */
  readonly tiles?: string;
  /** Whom to credit for those. By default, the server's name. */
  readonly tilesCredit?: string;
  /** Rewrites ids, warnings and findings, to take out what should not be passed on. */
  readonly redact?: (text: string) => string;
}

/** What the answers to all questions have in common. */
export interface Mapped extends Pick<Result, 'unit' | 'tracks' | 'places' | 'warnings'> {
  /** The places that were offered with `at`. */
  readonly known?: readonly { readonly center: Point; readonly name?: string }[];
}

/** A track to draw, and where its fixes are. */
export interface Member extends Omit<SceneTrack, 'id' | 'parts' | 'at' | 'fixes'> {
  readonly set: TrackSet;
  readonly track: number;
}

export type Circle = Pick<Ball, 'center' | 'radius'> &
  Pick<SceneSite, 'label' | 'name' | 'color' | 'unproven'>;

/** An answer as its question wants it shown, before it is put on the sheet. */
export interface Subject extends Pick<Scene, 'question' | 'words' | 'roles' | 'siteTable'> {
  readonly result: Mapped;
  readonly circles: readonly Circle[];
  /** All tracks, of which the scene may keep only some. */
  readonly members: readonly Member[];
  readonly visits?: Pick<Timeline, 'title' | 'meeting'>;
  readonly reach?: { readonly distance: number; readonly area?: Result['area'] };
}

export function membersOf<T extends Touch>(
  set: TrackSet,
  touches: readonly T[],
  cast: (touch: T, track: number) => Omit<Member, 'set' | 'track' | 'touch'>,
): Member[] {
  return touches.map((touch, track) => ({ set, track, touch, ...cast(touch, track) }));
}
