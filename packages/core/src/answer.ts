// The one shape of every command's answer. Whatever lays it out never asks which command made it.
import type { Point, Projection, TrackSet } from './data.js';
import type { Field } from './field.js';
import type { Column, Fact, Report } from './report.js';
import type { Area, Result, SausageDrawing, Touch, Visit } from './result.js';
import type { Contour, Surface } from './surface.js';

export interface Answer {
  readonly report: Report;
  /** The report for a terminal, less its lines about the input and its warnings. */
  readonly sections: readonly Section[];
  readonly picture: Picture;
  readonly tables: Tables;
  /** What `--json` prints, less the warnings, which each front end spells in its own way. */
  readonly json: Readonly<Record<string, unknown>>;
  /** What the approx method searched, if that was the method. */
  readonly sausage?: () => SausageDrawing;
}

/** A paragraph of a report: a line of text, facts, a table and a closing line, in that order. */
export interface Block {
  readonly title?: string;
  readonly facts?: readonly Fact[];
  readonly table?: readonly Column[];
  readonly note?: string;
}

/** A function stands for a long table. It is given the number of lines that it may take. */
export type Section = Block | ((lines: number) => Block);

export interface Disc {
  readonly center: Point;
  readonly radius: number;
}

/** How a track stands to the answer. */
export type TrackRole =
  | 'binding'
  | 'skipped'
  | 'other'
  | `${'case' | 'control'} ${'inside' | 'outside'}`
  | 'served'
  | 'unserved';

/** A track to draw, and where its fixes are. */
export interface Member {
  readonly set: TrackSet;
  readonly track: number;
  readonly touch: Touch;
  readonly role: TrackRole;
  /** The position of the site that serves it, where the sites share the tracks. */
  readonly site?: number;
}

export interface PicturedSite {
  readonly center: number[];
  readonly radius: number;
  /** Its number. */
  readonly label: string;
  /** That of a known place. */
  readonly name?: string;
  readonly unproven?: boolean;
}

/** When a track fell ill, and the window that it was cut to. Times are milliseconds since 1970 UTC. */
export interface Onset {
  readonly onset: number;
  readonly from: number;
  readonly to: number;
  /** Whether it is a control, and was given the onset of a case. */
  readonly dealt?: boolean;
}

/** The tracks and the limits that an answer is about. */
export interface Mapped extends Pick<Result, 'unit' | 'tracks' | 'places' | 'warnings'> {
  /** The places that were offered with `at`. */
  readonly known?: readonly { readonly center: Point; readonly name?: string }[];
  /** With `onset`: one for each track. */
  readonly onsets?: readonly Onset[];
}

/** What a map or a figure shows of an answer. */
export interface Picture {
  readonly about: Mapped;
  /** What was asked. */
  readonly subject: string;
  /** The answer in a sentence. Left out, the answer is the first site's radius. */
  readonly headline?: string;
  readonly facts: readonly Fact[];
  /** The best or busiest first. There may be none. */
  readonly sites: readonly PicturedSite[];
  /** What to call the first site, if it is a point and no ball. The facts then say where it is. */
  readonly siteName?: string;
  /** Whether all sites are part of the answer, each with its own tracks. If not, the rest are runners-up. */
  readonly sitesShareTracks: boolean;
  readonly siteTable: { readonly title: string; readonly columns: readonly Column[] };
  /** Those that matter most come first, and are drawn on top. */
  readonly roles: readonly TrackRole[];
  readonly members: readonly Member[];
  readonly visits: { readonly title: string; readonly meeting?: { from: number; to: number } };
  /** A distance to draw about each site, and where else the first could lie. */
  readonly reach?: { readonly distance: number; readonly area?: Area };
  /** Nested regions to shade and outline, the smallest first. A close-up shows those about the first site. */
  readonly contours?: readonly Contour[];
  /** Given if each spot may be shaded by the radius that it needs, for all tracks but `skip`. */
  readonly shading?: { readonly skip: number };
}

/** What data files hold of an answer. Each list of fields has a cell for each site, or for each touch. */
export interface Tables extends Pick<Result, 'unit' | 'tracks' | 'area'> {
  /** The input's own coordinate system. Files give each position in it as well as in degrees. */
  readonly projection?: Projection;
  readonly sites: readonly Disc[];
  readonly siteFields: readonly Field[];
  /** For each site, a smaller ball within it. */
  readonly cores?: readonly Disc[];
  /** Nested regions, the smallest first, and the surface that they outline. */
  readonly contours?: readonly Contour[];
  readonly surface?: Surface;
  /** A touch's visits are to its `site`, or else to the first. */
  readonly touches: readonly (Touch & { readonly site?: number })[];
  /** The radius about a site within which visits were counted. */
  readonly visitRadius: number;
  /** Given if each site is to have its own visits: that radius for each. */
  readonly visitRadii?: readonly number[];
  /** The visits within those radii, once they have been found. They replace those of the touches. */
  readonly siteVisits?: readonly SiteVisits[];
  /** Given if places came from files: the own columns of those that became sites. */
  readonly placeFields?: readonly Field[];
  /** Where each track belongs, and how it did. */
  readonly groupFields: readonly Field[];
  readonly outcomeFields: readonly Field[];
}

/** The visits of one track to one site. Both are given by their positions. */
export interface SiteVisits {
  readonly site: number;
  readonly track: number;
  readonly visits: readonly Visit[];
}

/** All the visits that data files list. Without `siteVisits`, there is an entry for each track. */
export function visitsIn({ siteVisits, touches }: Tables): readonly SiteVisits[] {
  return siteVisits ?? touches.map(({ site = 0, visits = [] }, track) => ({ site, track, visits }));
}

export function membersOf<T extends Touch>(
  set: TrackSet,
  touches: readonly T[],
  roleOf: (touch: T) => Pick<Member, 'role' | 'site'>,
): Member[] {
  return touches.map((touch, track) => ({ set, track, touch, ...roleOf(touch) }));
}

/** What a reader calls a ball among these tracks. */
export function shapeName({ dimension }: TrackSet): 'circle' | 'ball' {
  return dimension === 2 ? 'circle' : 'ball';
}
