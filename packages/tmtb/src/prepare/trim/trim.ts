import { badOption, prose, type Mention, type Message, type Onset } from '@tmtb/core/internal';
import { largestCoordinate, trackCount, trackId, type TrackSet } from '@tmtb/geom/internal';
import { checkDegrees } from '@tmtb/earth/internal';
import type { Period } from '@tmtb/io/internal';
import { listIds } from '../../list-ids.js';
import { option, type TrimOptions } from '../../options/types.js';
import { rulerFor, Trimmer, type TimedTracks } from './trimmer.js';
import { describeWindow, windowOf } from './window.js';

export interface Trimmed {
  /** It may hold no track at all. */
  readonly tracks: TrackSet;
  /** Where each track stood in the input, if that may have changed. */
  readonly positions?: readonly number[];
  readonly window?: Period;
  /** The ids of the tracks that have no fix left. */
  readonly emptied: string[];
  /** How many fixes were left out, by reason. */
  readonly dropped: Record<string, number>;
  readonly warnings: Message[];
}

const TRIMMING = ['from', 'to', 'onset', 'maxSpeed', 'maxGap'] as const;

/** @param what What messages call the tracks. */
export function trim(
  tracks: TrackSet,
  geographic: boolean,
  options: TrimOptions,
  onsets?: readonly Onset[],
  what = 'tracks',
): Trimmed {
  const asked = TRIMMING.find((key) => options[key] !== undefined);
  if (!asked) return { tracks, emptied: [], dropped: {}, warnings: [] };
  if (!hasTimes(tracks)) {
    throw badOption(
      prose`${option(asked)} needs times, and the ${what} have none. If a column holds a time for each fix, name it with ${option('time')}.`,
    );
  }
  requireDateOrder(tracks, option(asked));
  // Later, a bad fix could be gone as too fast, or be reported under another number.
  if (geographic) checkDegrees(tracks);
  else largestCoordinate(tracks);

  const { maxSpeed, maxGap } = options;
  const trimmer = new Trimmer(tracks);
  const window = windowOf(options);
  const { first = -Infinity, last = Infinity } = window ?? {};
  const isOutside = (time: number, track: number): boolean =>
    time < first ||
    time > last ||
    (!!onsets && (time < onsets[track].from || time > onsets[track].to));
  const isCut = (window ?? onsets) !== undefined;
  const counts = {
    'no time': isCut ? trimmer.dropWhere(Number.isNaN) : 0,
    'outside the time window': isCut ? trimmer.dropWhere(isOutside) : 0,
    'too fast': 0,
  };
  const ruler = rulerFor(tracks, geographic);
  for (let track = 0; track < trackCount(tracks); track++) {
    if (maxSpeed !== undefined) counts['too fast'] += trimmer.dropFast(track, maxSpeed, ruler);
    if (maxGap !== undefined) trimmer.cutGaps(track, maxGap);
  }

  const left = trimmer.remainder();
  const kept = new Set(left.positions);
  const ids = Array.from({ length: trackCount(tracks) }, (_, track) => trackId(tracks, track));
  const emptied = ids.filter((_, track) => !kept.has(track));
  const untimed = tracks.times.reduce((sum, time) => sum + (Number.isNaN(time) ? 1 : 0), 0);
  const warnings = [];
  if (isCut && emptied.length > 0) {
    const when = [window && describeWindow(window), onsets && 'in the window before the onset'];
    warnings.push(
      prose`Left out of the ${what}, for having no fix ${when.filter(Boolean).join(' and ')}: ${listIds(emptied)}.`,
    );
  }
  // The report's line of dropped fixes counts only those of the tracks.
  if (untimed > 0 && !(isCut && what === 'tracks')) {
    const outcome = isCut
      ? 'were left out'
      : prose`were kept with their legs, which ${option(asked)} cannot judge`;
    warnings.push(prose`Fixes of the ${what} that have no time (${untimed}) ${outcome}.`);
  }
  const dropped = Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));
  return { ...left, window, emptied, dropped, warnings };
}

export function hasTimes(tracks: TrackSet): tracks is TimedTracks {
  return tracks.times?.some(Number.isFinite) ?? false;
}

/** For whatever uses dates or durations, which differ between the two readings of 01/02/24. */
export function requireDateOrder({ dateDoubt }: TrackSet, user: Mention | string): void {
  if (dateDoubt === undefined) return;
  throw badOption(
    prose`${dateDoubt}, and ${user} depends on which. Read it with ${option('dateOrder', 'dmy')} or ${option('dateOrder', 'mdy')}.`,
  );
}
