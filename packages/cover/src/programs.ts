// The linear and integer programs, which HiGHS solves.
import { wasmFault } from '@tmtb/core/internal';
import type { Clock } from '@tmtb/search/internal';
import type { Highs, ModelData, SparseMatrix } from 'highs';
import type { Budget } from './greedy.js';

/** Choose columns so that few rows are in none of them. Both counts have a budget, and one is minimised. */
export interface Program {
  readonly rows: number;
  /** For each row, how many tracks are missed with it. */
  readonly copies: readonly number[];
  readonly columns: readonly (readonly number[])[];
  readonly budget: Budget;
  readonly minimise: keyof Budget;
}

export interface Choice {
  /** The columns of the best choice that was found, if any was. */
  readonly chosen?: number[];
  /** No choice within the budget costs less. It is infinite if there is none. */
  readonly bound: number;
}

/** Far above HiGHS's own tolerances, and far below one site or track. */
const COUNT_SLACK = 1e-4;

/** A program that takes more than this is left to HiGHS's own branching, with its cuts. */
const MOST_DEAD_ENDS = 50;

let loading: Promise<Highs> | undefined;

export function loadHighs(): Promise<Highs> {
  // Its declarations describe the CommonJS build, where the loader is one level deeper.
  return (loading ??= import('highs').then((module) =>
    (module.default as unknown as () => Promise<Highs>)().catch((error: unknown) => {
      throw wasmFault('Placing sites', error);
    }),
  ));
}

/**
 * Solves the program in fractions, again and again, while `price` has more columns for it.
 *
 * @param price Is given what it is worth to serve each row.
 */
export function generateColumns(
  highs: Highs,
  program: Program,
  clock: Clock,
  price: (weights: number[]) => (readonly number[])[],
): void {
  highs.withModel(modelOf(program), (model) => {
    model.options.set({ output_flag: false, presolve: 'off' });
    for (;;) {
      model.zeroAllClocks();
      model.options.set(timeOf(clock));
      model.run();
      clock.check();
      const duals = model.getSolution().rowDual.subarray(0, program.rows);
      const more = price(Array.from(duals, (dual) => (dual > 1e-9 ? dual : 0)));
      if (more.length === 0) return;
      const each = (value: number): Float64Array => new Float64Array(more.length).fill(value);
      model.addCols({
        cost: each(+(program.minimise === 'sites')),
        lower: each(0),
        upper: each(Infinity),
        matrix: matrixOf(program, more, []),
      });
    }
  });
}

/**
 * Looks for a choice that costs `least` or less, then for one that costs one more, and so on. It
 * takes the largest fraction whole and solves again, and at a dead end does without that column.
 * That settles most programs far sooner than `branch`. Returns nothing after too many dead ends.
 */
export function dive(
  highs: Highs,
  program: Program,
  least: number,
  clock: Clock,
): Choice | undefined {
  const { rows, budget, minimise } = program;
  const { optimal, infeasible } = highs.constants.modelStatus;
  const columns = [...program.columns.keys()];
  return highs.withModel(modelOf(program), (model) => {
    model.options.set({ output_flag: false, presolve: 'off', ...timeOf(clock) });
    let deadEnds = 0;
    const descend = (): number[] | undefined => {
      model.run();
      clock.check();
      if (model.getModelStatus() !== optimal) {
        deadEnds += model.getModelStatus() === infeasible ? 1 : Infinity;
        return undefined;
      }
      const { colValue } = model.getSolution();
      const used = columns.filter((i) => colValue[i] > COUNT_SLACK);
      const parts = used.filter((i) => colValue[i] < 1 - COUNT_SLACK);
      if (parts.length === 0) return used;
      const largest = parts.reduce((a, b) => (colValue[b] > colValue[a] ? b : a));
      for (const value of [1, 0]) {
        model.changeColBounds(largest, value, value);
        const chosen = descend();
        if (chosen || deadEnds > MOST_DEAD_ENDS) return chosen;
      }
      model.changeColBounds(largest, 0, Infinity);
      return undefined;
    };
    for (let cost = least; cost <= budget[minimise]; cost++) {
      model.changeRowBounds(minimise === 'sites' ? rows : rows + 1, -Infinity, cost);
      const chosen = descend();
      if (chosen) return { chosen, bound: cost > least ? cost : 0 };
      if (deadEnds > MOST_DEAD_ENDS) return undefined;
    }
    return { bound: Infinity };
  });
}

