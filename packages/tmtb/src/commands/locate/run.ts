import {
  fieldsOf,
  filledFieldsOf,
  finish,
  membersOf,
  type Answer,
  type Picture,
  type Report,
  type Tables,
  type Touch,
} from '@tmtb/core/internal';
import { checkValues } from '../../options/check.js';
import { jsonFieldsOf } from '../../report/json.js';
import { passesOf } from '../../report/passes.js';
import { settingOf, type Setting } from '../../report/setting.js';
import type { Asked } from '../command.js';
import { locatePrepared, wasThere, type Mapped } from './locate.js';
import { LOCATE_OPTIONS } from './options.js';
import { describePlaces, patchTable, placeTable, reportOnMap } from './report.js';
import type { LocateOptions } from './types.js';
import { formatShare } from './words.js';

const STAGES = {
  map: 'Mapping the source',
  places: 'Weighing the known places',
  shuffles: 'Trying the shuffled labels',
};

export function run({
  prepared,
  isCase,
  options,
  progress,
  threads,
}: Asked<LocateOptions>): Answer {
  checkValues(options, LOCATE_OPTIONS);
  const mapping = locatePrepared(
    prepared,
    isCase,
    {
      ...options,
      onProgress: ({ stage, done }) => progress(() => ({ text: STAGES[stage], share: done })),
    },
    threads,
  );
  const mapped = finish(mapping);
  const { answer } = mapped;
  const report = reportOnMap(prepared, options, mapped);
  const setting = settingOf(prepared, options);
  // Only maps and data files show them, and they take long enough to delay a stop.
  let passes: Touch[] | undefined;
  const touches = (): Touch[] => (passes ??= passesOf(prepared, answer.center, answer.reach));
  return {
    report,
    sections: [
      { title: report.verdict },
      { facts: report.circle },
      ...patchTable(prepared, answer),
      ...(answer.places ? [(lines: number) => placeTable(prepared, answer, lines)] : []),
      { facts: report.findings },
    ],
    picture: pictureOf(mapped, setting, touches, report),
    tables: tablesOf(mapped, setting, touches),
    json: {
      ...jsonFieldsOf({ ...answer, surface: undefined, contours: undefined }),
      ...(answer.places && { places: answer.places }),
    },
  };
}

function pictureOf(
  { answer, isCase, presences }: Mapped,
  setting: Setting,
  touches: () => readonly Touch[],
  report: Report,
): Picture {
  const { center, reach, region, contours, unit, warnings } = answer;
  const shares = region.patches.map(({ share }) => formatShare(share));
  return {
    about: { ...setting, unit, warnings },
    subject: 'Source map',
    headline: report.verdict.replace('p = ', 'p\u00a0=\u00a0'),
    facts: [
      ...report.circle,
      { label: 'Patches', items: shares.length > 1 ? shares : [] },
      { label: 'Places', items: describePlaces(answer) },
      ...report.findings,
    ],
    sites: [{ center, radius: 0, label: '1' }],
    siteName: 'Likeliest point',
    sitesShareTracks: false,
    siteTable: { title: '', columns: [] },
    roles: ['case inside', 'control inside', 'case outside', 'control outside'],
    get members() {
      const roleOf = new Map(
        touches().map((touch, track) => {
          const where = wasThere(presences[track]) ? 'inside' : 'outside';
          return [touch, `${isCase[track] ? 'case' : 'control'} ${where}` as const];
        }),
      );
      return membersOf(setting.tracks, touches(), (touch) => ({ role: roleOf.get(touch)! }));
    },
    visits: { title: 'Visits within reach of the likeliest point, along the lines between fixes' },
    reach: { distance: reach },
    contours,
  };
}

function tablesOf(
  { answer, isCase, presences }: Mapped,
  { tracks, projection }: Setting,
  touches: () => readonly Touch[],
): Tables {
  const { unit, center, reach, contours, surface, places = [], p } = answer;
  // The likeliest point comes first, since visits are to the first site.
  const sites = [{ name: 'likeliest point', center, probability: undefined }, ...places];
  return {
    ...{ unit, tracks, projection, contours, surface },
    get touches() {
      return touches();
    },
    sites: sites.map((site) => ({ center: site.center, radius: reach })),
    siteFields: filledFieldsOf(sites, {
      name: ['text', ({ name }) => name],
      probability: ['real', ({ probability }) => probability],
      p: ['real', (_, site) => (site === 0 ? p : undefined)],
    }),
    visitRadius: reach,
    groupFields: fieldsOf(isCase, { isCase: ['boolean', (label) => label] }),
    outcomeFields: fieldsOf(presences, {
      inside: ['boolean', wasThere],
      chance: ['real', ({ chance }) => chance],
      timeInside: ['seconds', ({ seconds }) => seconds && Math.round(seconds)],
    }),
  };
}
