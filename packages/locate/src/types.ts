// What locateSource takes and returns. These types are promised, so they may only grow.
import type { Contour, Point, Surface } from '@tmtb/core';

/** How far the work has come. */
export interface LocateProgress {
  /** It maps the source, weighs any known places, and then tests against shuffled labels. */
  readonly stage: 'map' | 'places' | 'shuffles';
  /** The estimated share of that stage that is done. It ends early if it can rule out the rest. */
  readonly done: number;
}

/** What the source is taken to be like, and what is wanted of it. */
export interface SourceOptions {
  /** How near to the source a track must come to be exposed. */
  readonly reach: number;
  /** The standard deviation of a fix along each axis. By default 10 m on the Earth, and a tenth of the reach in the plane. */
  readonly error?: number;
  /** The chance that the region holds the source, from 0.01 to 0.99. By default 0.95. */
  readonly level?: number;
  /** With controls: how many times the labels are shuffled. By default 999. With 0 there is no p. */
  readonly permutations?: number;
  /** A whole number that picks the shuffles. By default 1. */
  readonly seed?: number;
  /** Seconds after which to stop, with the map so far and the shuffles that were finished. */
  readonly timeLimit?: number;
  /** Asked often. Once it returns true, the work stops as at its time limit. */
  readonly shouldStop?: () => boolean;
  /** Called often while it runs. */
  readonly onProgress?: (progress: LocateProgress) => void;
}

/** One connected piece of a region. */
export interface Patch {
  /** Its likeliest point. */
  readonly center: number[];
  /** The chance that it holds the source. */
  readonly share: number;
  readonly size: number;
}

/** Where the source is, with a chance of `level`. */
export interface SourceRegion extends Contour {
  /** One for each polygon, in the same order. */
  readonly patches: Patch[];
}

/** One track at the likeliest point. */
export interface Presence {
  /** The chance that it came within reach, given its fixes and whether it is a case. */
  readonly chance: number;
  /** How long it can be expected to have spent within reach, if it came. Absent with no times. */
  readonly seconds?: number;
}

/** Whether time within reach explains the cases better than passing does. */
export interface ExposureFit {
  readonly better: 'passing' | 'time';
  /** How many times better, at the likeliest point. Under 3 is no real difference. Absent with no times. */
  readonly odds?: number;
  /** If time fits better: the total time within reach that brings about two thirds of the full risk. */
  readonly seconds?: number;
}

/** How the tracks compare with shuffles of their labels. */
export interface ChanceTest {
  /** How often some place sets the cases apart as well when the labels are shuffled. */
  readonly p: number;
  /** How many labellings were tried. */
  readonly permutations: number;
  /** Whether every possible labelling was tried. */
  readonly exact: boolean;
  /** The smallest p-value that so many labellings allow. */
  readonly leastP: number;
}

/** A map of where the source may be. The test is there only with controls. */
export interface LocatedSource extends Partial<ChanceTest> {
  /** The likeliest point. */
  readonly center: number[];
  readonly reach: number;
  /** The reach at which the map was drawn and the places were ranked, if a wider one explains the cases far better. */
  readonly widerReach?: number;
  /** That of the fixes, as it was given or by default. */
  readonly error: number;
  readonly region: SourceRegion;
  /** The regions at 50, 80 and 95%, and at `level` if that is another, the smallest first. */
  readonly contours: Contour[];
  /** The chance that each cell holds the source. */
  readonly surface: Surface;
  /** How far the cases usually stray from the lines between their fixes there, as a standard deviation. */
  readonly straying: number;
  readonly exposure: ExposureFit;
  /** One for each track. */
  readonly presences: Presence[];
  /** With `at`: the chance that each place is the source, in their order. */
  readonly probabilities?: number[];
  /** With `at`: the chance that none of them is. Beforehand it is taken to be one in ten. */
  readonly unlisted?: number;
  /** The stage in which the work was stopped, if it was. */
  readonly stopped?: LocateProgress['stage'];
}

/** The same options, for tracks that are ready to measure. */
export interface SourceRequest extends SourceOptions {
  /** Known places that may be the source. */
  readonly at?: readonly Point[];
}
