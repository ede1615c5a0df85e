import type { SolveOptions } from 'tmtb';
import { program, runNode } from './child.js';
import type * as realistic from './inputs/realistic.js';
import type * as shapes from './inputs/shapes.js';
import { count, shrunk } from './suite.js';

type Shape = keyof typeof shapes | keyof typeof realistic;

export type Input = readonly [name: string, shape: Shape, n: number, k: number];

/** One input for the default solver, to be measured in a fresh process. */
export interface Trial {
  readonly shape: Shape;
  readonly n: number;
  readonly k: number;
  readonly options: SolveOptions;
  /** The most runs to time, if not the usual five. */
  readonly runs?: number;
  /** Whether to time the loop that the solver is compared with. */
  readonly yardstick?: boolean;
  /** Whether the independent search for a smaller ball would take too long. */
  readonly tooTangled?: boolean;
  /** Given, the shape is solved on the Earth, as a realistic one always is, and must have these radii there too. */
  readonly planarRadii?: readonly number[];
}

export interface Outcome {
  readonly ms: number;
  readonly firstMs: number;
  /** One bounding-box pass in the plane; a sine and a cosine of each coordinate on the Earth. */
  readonly yardstickMs: number;
  readonly inputMegabytes: number;
  /** How far the first call raised the process's peak. */
  readonly extraMegabytes: number;
  /** One for each site. */
  readonly radii: readonly number[];
  readonly apart?: number;
  /** Whether the radius or the count was proven, or the radius known to the precision, within the time limit. */
  readonly finished: boolean;
}

export function trialOf([, shape, n, k]: Input, shrink: number, more?: Partial<Trial>): Trial {
  return { shape, n: shrunk(n, shrink), k: shrunk(k, shrink), options: {}, ...more };
}

export function labelOf([name]: Input, { n, k }: Trial): string {
  return `${count(n)} × ${count(k)} ${name}`;
}

/** Throws if the answer fails its checks. */
export function runTrial(trial: Trial): Outcome {
  return JSON.parse(runNode([program('trial'), JSON.stringify(trial)]).stdout) as Outcome;
}

export function runInPlaneAndOnEarth(trial: Trial): { plane: Outcome; earth: Outcome } {
  const plane = runTrial(trial);
  const options = { ...trial.options, apart: plane.apart };
  return { plane, earth: runTrial({ ...trial, options, planarRadii: plane.radii }) };
}
