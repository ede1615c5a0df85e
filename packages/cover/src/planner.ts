import type { Clock } from '@tmtb/search/internal';
import type { Highs } from 'highs';
import { chooseFew } from './few-sites.js';
import { extend, relocate, withoutSpares, type Budget } from './greedy.js';
import { weightOf } from './ground/ground.js';
import { Prices } from './prices.js';
import { branch, generateColumns, dive, type Choice } from './programs.js';
import type { Service, Spot } from './service.js';
import { bitsOf, membersOf, type Bits } from './sets/bits.js';
import { maximalAmong, type Column } from './sets/maximal-sets.js';

/** Each round brings in at least this many tracks, or this share of those that are in already. */
const LEAST_NEW_TRACKS = 16;
const GROWTH = 1 / 4;
/** So few tracks all take part from the start. */
const FEW_TRACKS = 64;
/** Where a plan may miss this share of the tracks, a few of them prove nothing. */
const MANY_MISSES = 1 / 32;
/** Sites are worth completing if their misses exceed the budget by at most this share of the tracks. */
const NEARLY_WHOLE = 1 / 32;
/** So few sites leave an integer program a weak bound. Trying sets in turn is then over 20 times as fast. */
const FEW_SITES = 4;
const MOST_NEW_SPOTS = 40;
/** Among the known spots a program only looks for plans, so it need not finish. */
const MOST_NODES = 200;

export interface Task {
  /** Only plans within this are of interest. */
  readonly budget: Budget;
  readonly minimise: keyof Budget;
  /** Whether any plan within the budget will do. */
  readonly firstWillDo?: boolean;
  /** The tracks that have mattered so far. It grows, and can be handed on to a similar task. */
  readonly active?: Set<number>;
  readonly onProgress?: (cost: number, bound: number) => void;
}

/**
 * The plan with the fewest sites, or the fewest unserved tracks, for one reach.
 *
 * A few active tracks stand for all: what is impossible for them is impossible. Each round prices
 * them by a linear program, which gives a bound, and then asks an integer program for a better
 * plan. It chooses among the known spots, and failing that among all that the prices leave
 * possible. If there is none, the best plan is proven. If there is one, it is either better for
 * all the tracks, or some that it misses become active.
 */
export class Planner {
  best?: readonly Spot[];
  /** No plan costs less. */
  bound = 0;
  /** What a plan must keep within to be better than the best. */
  private budget: Budget;
  private readonly active: Set<number>;
  private rows: number[] = [];
  private copies: number[] = [];
  private rowOf = new Map<number, number>();

  constructor(
    private readonly highs: Highs,
    private readonly service: Service,
    private readonly task: Task,
    private readonly clock: Clock,
  ) {
    this.budget = task.budget;
    this.active = task.active ?? new Set();
    if (task.minimise === 'sites' && service.missesOf([]) > task.budget.misses) this.bound = 1;
  }

  /** Whether no plan is better than the best, or if there is no best, within the budget. */
  get isProven(): boolean {
    return this.bound > this.budget[this.task.minimise];
  }

  /** Improves on some sites, which need not be a whole plan, until the proof or the time limit. */
  run(start: readonly Spot[]): void {
    this.clock.run(() => {
      this.followUp(start);
      while (!this.isDone()) {
        this.clock.check();
        this.round();
      }
    });
  }

  private isDone(): boolean {
    return this.isProven || (this.task.firstWillDo === true && this.best !== undefined);
  }

  private round(): void {
    const { service, active } = this;
    const { length } = service.waiting;
    const takesAll =
      length <= FEW_TRACKS || this.budget.misses > MANY_MISSES * service.missesOf([]);
    this.rows = service.waiting.filter((track) => takesAll || active.has(track));
    this.copies = this.rows.map((track) => service.copies[track]);
    this.rowOf = new Map(this.rows.map((track, row) => [track, row]));
    const prices = this.price();
    if (this.isProven) return;

    const demand = { tracks: this.rows, weights: prices.weights };
    const least = prices.leastWeight(this.budget);
    const known = service.pool
      .map((spot) => ({ center: spot.center, rows: this.rowsOf(spot) }))
      .filter(({ rows }) => weightOf(demand, rows) >= least)
      .map(({ center, rows }) => ({ center, bits: bitsOf(this.rows.length, rows) }));
    let { plan } = this.chooseAmong(maximalAmong(known), MOST_NODES);
    if (!plan) {
      this.clock.check();
      const all = service.allColumns(demand, least);
      const choice = this.chooseAmong(all);
      // Columns were left out only if no plan within the budget has them.
      this.raiseBound(Math.min(choice.bound, this.budget[this.task.minimise] + 1));
      plan = choice.plan;
    }
    if (plan) this.followUp(plan);
  }

