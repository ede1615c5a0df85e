// What the data files need of each kind of answer. The types of the `tmtb` package fit these.
import type { Covering, Point, Result, ScannedCircle, Touch } from '@tmtb/geom/internal';
import type { Projection } from '../values/crs/projection.js';

export interface Disc {
  readonly center: Point;
  readonly radius: number;
}

interface Placed extends Pick<Result, 'unit' | 'tracks'> {
  /** The system that positions are given in too. */
  readonly projection?: Projection;
}

export interface SolvedSite extends Pick<Result, 'center' | 'radius' | 'lowerBound' | 'proven'> {
  readonly name?: string;
  readonly reach?: { readonly distance: number; readonly tracks?: number };
  readonly meeting?: { readonly from: number; readonly to: number };
  readonly controls?: { readonly passing: number };
}

export interface SolvedAnswer extends Placed, SolvedSite, Omit<Result, 'sites' | 'reach'> {
  readonly sites?: readonly SolvedSite[];
}

export interface ScannedSite extends ScannedCircle {
  readonly score: number;
  readonly p: number;
  readonly riskRatio: number | null;
  readonly oddsRatio: number | null;
  readonly ball: Disc;
}

export interface ScannedAnswer extends Placed, ScannedSite {
  readonly sites?: readonly ScannedSite[];
  readonly touches: readonly (Touch & { readonly isCase: boolean })[];
}

export interface CoveringAnswer extends Placed, Covering {
  readonly radius: number;
}

/** What `explain`, `explainScan` or `explainCover` returns. */
export type AnyAnswer = SolvedAnswer | ScannedAnswer | CoveringAnswer;
