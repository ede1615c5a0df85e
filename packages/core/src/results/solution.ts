import { membersOf, shapeName, type Mapped, type Picture, type Tables } from '../answer.js';
import type { Ball, TrackSet } from '../data.js';
import { fieldsOf, filledFieldsOf } from '../field.js';
import type { Report } from '../report.js';
import type { Placed, Result, Touch } from '../result.js';
import type { Timeline } from '../timeline.js';
import { countOf, formatCount, formatLength } from '../text/format.js';

export interface SolvedSite extends Pick<Result, 'center' | 'radius' | 'lowerBound' | 'proven'> {
  readonly name?: string;
  readonly reach?: { readonly distance: number; readonly tracks?: number };
  readonly meeting?: { readonly from: number; readonly to: number };
  readonly controls?: { readonly passing: number };
}

export interface SolvedAnswer extends Placed, SolvedSite, Omit<Result, 'sites' | 'reach'> {
  readonly sites?: readonly SolvedSite[];
}

export function tablesOfSolution(result: SolvedAnswer): Tables {
  const { unit, tracks, projection, sites = [result], touches, area } = result;
  return {
    ...{ unit, tracks, projection, sites, touches, area },
    siteFields: filledFieldsOf(sites, {
      lowerBound: ['length', ({ lowerBound }) => lowerBound],
      proven: ['boolean', ({ proven }) => proven],
      name: ['text', ({ name }) => name],
      reach: ['length', ({ reach }) => reach?.distance],
      tracks: ['integer', ({ reach }) => reach?.tracks],
      controls: ['integer', ({ controls }) => controls?.passing],
      meetingFrom: ['time', ({ meeting }) => meeting?.from],
      meetingTo: ['time', ({ meeting }) => meeting?.to],
    }),
    visitRadius: result.reach?.distance ?? result.radius,
    visitRadii: result.sites?.map(({ radius }) => result.reach?.distance ?? radius),
    groupFields: [],
    outcomeFields: fieldsOf(touches, {
      binding: ['boolean', ({ binding }) => binding],
      skipped: ['boolean', ({ skipped }) => skipped],
    }),
  };
}

/** How many of the unaffected tracks pass through the ball. */
export interface ControlCounts {
  readonly passing: number;
  readonly tracks: number;
}

/** What `explain` returns, as far as a map needs it. */
export interface SolveResult extends Result, Pick<Mapped, 'known'> {
  readonly sites?: readonly (Ball & { readonly name?: string })[];
  readonly name?: string;
  readonly meeting?: Timeline['meeting'];
  readonly controls?: ControlCounts;
  /** The touch of a control that does not pass is `skipped`. */
  readonly controlTracks?: { readonly tracks: TrackSet; readonly touches: readonly Touch[] };
}

/** A caller's own wording of the question. */
interface Wording {
  readonly skip?: number;
  readonly limits?: readonly string[];
}

export function pictureOfSolution(result: SolveResult, wording: Wording = {}): Picture {
  const { tracks, touches, proven, reach, area, meeting, controlTracks: controls } = result;
  const { headline, verdict, findings, skip = 0, ...titles } = reportOf(result, wording);
  const members = membersOf(tracks, touches, ({ binding, skipped }) => ({
    role: binding ? 'binding' : skipped ? 'skipped' : 'other',
  }));
  // A few skipped tracks are news, but where most are skipped they are only the background.
  const mostAreSkipped = 2 * touches.filter(({ skipped }) => skipped).length > touches.length;
  const unbound = mostAreSkipped
    ? (['other', 'skipped'] as const)
    : (['skipped', 'other'] as const);
  // A flat picture of a ball in space has no one radius for each spot, and nor has one that ignores
  // the times of a stay or a meeting. A reach has its area instead.
  const isShaded = tracks.dimension <= 2 && !reach && !touches.some((one) => one.countingVisit);
  return {
    about: result,
    subject: `Smallest touching ${shapeName(tracks)}`,
    ...(headline && { headline }),
    facts: [{ label: proven ? 'Proven' : 'Not proven', items: [verdict] }, ...findings],
    sites: (result.sites ?? [result]).map(({ center, radius, proven, name }, site) => ({
      ...{ center, radius, label: String(site + 1) },
      ...(name && { name }),
      ...(!proven && { unproven: true }),
    })),
    sitesShareTracks: false,
    siteTable: { title: titles.sitesTitle ?? 'Sites', columns: titles.sites ?? [] },
    roles: ['binding', ...unbound, 'control inside', 'control outside'],
    members: members.concat(
      controls
        ? membersOf(controls.tracks, controls.touches, ({ skipped }) => ({
            role: skipped ? 'control outside' : 'control inside',
          }))
        : [],
    ),
    visits: { title: titles.visitsTitle ?? 'Visits', meeting },
    reach: reach && { distance: reach.distance, area },
    shading: isShaded ? { skip } : undefined,
  };
}

/** The result's own report. A caller may word the question itself, or give a result that has none. */
function reportOf(result: SolveResult, wording: Wording): Report {
  const { report, touches, controls, proven, lowerBound, unit } = result;
  const { skip = report?.skip ?? touches.filter(({ skipped }) => skipped).length, limits } =
    wording;
  if (report && !limits && skip === report.skip) return report;
  const shape = shapeName(result.tracks);
  const given = [...(skip > 0 ? [`all but ${countOf(skip, 'track')}`] : []), ...(limits ?? [])];
  const passing = controls && `${formatCount(controls.passing)} of ${formatCount(controls.tracks)}`;
  const findings = [
    { label: 'Given', items: given },
    { label: 'Controls', items: passing ? [`${passing} pass through the ${shape} too`] : [] },
  ];
  const verdict = proven
    ? `no ${shape} is smaller`
    : `the smallest radius is at least ${formatLength(lowerBound, unit)}`;
  return { circle: [], input: [], warnings: [], ...report, verdict, findings, skip };
}
