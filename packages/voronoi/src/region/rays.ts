import { valueAt } from '../exact/quadratic.js';
import { Real } from '../exact/real.js';
import { comparePlaces, turnOf, type Segment, type Side } from '../feature.js';
import type { Window } from '../filter/filter.js';
import { countWhile } from '../lists.js';
import { ALWAYS, NEVER } from './curve.js';
import type { Envelope } from './envelope.js';
import type { FixView, Spoke } from './fix-view.js';
import type { Border, Region } from './region.js';

/** A track that passes through the view's fix. */
interface Visitor {
  readonly track: number;
  readonly spokes: readonly Spoke[];
  /** Its segments that do not. */
  readonly elsewhere: readonly Segment[];
}

/** The normal to a spoke, and the earlier tracks that have that spoke, each with its side. */
interface Ray {
  readonly spoke: Spoke;
  /** 1 if it is the normal on the left, so that the spoke lies towards lower t, and else -1. */
  readonly sense: number;
  readonly t: Real;
  readonly rivals: Map<Visitor, Side>;
}

/**
 * The borders of a fix's region that run straight out from it. They arise where an earlier track
 * passes through the fix. Beside a spoke that track is nearer than the fix, but on the spoke's
 * normal it ties, and beyond the normal it may win the tie.
 */
export function raysOf(view: FixView, region: Region, { own, others }: Window): Border[] {
  const visitors = others
    .filter((segments) => segments.some((segment) => view.spokesOf(segment)))
    .map((segments) => visitorOf(view, segments))
    .sort((a, b) => a.track - b.track);
  const { track } = view.frame.feature;
  const earlier = visitors.filter((visitor) => visitor.track < track);
  if (earlier.length === 0) return [];
  const [self, later] = [visitorOf(view, own), visitors.slice(earlier.length)];
  return [-1, 1].flatMap((sense) =>
    normalsOf(view, earlier, sense).flatMap((ray) => bordersAlong(view, region, ray, self, later)),
  );
}

function visitorOf(view: FixView, segments: readonly Segment[]): Visitor {
  return {
    track: segments[0].first.track,
    spokes: segments.flatMap((segment) => view.spokesOf(segment) ?? []),
    elsewhere: segments.filter((segment) => !view.spokesOf(segment)),
  };
}

function normalsOf(view: FixView, visitors: readonly Visitor[], sense: number): Ray[] {
  const rays = new Map<Real, Ray>();
  for (const visitor of visitors) {
    for (const spoke of outermostOf(view, visitor, sense)) {
      const { side, t } = view.normalOf(spoke, sense);
      const ray = rays.get(t) ?? { spoke, sense, t, rivals: new Map<Visitor, Side>() };
      rays.set(t, ray);
      const known = ray.rivals.get(visitor);
      if (!known || side.index < known.index) ray.rivals.set(visitor, side);
    }
  }
  return [...rays.values()];
}

/** The only spokes on whose normals a visitor can tie: those in line with the one turned farthest. */
function outermostOf(view: FixView, { spokes }: Visitor, sense: number): Spoke[] {
  if (spokes.length === 0) return [];
  // Twice round, since a spoke is not seen to be turned from its opposite.
  const last = [...spokes, ...spokes].reduce((a, b) =>
    turnBetween(view, sense, a, b) > 0 ? b : a,
  );
  return spokes.filter((spoke) => turnBetween(view, sense, last, spoke) === 0);
}

/** Positive if `to` is turned from `from` towards the normal of that `sense`. */
function turnBetween({ frame }: FixView, sense: number, from: Spoke, to: Spoke): number {
  return sense * frame.facing * turnOf(frame.origin, from.tip.place, to.tip.place);
}

/**
 * Across the ray, the tracks that tie on it take turns to own the plane, each until the growing
 * disc meets it elsewhere. Those with no spoke on that side are the farther, and so come first.
 */
function bordersAlong(
  view: FixView,
  { floor, ceiling }: Region,
  ray: Ray,
  self: Visitor,
  later: readonly Visitor[],
): Border[] {
  const { t, sense, rivals } = ray;
  let level = levelBeside(floor, t, sense);
  if (!level) return [];
  const top = levelBeside(ceiling, t, sense) as Real;

  const { origin, facing } = view.frame;
  const tip = ray.spoke.tip.place;
  const turnTo = (spoke: Spoke): number => turnBetween(view, sense, ray.spoke, spoke);
  const ties = ({ spokes }: Visitor): boolean => spokes.every((spoke) => turnTo(spoke) <= 0);
  const goesOn = ({ spokes }: Visitor): boolean =>
    spokes.some(
      (spoke) =>
        turnTo(spoke) === 0 &&
        comparePlaces(origin, tip) !== comparePlaces(origin, spoke.tip.place),
    );
  const tied = [...rivals.keys()].filter(ties);
  const stopping = (all: readonly Visitor[]): Visitor[] => all.filter((one) => !goesOn(one));
  const turns = goesOn(self)
    ? [...stopping([...tied, ...later.filter(ties)]), ...tied.filter(goesOn)]
    : stopping(tied);

  const borders: Border[] = [];
  for (const visitor of turns) {
    const end = visitor.elsewhere
      .map((segment) => levelBeside(view.profileOf(segment), t, sense) as Real)
      .reduce((a, b) => (b.compare(a) < 0 ? b : a), top);
    if (end.compare(level) <= 0) continue;
    const rival = rivals.get(visitor);
    if (rival) {
      const [near, far] = [level, end].map((value) => view.centerAtLevel(value, t));
      borders.push(
        sense * facing < 0 ? { rival, from: near, to: far } : { rival, from: far, to: near },
      );
    }
    level = end;
  }
  return borders;
}

/** The limit of an envelope at t: from below for a `sense` of 1, and from above for -1. */
function levelBeside(envelope: Envelope, t: Real, sense: number): Real | undefined {
  const isBefore = (cut: Real): boolean => (cut.compare(t) || sense) < 0;
  const piece = envelope.at(countWhile(envelope, ({ end }) => isBefore(end)));
  if (!piece || !isBefore(piece.start)) return undefined;
  const { curve } = piece;
  if (curve === NEVER) return Real.INFINITY;
  return curve === ALWAYS ? Real.MINUS_INFINITY : valueAt(curve.level, t);
}
