/**
 * An LP-type problem over constraints numbered from 0. A basis is any value that holds a few
 * constraints together with their optimum.
 */
export interface LpTypeProblem<Basis> {
  readonly size: number;
  /** The basis of one constraint alone. */
  start(constraint: number): Basis;
  /** Positive if the constraint rules out the basis's optimum, and the larger the worse. */
  violation(basis: Basis, constraint: number): number;
  /** The basis of a basis's constraints together with one that violates it. */
  extend(basis: Basis, constraint: number): Basis;
}

const MAX_PIVOTS = 200;

export function solveLpType<Basis>(problem: LpTypeProblem<Basis>): Basis {
  let basis = problem.start(0);
  for (let pivots = 0; pivots < MAX_PIVOTS; pivots++) {
    let worst = -1;
    let worstViolation = 0;
    for (let constraint = 0; constraint < problem.size; constraint++) {
      const violation = problem.violation(basis, constraint);
      if (violation > worstViolation) [worst, worstViolation] = [constraint, violation];
    }
    if (worst < 0) break;
    basis = problem.extend(basis, worst);
  }
  return basis;
}