/**
 * Solves the program in whole numbers.
 *
 * It gives up after `mostNodes` branches, and stops at the first choice if that will do.
 */
export function branch(
  highs: Highs,
  program: Program,
  clock: Clock,
  { mostNodes, firstWillDo }: { mostNodes?: number; firstWillDo: boolean },
): Choice {
  const data = modelOf(program);
  const { callbackType, modelStatus } = highs.constants;
  const whole = { colUpper: new Float64Array(data.numCols).fill(1) };
  const integrality = new Int32Array(data.numCols).fill(1);
  return highs.withModel({ ...data, ...whole, integrality }, (model) => {
    model.options.set({
      output_flag: false,
      // This search for a first choice costs more than the whole of a small program.
      mip_heuristic_run_feasibility_jump: false,
      mip_rel_gap: 0,
      mip_abs_gap: firstWillDo ? program.rows : 0.99,
      ...(mostNodes && { mip_max_nodes: mostNodes }),
      ...timeOf(clock),
    });
    model.run({
      [callbackType.mipInterrupt]: (event) => void (clock.isOver() && event.interrupt()),
    });
    if (model.getModelStatus() === modelStatus.infeasible) return { bound: Infinity };
    const dual = Number(model.info.get('mip_dual_bound'));
    const bound = Number.isFinite(dual) ? Math.ceil(dual - COUNT_SLACK) : 0;
    if (Number(model.info.get('primal_solution_status')) !== 2) return { bound };
    const { colValue } = model.getSolution();
    return { bound, chosen: [...program.columns.keys()].filter((i) => colValue[i] > 0.5) };
  });
}

/** HiGHS keeps its own time, and is given a little more so that the clock is over when it stops. */
function timeOf({ secondsLeft }: Clock): { time_limit?: number } {
  return secondsLeft < Infinity ? { time_limit: secondsLeft + 0.05 } : {};
}

/** A variable for each column and for missing each row. After the rows come the two budgets. */
function modelOf(program: Program): ModelData {
  const { rows, copies, columns, budget, minimise } = program;
  const missable = budget.misses > 0 ? [...Array(rows).keys()] : [];
  const numCols = columns.length + missable.length;
  const forSites = +(minimise === 'sites');
  return {
    numCols,
    numRows: rows + 2,
    colCost: [
      ...columns.map(() => forSites),
      ...missable.map((row) => (1 - forSites) * copies[row]),
    ],
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(Infinity),
    rowLower: new Float64Array(rows + 2).fill(1).fill(-Infinity, rows),
    rowUpper: [...Array<number>(rows).fill(Infinity), budget.sites, budget.misses],
    matrix: matrixOf(program, columns, missable),
  };
}

function matrixOf(
  { rows, copies }: Program,
  columns: Program['columns'],
  missable: readonly number[],
): SparseMatrix {
  const starts = [0];
  const indices: number[] = [];
  for (const column of columns) {
    for (const row of column) indices.push(row);
    starts.push(indices.push(rows));
  }
  for (const row of missable) starts.push(indices.push(row, rows + 1));
  const values = new Float64Array(indices.length).fill(1);
  missable.forEach((row, i) => (values[starts[columns.length + i] + 1] = copies[row]));
  return {
    format: 'csc',
    numRows: rows + 2,
    numCols: starts.length - 1,
    starts: Int32Array.from(starts),
    indices: Int32Array.from(indices),
    values,
  };
}
