import { randomLcg } from 'd3-random';

/**
 * An LP-type problem over constraints numbered from 0. A basis is any value of yours that holds a
 * few constraints together with their optimum. Optima must be unique: break ties if need be.
 */
export interface LpTypeProblem<Basis> {
  /** How many constraints there are; at least one. */
  readonly size: number;
  /** The combinatorial dimension: the most constraints that a basis needs. */
  readonly dimension: number;
  /** The basis of one constraint alone. */
  start(constraint: number): Basis;
  /** The violation test: above 0 if the constraint rules out the basis's optimum, more if worse. */
  violation(basis: Basis, constraint: number): number;
  /** The basis computation: the basis of a basis's constraints and one that violates it. */
  extend(basis: Basis, constraint: number): Basis;
  /** Asked before each basis computation. Once it returns true, the solver gives up. */
  readonly shouldStop?: () => boolean;
}

/** How the solver's run goes. The optimum depends on none of this. */
export interface LpTypeOptions {
  /** Chooses the random samples. The same seed gives the same run. */
  readonly seed?: number;
  /** How often to call `extend` before giving up. The default is far more than is ever needed. */
  readonly maxPivots?: number;
}

/** The basis of all the constraints. */
export interface LpTypeResult<Basis> {
  readonly basis: Basis;
  /** Whether no constraint violates the basis. If false, the solver gave up. */
  readonly converged: boolean;
}

/**
 * Solves an LP-type problem in expected time linear in its size, by Clarkson's sampling.
 *
 * The optimum of d√n random constraints is violated by about √n others. Those join the sample.
 * They always include a new member of the final basis, so d + 1 rounds suffice. The sample is
 * solved in the same way, and so on down to a size that depends on d alone. There the worst
 * violator enters the basis each time, which in floating point is far steadier than a random one.
 */
export function solveLpType<Basis>(
  problem: LpTypeProblem<Basis>,
  { seed = 1, maxPivots = 1000 * (problem.dimension + 1) ** 2 }: LpTypeOptions = {},
): LpTypeResult<Basis> {
  const { size, dimension } = problem;
  if (!(Number.isInteger(size) && size >= 1 && dimension >= 1)) {
    throw new RangeError(`size is ${size} and dimension ${dimension}; both must be at least 1.`);
  }
  const samples = new Samples(size, dimension, seed);
  let basis = problem.start(0);
  for (let pivots = 0; ; pivots++) {
    let worst = worstViolator(problem, basis, samples.innermost);
    while (worst === undefined) {
      if (!samples.widen((among) => violatorsOf(problem, basis, among))) {
        return { basis, converged: true };
      }
      worst = worstViolator(problem, basis, samples.innermost);
    }
    if (pivots >= maxPivots || problem.shouldStop?.()) return { basis, converged: false };
    basis = problem.extend(basis, worst);
  }
}

/** A list of constraints, or a count that stands for all of them without the memory. */
type Constraints = number[] | number;

/** All the constraints, a sample of them, a sample of that, and so on. */
class Samples {
  private readonly levels: Constraints[];
  private random?: () => number;

  constructor(
    size: number,
    private readonly dimension: number,
    private readonly seed: number,
  ) {
    this.levels = [size];
    this.draw();
  }

  get innermost(): Constraints {
    return this.levels[this.levels.length - 1];
  }

  /**
   * With the innermost sample solved, looks outwards for violators. The first level that has any
   * hands them to its sample, which is then sampled afresh. Returns false if no level has any.
   */
  widen(violatorsAmong: (constraints: Constraints) => number[]): boolean {
    while (this.levels.length > 1) {
      const sample = this.levels.pop() as number[];
      const violators = violatorsAmong(this.innermost);
      if (violators.length === 0) continue;
      this.levels.push(sample.concat(violators));
      this.draw();
      return true;
    }
    return false;
  }

  private draw(): void {
    // Below this size a sample and its violators would be no smaller than their source.
    while (countOf(this.innermost) > (4 * this.dimension) ** 2) {
      const source = this.innermost;
      const count = countOf(source);
      const random = (this.random ??= randomLcg(this.seed));
      const sample: number[] = [];
      for (let left = this.dimension * Math.sqrt(count); left > 0; left--) {
        sample.push(memberOf(source, Math.floor(count * random())));
      }
      this.levels.push(sample);
    }
  }
}

function worstViolator<Basis>(
  problem: LpTypeProblem<Basis>,
  basis: Basis,
  among: Constraints,
): number | undefined {
  let worst: number | undefined;
  let greatest = 0;
  for (let i = 0, count = countOf(among); i < count; i++) {
    const constraint = memberOf(among, i);
    const violation = problem.violation(basis, constraint);
    if (violation > greatest) {
      worst = constraint;
      greatest = violation;
    } else if (!(violation <= greatest)) throw notANumber(constraint);
  }
  return worst;
}

function violatorsOf<Basis>(
  problem: LpTypeProblem<Basis>,
  basis: Basis,
  among: Constraints,
): number[] {
  const violators: number[] = [];
  for (let i = 0, count = countOf(among); i < count; i++) {
    const constraint = memberOf(among, i);
    // One that is no number is refused in the sample that it joins.
    if (!(problem.violation(basis, constraint) <= 0)) violators.push(constraint);
  }
  return violators;
}

function notANumber(constraint: number): TypeError {
  return new TypeError(`violation() returned no number for constraint ${constraint}.`);
}

function countOf(constraints: Constraints): number {
  return typeof constraints === 'number' ? constraints : constraints.length;
}

function memberOf(constraints: Constraints, position: number): number {
  return typeof constraints === 'number' ? position : constraints[position];
}
