// The tolerances, each in proportion to the input's scale. Solvers take named shares of these.

/** What a short chain of floating-point steps can lose on numbers as large as `magnitude`. */
export function roundingError(magnitude: number): number {
  return 16 * Number.EPSILON * magnitude;
}

/** How far apart a radius and its lower bound may be in an exact Euclidean answer. */
export function euclideanTolerance(radius: number, largestCoordinate: number): number {
  return 1e-9 * radius + 1e-12 * largestCoordinate;
}

/** The same with the centre on the boundary of a region, where the problem is not convex. */
export function euclideanBoundaryTolerance(radius: number, largestCoordinate: number): number {
  return 1e-6 * radius + 1e-10 * largestCoordinate;
}

/** Either, on the Earth, in metres. */
export function earthTolerance(radius: number): number {
  return 0.01 + 1e-6 * radius;
}
