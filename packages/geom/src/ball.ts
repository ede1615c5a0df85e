/** A ball that touches every track, and how far from the smallest it can be. */
export interface Ball {
  readonly center: number[];
  /** The measured distance from `center` to the farthest track. */
  readonly radius: number;
  /** A radius that no ball can beat. */
  readonly lowerBound: number;
  /** Whether `lowerBound` meets `radius`, so that no ball is smaller. */
  readonly proven: boolean;
}
