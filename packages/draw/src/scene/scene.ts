import type {
  Fact,
  Line,
  Picture,
  PicturedSite,
  Resolution,
  SceneVisit,
  Timeline,
  Touch,
  TrackRole,
} from '@tmtb/core/internal';
import type { Box, Point } from '@tmtb/geom/internal';
import type { Projection } from './projection.js';
import type { Tiles } from './tiles.js';

export type { Line, SceneVisit, Timeline, TrackRole };

/** A polygon on the sheet: its outer ring, then its holes. */
export type Area = readonly Line[];

/**
 * All that a map or a figure shows. It is plain JSON, and small whatever the input.
 *
 * @opaque Make one with `sceneOf` or its like, and pass it on within one version. Its members may change.
 */
export interface Scene {
  readonly title: string;
  readonly words: {
    /** What was asked. */
    readonly subject: string;
    /** The answer in short. */
    readonly headline: string;
    /** Whether that is only the radius of the first site. */
    readonly isRadius: boolean;
    /** What to call the first site, if it is a point and no ball. The facts then say where it is. */
    readonly siteName?: string;
    readonly shape: 'circle' | 'ball';
    /** The proof, and what else was asked and found. */
    readonly facts: readonly Fact[];
  };
  readonly unit: 'm' | 'input';
  readonly resolution: Resolution;
  readonly projection: Projection;
  /** What an overview shows. */
  readonly bounds: Box;
  /** Of the input, however much of it is drawn. */
  readonly counts: { readonly tracks: number; readonly fixes: number };
  /** How many tracks each group has, drawn or not. */
  readonly groupSizes: Readonly<Record<string, number>>;
  readonly siteTable: Picture['siteTable'];
  /** Those that matter most come first, and are drawn on top. */
  readonly roles: readonly TrackRole[];
  /** In the order of the input. */
  readonly tracks: readonly SceneTrack[];
  /** Whether no track's `fixes` leave any out. */
  readonly hasEveryFix: boolean;
  /** The best or busiest first. A cover may have none. */
  readonly sites: readonly SceneSite[];
  readonly sitesShareTracks: Picture['sitesShareTracks'];
  /** What the scale and the digits are for: the first site, if there is one. */
  readonly anchor: Pick<SceneSite, 'at' | 'reach' | 'radius'>;
  readonly avoid: readonly Area[];
  readonly within: readonly Area[];
  /** With a reach: its circle about each site, and where else the centre could lie. */
  readonly near?: {
    readonly distance: number;
    readonly outline: readonly Line[];
    readonly areas: readonly Area[];
  };
  /** Nested regions, the smallest first. */
  readonly contours?: readonly { readonly level: number; readonly areas: readonly Area[] }[];
  /** The places that were offered for the centre. */
  readonly known: readonly { readonly at: Point; readonly name?: string }[];
  readonly timeline?: Timeline;
  readonly layers: readonly SceneLayer[];
  readonly land: Area;
  /** Finer land, cut to a box. */
  readonly fineLand?: { readonly box: Box; readonly land: Area };
  readonly tiles: Tiles;
  readonly shading?: Shading;
  readonly diagram?: SceneDiagram;
  readonly sausage?: { readonly tau: number; readonly rings: Line[]; readonly ghosts: Line[] };
  readonly warnings: readonly string[];
  /** What the drawing leaves out. */
  readonly notes: readonly string[];
}

export interface SceneTrack {
  readonly id: string;
  readonly role: TrackRole;
  /** The position of the site that serves it, where the sites share the tracks. */
  readonly site?: number;
  readonly color: string;
  /** Whether the colour is the track's own, and not that of its role. */
  readonly named: boolean;
  readonly parts: readonly Line[];
  /** For close-ups. */
  readonly fixes: Line;
  readonly touch: Touch;
  /** Where the touch is on the sheet. */
  readonly at: Point;
}

export interface SceneSite extends PicturedSite {
  /** That of its tracks, where the sites share them. */
  readonly color?: string;
  /** Where the centre is on the sheet. */
  readonly at: Point;
  readonly outline: readonly Line[];
  readonly ring: Line;
  /** The radius on the sheet, or a little room around a ball that is only a point. */
  readonly reach: number;
}

export interface SceneLayer {
  readonly name: string;
  readonly points: readonly Line[];
  readonly lines: readonly Line[];
  readonly areas: readonly Area[];
}

/** How large a ball would be, by where its centre is. */
export interface Shading {
  /** The greatest radius of each band, rising. Larger radii are not shaded. */
  readonly limits: readonly number[];
  /** Finest first. */
  readonly grids: readonly Grid[];
}

export interface Grid {
  readonly box: Box;
  /** Nodes along each side, corners included. */
  readonly side: number;
  /** Row by row, from the south-west. */
  readonly radii: readonly number[];
}

export interface SceneDiagram {
  readonly cells: readonly { readonly area: Area; readonly color: string }[];
  readonly edges: readonly Line[];
  readonly vertices: readonly Point[];
}
