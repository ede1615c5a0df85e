// An answer of any kind as tables of sites, touches and visits, which each format then lays out.
import type { Area, Touch } from '@tmtb/geom/internal';
import type { AnyAnswer, CoveringAnswer, Disc, ScannedAnswer, SolvedAnswer } from './answer.js';
import { fieldsOf, filledFieldsOf, type Field } from './field.js';

export interface Table<Row> {
  readonly rows: readonly Row[];
  /** The first tells the rows apart. */
  readonly fields: readonly Field[];
}

export interface Tables {
  readonly sites: Table<Disc>;
  /** Of a scan: for each site, the smallest ball that touches its cases. */
  readonly cores?: Table<Disc>;
  readonly touches: Table<Touch>;
  readonly area?: Area;
}

/** What the kinds of answer add. `group` says where a track belongs, and `outcome` how it did. */
interface Particulars extends Omit<Tables, 'touches'> {
  readonly group: readonly Field[];
  readonly outcome: readonly Field[];
}

export function tablesOf(answer: AnyAnswer): Tables {
  const { sites, cores, area, group, outcome } = particularsOf(answer);
  const rows: readonly Touch[] = answer.touches;
  const fields = [
    ...fieldsOf(rows, { id: ['text', (t) => t.id], distance: ['length', (t) => t.distance] }),
    ...group,
    ...outcome,
    ...fieldsOf(rows, { time: ['time', (t) => t.time], gap: ['seconds', (t) => t.gap] }),
  ];
  return {
    sites: numbered(sites),
    cores: cores && numbered(cores),
    touches: { rows, fields },
    area,
  };
}

/** Each row is the position of a track, and of a visit among that track's. */
export function visitTableOf(answer: AnyAnswer): Table<{ track: number; index: number }> {
  const touches: readonly Touch[] = answer.touches;
  const rows = touches.flatMap(({ id, visits = [] }, track) =>
    visits.map((visit, index) => ({ ...visit, id, track, index })),
  );
  const group = particularsOf(answer).group.map((field) => ({
    ...field,
    cells: rows.map(({ track }) => field.cells[track]),
  }));
  const own = fieldsOf(rows, {
    visit: ['integer', ({ index }) => index + 1],
    enter: ['time', ({ enter }) => enter],
    leave: ['time', ({ leave }) => leave],
    duration: [
      'seconds',
      ({ enter = NaN, leave = NaN }) => (Math.round(leave) - Math.round(enter)) / 1000,
    ],
    fixes: ['integer', ({ fixes }) => fixes],
  });
  return { rows, fields: [...fieldsOf(rows, { id: ['text', ({ id }) => id] }), ...group, ...own] };
}

function numbered({ rows, fields }: Table<Disc>): Table<Disc> {
  const first = fieldsOf(rows, {
    site: ['integer', (_, index) => index + 1],
    radius: ['length', ({ radius }) => radius],
  });
  return { rows, fields: [...first, ...fields] };
}

function particularsOf(answer: AnyAnswer): Particulars {
  if ('existing' in answer) return ofCover(answer);
  return 'score' in answer ? ofScan(answer) : ofSolution(answer);
}

function ofSolution(answer: SolvedAnswer): Particulars {
  const { sites: rows = [answer], touches, area } = answer;
  const fields = filledFieldsOf(rows, {
    lowerBound: ['length', ({ lowerBound }) => lowerBound],
    proven: ['boolean', ({ proven }) => proven],
    name: ['text', ({ name }) => name],
    reach: ['length', ({ reach }) => reach?.distance],
    tracks: ['integer', ({ reach }) => reach?.tracks],
    controls: ['integer', ({ controls }) => controls?.passing],
    meetingFrom: ['time', ({ meeting }) => meeting?.from],
    meetingTo: ['time', ({ meeting }) => meeting?.to],
  });
  const outcome = fieldsOf(touches, {
    binding: ['boolean', ({ binding }) => binding],
    skipped: ['boolean', ({ skipped }) => skipped],
  });
  return { sites: { rows, fields }, area, group: [], outcome };
}

function ofScan(answer: ScannedAnswer): Particulars {
  const { sites: rows = [answer], touches } = answer;
  const fields = fieldsOf(rows, {
    cases: ['integer', ({ cases }) => cases.inside],
    controls: ['integer', ({ controls }) => controls.inside],
    score: ['real', ({ score }) => score],
    p: ['real', ({ p }) => p],
    riskRatio: ['real', ({ riskRatio }) => riskRatio],
    oddsRatio: ['real', ({ oddsRatio }) => oddsRatio],
  });
  return {
    sites: { rows, fields: [...namesOf(rows), ...fields] },
    cores: { rows: rows.map(({ ball }) => ball), fields: [] },
    group: fieldsOf(touches, { isCase: ['boolean', ({ isCase }) => isCase] }),
    outcome: fieldsOf(touches, { inside: ['boolean', ({ skipped }) => !skipped] }),
  };
}

function ofCover({ sites, existing, touches, givenReach }: CoveringAnswer): Particulars {
  const rows = [...sites, ...existing];
  const fields = [
    ...namesOf(rows),
    ...filledFieldsOf(rows, { reach: ['length', () => givenReach] }),
    ...fieldsOf(rows, {
      tracks: ['integer', ({ tracks }) => tracks.length],
      existing: ['boolean', (_, index) => index >= sites.length],
    }),
  ];
  return {
    sites: { rows, fields },
    group: fieldsOf(touches, { site: ['integer', ({ site = NaN }) => site + 1] }),
    outcome: fieldsOf(touches, { served: ['boolean', ({ skipped }) => !skipped] }),
  };
}

function namesOf(sites: readonly { readonly name?: string }[]): Field[] {
  return filledFieldsOf(sites, { name: ['text', ({ name }) => name] });
}
