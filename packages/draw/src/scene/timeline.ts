import { formatCount, type Member, type Picture, type Visit } from '@tmtb/core/internal';
import { fixAt, PartEnds, type Point, type TrackSet } from '@tmtb/geom/internal';
import { byImportance, groupOf } from './cast.js';
import { evenSample, fairSample, fairShare } from './budget.js';
import type { SceneVisit, Timeline } from './scene.js';
import type { Tracer } from './tracer.js';

const MOST_ROWS = 200;
const MOST_VISITS = 2000;
/** The visits keep about `all` fixes together, but no visit is cut to fewer than `each`. */
const FIXES = { all: 20_000, each: 6 };

/** Two measurements of one visit differ by less than a report shows. */
const SAME_MS = 1000;

type Timed = Required<Visit>;

/** When each of the drawn tracks was inside. There is none if no visit has times. */
export function timelineOf(
  { about, roles, visits: { title, meeting } }: Picture,
  members: readonly Member[],
  tracer: Tracer,
): Timeline | undefined {
  const visitors = byImportance(members, roles).filter((i) => timedVisits(members[i]).length > 0);
  if (visitors.length === 0) return undefined;
  const shown = fairSample(visitors, MOST_ROWS, (i) => groupOf(members[i]));
  const all = shown.map((i) => timedVisits(members[i]));
  const share = fairShare(
    all.map(({ length }) => length),
    MOST_VISITS,
  );
  const kept = all.map((visits) => longest(visits, share));
  const fixesEach = Math.max(
    FIXES.each,
    fairShare(
      kept.flat().map(({ fixes }) => fixes),
      FIXES.all,
    ),
  );

  const ends = new Map(
    [...new Set(members.map(({ set }) => set))].map((set) => [set, new PartEnds(set)]),
  );
  const rows = shown.map((track, row) => {
    const member = members[track];
    const walker = (): Walker => new Walker(member, ends.get(member.set) as PartEnds, tracer);
    const counting = member.touch.countingVisit as Timed | undefined;
    const along = walker();
    // With a reach, the visit that counts is to a smaller circle, and is drawn within one of the others.
    const visits: SceneVisit[] = kept[row]
      .filter(
        ({ enter, leave }) =>
          !counting ||
          Math.abs(enter - counting.enter) + Math.abs(leave - counting.leave) >= SAME_MS,
      )
      .map((visit) => ({ ...visit, ...along.stretchOf(visit, fixesEach) }));
    if (counting)
      visits.push({ ...counting, counts: true, ...walker().stretchOf(counting, fixesEach) });
    visits.sort((a, b) => a.enter - b.enter);
    const window = member.set === about.tracks ? about.onsets?.[member.track] : undefined;
    return { track, tracked: timeSpan(member), ...(window && { window }), visits };
  });
  const times = [
    ...kept.flat().flatMap(({ enter, leave }) => [enter, leave]),
    ...rows.flatMap(({ window }) => (window ? [window.from, window.to, window.onset] : [])),
  ];
  const notes = [
    shown.length < visitors.length &&
      `${formatCount(shown.length)} of the ${formatCount(visitors.length)} tracks that visit are listed.`,
    all.some(({ length }) => length > share) &&
      `Only the ${formatCount(share)} longest visits of a track are shown.`,
  ].filter((note) => note !== false);
  const [from, to] = [Math.min(...times), Math.max(...times)];
  return { title, from, to, ...(meeting && { meeting }), rows, notes };
}

function timedVisits({ touch: { visits = [] } }: Member): Timed[] {
  return visits.filter((visit): visit is Timed => visit.enter !== undefined);
}

/** In their order. */
function longest(visits: readonly Timed[], most: number): Timed[] {
  const weight = ({ enter, leave }: Timed): number => Math.abs(leave - enter);
  const kept = new Set(visits.toSorted((a, b) => weight(b) - weight(a)).slice(0, most));
  return visits.filter((visit) => kept.has(visit));
}

function timeSpan({ set: { offsets, times }, track }: Member): [number, number] {
  let [first, last] = [Infinity, -Infinity];
  for (const time of times?.subarray(offsets[track], offsets[track + 1]) ?? []) {
    if (time < first) first = time;
    if (time > last) last = time;
  }
  return [first, last];
}

/** Finds one visit after another along a track, by its times. */
class Walker {
  private readonly set: TrackSet;
  private readonly last: number;
  /** The fix that starts the leg on which the latest visit ended. */
  private leg: number;

  constructor(
    { set, track }: Member,
    private readonly ends: PartEnds,
    private readonly tracer: Tracer,
  ) {
    this.set = set;
    [this.leg, this.last] = [set.offsets[track], set.offsets[track + 1] - 1];
  }

  stretchOf(visit: Timed, most: number): Pick<SceneVisit, 'inside' | 'dots'> {
    const entry = this.advanceTo(visit.enter);
    const before = this.leg;
    // Fixes may share a time, so their number says more surely where the visit ends.
    this.leg = Math.min(this.last, before + Math.max(0, visit.fixes - 1));
    const exit = this.advanceTo(visit.leave);
    const within = Array.from({ length: this.leg - before }, (_, i) => before + 1 + i);
    const points = evenSample(within, most).map((fix) => fixAt(this.set, fix));
    const [first, last] = [before, this.endOf(this.leg)].map((fix) => fixAt(this.set, fix));
    return {
      inside: this.tracer.along([entry, ...points, exit]),
      dots: this.tracer.spots([first, ...points, last]),
    };
  }

  /** Goes on to the leg that holds this time, and returns where the track is then. */
  private advanceTo(time: number): Point {
    const times = this.set.times as Float64Array;
    const holds = (leg: number): boolean =>
      (time - times[leg]) * (time - times[this.endOf(leg)]) <= 0;
    while (this.leg < this.last && !holds(this.leg)) this.leg++;
    const [from, to] = [this.leg, this.endOf(this.leg)];
    const fraction = (time - times[from]) / (times[to] - times[from]);
    const share = Number.isFinite(fraction) ? fraction : 0;
    return this.tracer.between(fixAt(this.set, from), fixAt(this.set, to), share);
  }

  /** The last fix of a part is a leg by itself. */
  private endOf(leg: number): number {
    return this.ends.has(leg) ? leg : leg + 1;
  }
}
