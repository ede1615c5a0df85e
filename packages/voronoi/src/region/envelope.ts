import type { Real } from '../exact/real.js';
import type { Feature } from '../feature.js';
import { ALWAYS, clearOrder, NEVER, type Curve, type Meeting } from './curve.js';

/** What a disc of one track's envelope meets first. */
export interface Label {
  readonly curve: Curve;
  /** Missing for the curves that are no feature's. */
  readonly feature: Feature | undefined;
  /** Whether the track also passes through the point where the discs touch the view's feature. */
  readonly isTied: boolean;
}

export interface Piece extends Label {
  readonly start: Real;
  end: Real;
  /** Whether some other feature is exactly as far at that end, so that an edge may touch there. */
  readonly isStartMet: boolean;
  isEndMet: boolean;
}

/** A function of t, as pieces in order. It is undefined in any gaps between them. */
export type Envelope = readonly Piece[];

export interface Meetings {
  meetingOf(a: Curve, b: Curve): Meeting;
  remember(a: Curve, b: Curve, meeting: Meeting): void;
}

/** Takes one stretch of two envelopes, on which the sign of `a` less `b` is `order`. */
type Visit = (a: Piece, b: Piece, order: number, stretch: Stretch) => void;

interface Stretch {
  start: Real;
  end: Real;
  isStartMet: boolean;
  isEndMet: boolean;
}

export function pieceOf(
  { curve, feature, isTied }: Label,
  start: Real,
  end: Real,
  isStartMet = false,
  isEndMet = false,
): Piece {
  return { curve, feature, isTied, start, end, isStartMet, isEndMet };
}

/** The nearest of two parts of one track. Of features that overlap, the earlier counts. */
export function lowerOf(meetings: Meetings, first: Envelope, second: Envelope): Envelope {
  const lower: Piece[] = [];
  overlay(meetings, first, second, (a, b, order, { start, end }) => {
    const { curve, feature } = (order || indexOf(a) - indexOf(b)) <= 0 ? a : b;
    const label = { curve, feature, isTied: a.isTied || b.isTied };
    const isStartMet = startsMet(a, start) || startsMet(b, start);
    extend(lower, pieceOf(label, start, end, isStartMet, endsMet(a, end) || endsMet(b, end)));
  });
  return lower;
}

/**
 * The farthest of two sets of tracks. Of tracks on one curve, it keeps the one that owns the plane
 * just below: one that is not tied, since that is strictly farther there, and then the earliest.
 */
export function upperOf(meetings: Meetings, first: Envelope, second: Envelope): Envelope {
  const upper: Piece[] = [];
  overlay(meetings, first, second, (a, b, order, stretch) => {
    const lead = order || Number(b.isTied) - Number(a.isTied) || trackOf(b) - trackOf(a);
    extend(upper, partOf(lead >= 0 ? a : b, stretch));
  });
  return upper;
}

/** The parts of an envelope that are strictly below another. */
export function below(meetings: Meetings, envelope: Envelope, ceiling: Envelope): Envelope {
  const parts: Piece[] = [];
  overlay(meetings, envelope, ceiling, (piece, _, order, stretch) => {
    if (order < 0) extend(parts, partOf(piece, stretch));
  });
  return parts;
}

/** The part between two values of t, of an envelope that has no gaps. */
export function clipped(envelope: Envelope, from: Real, to: Real): Envelope {
  const parts: Piece[] = [];
  for (const piece of envelope) {
    if (piece.end.compare(from) <= 0) continue;
    const start = parts.length === 0 ? from : piece.start;
    const isLast = piece.end.compare(to) >= 0;
    const end = isLast ? to : piece.end;
    parts.push(pieceOf(piece, start, end, startsMet(piece, start), endsMet(piece, end)));
    if (isLast) break;
  }
  return parts;
}

/** Adds a piece at the end, as part of the last if nothing happens between them. */
export function extend(pieces: Piece[], piece: Piece): void {
  const last = pieces.length > 0 ? pieces[pieces.length - 1] : undefined;
  if (
    last?.curve.id === piece.curve.id &&
    last.feature === piece.feature &&
    last.isTied === piece.isTied &&
    !(last.isEndMet || piece.isStartMet) &&
    last.end.compare(piece.start) === 0
  ) {
    last.end = piece.end;
    last.isEndMet = piece.isEndMet;
  } else {
    pieces.push(piece);
  }
}

function partOf(piece: Piece, stretch: Stretch): Piece {
  const { start, end } = stretch;
  const isStartMet = stretch.isStartMet || startsMet(piece, start);
  return pieceOf(piece, start, end, isStartMet, stretch.isEndMet || endsMet(piece, end));
}

function startsMet(piece: Piece, t: Real): boolean {
  return piece.isStartMet && t.compare(piece.start) === 0;
}

function endsMet(piece: Piece, t: Real): boolean {
  return piece.isEndMet && t.compare(piece.end) === 0;
}

function indexOf({ feature }: Label): number {
  return feature?.index ?? 0;
}

function trackOf({ feature }: Label): number {
  return feature?.track ?? 0;
}

/** Visits in order the stretches where both envelopes are defined, in time linear in their sizes. */
function overlay(meetings: Meetings, first: Envelope, second: Envelope, visit: Visit): void {
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const a = first[i];
    const b = second[j];
    const ahead = a.end.compare(b.end);
    const start = a.start.compare(b.start) >= 0 ? a.start : b.start;
    const end = ahead <= 0 ? a.end : b.end;
    if (start.compare(end) < 0) compare(meetings, a, b, start, end, visit);
    if (ahead <= 0) i++;
    if (ahead >= 0) j++;
  }
}

/** Cuts a stretch where two pieces cross or touch, which is at most twice. */
function compare(
  meetings: Meetings,
  a: Piece,
  b: Piece,
  start: Real,
  end: Real,
  visit: Visit,
): void {
  const stretch = { start, end, isStartMet: false, isEndMet: false };
  if (a.curve.id === b.curve.id) {
    stretch.isStartMet = stretch.isEndMet = a.feature !== undefined;
    return visit(a, b, 0, stretch);
  }
  let order = rankOf(a.curve) - rankOf(b.curve) || clearOrder(a.curve, b.curve, start, end);
  if (order !== 0) return visit(a, b, order, stretch);

  const meeting = meetings.meetingOf(a.curve, b.curve);
  order = meeting.sign;
  for (const root of meeting.roots) {
    const pastStart = root.compare(stretch.start);
    if (pastStart > 0) {
      const pastEnd = root.compare(end);
      stretch.isEndMet = pastEnd <= 0;
      if (pastEnd >= 0) break;
      meetings.remember(a.curve, b.curve, meeting);
      stretch.end = root;
      visit(a, b, order, stretch);
      stretch.start = root;
      stretch.end = end;
      stretch.isEndMet = false;
    }
    stretch.isStartMet ||= pastStart >= 0;
    order = -order;
  }
  visit(a, b, order, stretch);
}

function rankOf(curve: Curve): number {
  return curve === NEVER ? 1 : curve === ALWAYS ? -1 : 0;
}