  /** Column generation: the walk finds the spots that the linear program lacks. */
  private price(): Prices {
    const { service, rows, copies, task } = this;
    const served = new Set(service.pool.flatMap((spot) => this.rowsOf(spot)));
    rows.forEach((track, row) => {
      if (served.has(row) || this.budget.misses >= service.countOf(rows)) return;
      this.clock.check();
      for (const other of this.rowsOf(service.spotFor(track))) served.add(other);
    });
    const columns = service.pool.map((spot) => this.rowsOf(spot));
    const budget = { ...this.budget, [task.minimise]: Infinity };
    const program = { rows: rows.length, copies, columns, budget, minimise: task.minimise };
    let prices = new Prices(
      rows.map(() => 0),
      0,
      copies,
    );
    generateColumns(this.highs, program, this.clock, (weights) => {
      const weigh = (column: readonly number[]): number =>
        column.reduce((sum, row) => sum + weights[row], 0);
      const floor = columns.reduce((most, column) => Math.max(most, weigh(column)), 0);
      const priced = [...rows.keys()].filter((row) => weights[row] > 0);
      const demand = { tracks: priced.map((i) => rows[i]), weights: priced.map((i) => weights[i]) };
      let found = service.heaviest(demand, floor, true);
      // Only an exact survey gives a bound. It waits until a rough one finds nothing, or promises
      // to close half of the gap.
      const hoped = new Prices(weights, found.at(0)?.weight ?? floor, copies);
      const halfway = (this.bound + this.budget[task.minimise]) / 2;
      if (found.length === 0 || hoped.bound(this.budget, task.minimise) > halfway) {
        found = service.heaviest(demand, floor, false);
        prices = new Prices(weights, found.at(0)?.weight ?? floor, copies);
        this.raiseBound(prices.bound(this.budget, task.minimise));
        if (this.isProven) return [];
      }
      for (const { center } of found.slice(0, MOST_NEW_SPOTS)) {
        this.clock.check();
        service.spotAt(center);
      }
      const more = service.pool.slice(columns.length).map((spot) => this.rowsOf(spot));
      columns.push(...more);
      return more;
    });
    return prices;
  }

  private chooseAmong(columns: readonly Column[], mostNodes?: number): Choice & { plan?: Spot[] } {
    const choice = this.choose(
      columns.map(({ bits }) => bits),
      mostNodes,
    );
    return { ...choice, plan: choice.chosen?.map((i) => this.service.spotAt(columns[i].center)) };
  }

  private choose(sets: readonly Bits[], mostNodes?: number): Choice {
    const { highs, budget, clock, bound, copies } = this;
    const { minimise, firstWillDo = false } = this.task;
    const rows = this.rows.length;
    if (sets.length === 0)
      return this.service.countOf(this.rows) > budget.misses
        ? { bound: Infinity }
        : { bound, chosen: [] };
    if (minimise === 'misses' && budget.sites <= FEW_SITES)
      return chooseFew(sets, { ...budget, copies }, clock);
    const program = { rows, copies, columns: sets.map(membersOf), budget, minimise };
    const least = firstWillDo ? budget[minimise] : bound;
    return (
      dive(highs, program, least, clock) ??
      branch(highs, program, clock, { mostNodes, firstWillDo })
    );
  }

  /** Makes the most of some sites, and activates tracks that they miss. */
  private followUp(sites: readonly Spot[]): void {
    const { service, clock } = this;
    const excess = service.missesOf(sites) - this.budget.misses;
    if (!this.best || excess <= NEARLY_WHOLE * service.missesOf([])) this.complete(sites);
    if (this.isDone()) return;
    clock.check();
    this.activate(sites);
  }

  private complete(sites: readonly Spot[]): void {
    const { service, clock, task } = this;
    const moved = relocate(service, sites, clock);
    if (task.minimise === 'misses') {
      const filled = extend(service, moved, { ...task.budget, misses: 0 }, clock);
      this.consider(filled.length > moved.length ? relocate(service, filled, clock) : filled);
    } else {
      const whole = extend(service, moved, task.budget, clock);
      this.consider(withoutSpares(service, whole, task.budget.misses));
    }
  }

  private consider(plan: readonly Spot[]): void {
    const spent = { sites: plan.length, misses: this.service.missesOf(plan) };
    if (spent.sites > this.budget.sites || spent.misses > this.budget.misses) return;
    const { minimise } = this.task;
    this.best = plan;
    this.budget = { ...this.budget, [minimise]: spent[minimise] - 1 };
    this.raiseBound(0);
  }

  /** Takes the tracks that are farthest from the sites, since those tell the most. */
  private activate(sites: readonly Spot[]): void {
    const { service, active } = this;
    const places = sites.map(({ center }) => service.rule.placeAt(center));
    const distanceOf = (track: number): number =>
      places.reduce(
        (least, place) => Math.min(least, service.rule.radiusFor(place, track, least)),
        Infinity,
      );
    const count = Math.max(LEAST_NEW_TRACKS, GROWTH * active.size) + 2 * this.budget.misses;
    service
      .unservedBy(sites)
      .filter((track) => !active.has(track))
      .map((track) => ({ track, distance: distanceOf(track) }))
      .sort((a, b) => b.distance - a.distance || 0)
      .slice(0, count)
      .forEach(({ track }) => active.add(track));
  }

  private raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, bound);
    if (this.best) this.task.onProgress?.(this.budget[this.task.minimise] + 1, this.bound);
  }

  private rowsOf({ tracks }: Spot): number[] {
    return tracks.map((track) => this.rowOf.get(track) ?? -1).filter((row) => row >= 0);
  }
}
