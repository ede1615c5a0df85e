import type { Quadratic } from '../exact/quadratic.js';
import { Real } from '../exact/real.js';
import type { Vector } from '../exact/vector.js';
import type { Feature, Fix, Place, Segment, Side } from '../feature.js';
import type { Frame } from '../frame.js';
import { ALWAYS, meetingOf, NEVER, type Curve, type Meeting } from './curve.js';
import { pieceOf, type Envelope, type Label, type Meetings } from './envelope.js';
import type { Lines } from './lines.js';

export const UNMET: Label = { curve: NEVER, feature: undefined, isTied: false };
export const MET: Label = { curve: ALWAYS, feature: undefined, isTied: false };
const TIED: Label = { curve: NEVER, feature: undefined, isTied: true };

/** The most profiles to keep. So few are gone before the garbage collector has to copy them. */
const MOST_KEPT = 32;

/** A place in a view's frame. */
export interface Spot extends Vector {
  readonly place: Place;
  curve: PointCurve | undefined;
}

export interface PointCurve extends Curve {
  readonly spot: Spot;
}

export interface LineCurve extends Curve {
  /** One of the segments on the line. */
  readonly segment: Segment;
}

/**
 * The discs that touch one feature, seen as a plane of their own. A parameter t says where a disc
 * touches, and those with one t are nested. A level, which grows with the radius, tells them apart.
 * Both are chosen so that the discs which also touch a second feature lie on a quadratic.
 */
export abstract class View<Line extends LineCurve = LineCurve> implements Meetings {
  /** The level of discs that are infinitely large. */
  abstract readonly horizon: Curve;
  private readonly spots = new Map<Place, Spot>();
  private readonly lineCurves = new Map<number, Line>();
  private readonly profiles = new Map<Segment, Envelope>();
  /** Those that have cut an envelope. A cut that is found again is then equal by identity. */
  private readonly meetings = new Map<number, Meeting>();

  constructor(
    readonly frame: Frame,
    protected readonly lines: Lines,
  ) {}

  /** The centre of a curve's disc at t, in working coordinates, unless it is at infinity. */
  abstract centerAt(curve: Curve, t: Real): Vector | undefined;

  /** For every t, the level at which the discs first meet a segment. */
  profileOf(segment: Segment): Envelope {
    let profile = this.profiles.get(segment);
    if (!profile) this.profiles.set(segment, (profile = this.newProfile(segment)));
    return profile;
  }

  meetingOf(a: Curve, b: Curve): Meeting {
    const known = this.meetings.get(keyOf(a, b));
    if (!known) return this.newMeeting(a, b);
    return a.id < b.id ? known : { roots: known.roots, sign: -known.sign };
  }

  remember(a: Curve, b: Curve, meeting: Meeting): void {
    const { roots, sign } = meeting;
    this.meetings.set(keyOf(a, b), a.id < b.id ? meeting : { roots, sign: -sign });
  }

  /** Lets go of what it has computed, if that is much. It is computed again if it is needed. */
  tidy(): void {
    if (this.profiles.size < MOST_KEPT) return;
    for (const known of [this.spots, this.lineCurves, this.profiles, this.meetings]) known.clear();
  }

  spotOf(place: Place): Spot {
    let spot = this.spots.get(place);
    if (!spot) {
      const { x, y } = this.frame.toLocal(place);
      this.spots.set(place, (spot = { x, y, place, curve: undefined }));
    }
    return spot;
  }

  protected abstract newProfile(segment: Segment): Envelope;

  protected abstract levelOfPoint(point: Vector): Quadratic;

  /** The t of the disc that touches a line at one of its points. */
  protected abstract tangentAt(point: Vector, line: Line): Real;

  /** A line is met before any of its points, but at one t. That double root needs no proof. */
  protected newMeeting(a: Curve, b: Curve): Meeting {
    const [point, line] = 'spot' in a ? [a, b] : [b, a];
    if (!('spot' in point && 'segment' in line)) return meetingOf(a, b);
    const { spot } = point as PointCurve;
    if (!(line as Line).segment.isInLineWith(spot.place)) return meetingOf(a, b);
    const t = this.tangentAt(spot, line as Line);
    return { roots: [t, t], sign: point === a ? 1 : -1 };
  }

  protected labelOfFix(fix: Fix): Label {
    const spot = this.spotOf(fix.place);
    spot.curve ??= { id: 2 * fix.place.id + 1, level: this.levelOfPoint(spot), spot };
    return labelOf(spot.curve, fix);
  }

  protected lineOf(side: Side, create: (id: number) => Line): Line {
    const key = this.lines.numberOf(side);
    let line = this.lineCurves.get(key);
    if (!line) this.lineCurves.set(key, (line = create(2 * key + 2)));
    return line;
  }

  /** The side of a segment that in this frame is on the left, on the way from `from`. */
  protected leftOf(segment: Segment, from: Fix, sense = 1): Side {
    return segment.sides[sense * this.frame.facing > 0 === (from === segment.first) ? 0 : 1];
  }

  /** Where the discs pass from a fix to a side that ends there. */
  protected cutBetween(fix: Label, side: Label): Real {
    const meeting = this.meetingOf(fix.curve, side.curve);
    this.remember(fix.curve, side.curve, meeting);
    return meeting.roots[0];
  }

  /**
   * For a segment through the point where the discs touch, which is exactly as far as the view's
   * feature. A later track loses that tie, as if it were met at once. An earlier track wins it,
   * until it is met elsewhere. Within the feature's own track, the earlier side counts.
   */
  protected contactWith({ first, index }: Segment): Label {
    const { feature } = this.frame;
    if (first.track !== feature.track) return first.track < feature.track ? TIED : MET;
    return feature.kind === 'segment' && index < feature.index ? MET : UNMET;
  }
}

function keyOf(a: Curve, b: Curve): number {
  const later = Math.max(a.id, b.id);
  return (later * (later + 1)) / 2 + Math.min(a.id, b.id);
}

export function labelOf(curve: Curve, feature: Feature): Label {
  return { curve, feature, isTied: false };
}

/** An envelope for every t, from its labels and the cuts between them. */
export function chain(labels: readonly Label[], cuts: readonly Real[] = []): Envelope {
  return labels.map((label, i) =>
    pieceOf(
      label,
      i > 0 ? cuts[i - 1] : Real.MINUS_INFINITY,
      i < cuts.length ? cuts[i] : Real.INFINITY,
    ),
  );
}
