// One input's questions to the product, which is seen only through its public functions.
import type { Point } from '../brute-force.js';
import type { Random } from '../random.js';
import type { Circle } from './rules.js';
import type { Scene } from './scene.js';

export interface Ball extends Circle {
  readonly lowerBound: number;
  readonly proven: boolean;
}

export interface Site extends Ball {
  readonly skipped?: string[];
  readonly reach?: { readonly tracks: number; readonly atMost: number };
}

export interface Cover {
  readonly sites: (Circle & { readonly tracks: string[] })[];
  readonly existing: Cover['sites'];
  readonly served: number;
  readonly unserved: string[];
  readonly unreachable: string[];
  readonly radius: number;
  readonly proven: boolean;
  readonly fewest?: number;
  readonly atMost?: number;
  readonly lowerBound?: number;
}

export interface Scan extends Circle {
  readonly score: number;
  readonly p: number;
  readonly exact: boolean;
  readonly cases: { readonly ids: string[] };
  readonly controls: { readonly ids: string[] };
  readonly ball: Ball;
}

export interface Product {
  solve(tracks: object, options: object): Site & { readonly sites?: Site[] };
  cover(tracks: object, options: object): Promise<Cover>;
  scan(cases: object, controls: object, options: object): Scan;
}

/** An input that is not meant to be stopped is still stopped at this call, so that none hangs. */
const MOST_CALLS = 200_000;

export class Trial {
  /** Whether `shouldStop` has returned true. */
  stopped = false;
  /** The product's arguments, for the report of a failure. */
  readonly calls: unknown[][] = [];

  constructor(
    readonly random: Random,
    private readonly product: Product,
  ) {}

  /** For one input in four, an early call at which to stop. */
  drawPatience(): number {
    return this.random.oneIn(4) ? Math.floor(2 ** this.random.uniform(0, 10)) - 1 : MOST_CALLS;
  }

  /** These three return nothing if the product refuses the options. */
  solve(
    scene: SceneInput,
    options: object,
    patience = MOST_CALLS,
  ): ReturnType<Product['solve']> | undefined {
    const all = this.note('solve', scene, options, patience);
    try {
      return this.product.solve(scene.input, all);
    } catch (error) {
      return refusal(error);
    }
  }

  cover(scene: SceneInput, options: object, patience = MOST_CALLS): Promise<Cover | undefined> {
    return this.product
      .cover(scene.input, this.note('cover', scene, options, patience))
      .catch(refusal);
  }

  scan(cases: object, controls: object, options: object): Scan | undefined {
    this.calls.push(['scan', cases, controls, options]);
    try {
      return this.product.scan(cases, controls, options);
    } catch (error) {
      return refusal(error);
    }
  }

  private note(
    name: string,
    { input, world, timed }: SceneInput,
    own: object,
    patience: number,
  ): object {
    const options = { geographic: world.geographic, ...timed?.demand, ...own };
    this.calls.push([name, input, options, { patience }]);
    let calls = 0;
    return { ...options, shouldStop: () => calls++ >= patience && (this.stopped = true) };
  }
}

type SceneInput = Pick<Scene, 'input' | 'world' | 'timed'>;

function refusal(error: unknown): undefined {
  if ((error as { code?: string }).code === 'BAD_OPTION') return undefined;
  throw error;
}

export function check(holds: unknown, complaint: string): asserts holds {
  if (!holds) throw new Error(complaint);
}

export function checkUnbeaten(rival: Point | undefined, claim: string): void {
  check(!rival, `${claim} is false: see the centre ${rival?.join()}.`);
}

/** `refused` if there was rightly no answer, and so no bound to check. */
export type Outcome = 'proven' | 'unproven' | 'refused';

export const outcomeOf = (...answers: { proven: boolean }[]): Outcome =>
  answers.every(({ proven }) => proven) ? 'proven' : 'unproven';
