// What it takes for a track to stop at a site, and how long tracks do.
import { badOption, formatDuration, prose, type Text, type Visit } from '@tmtb/core/internal';
import { positionsIn, trackCount, type TrackSet } from '@tmtb/geom/internal';
import { twinsIn } from '@tmtb/cover/internal';
import { Timetable, visitsOfMembers } from '@tmtb/visits/internal';
import { listIds } from '../../list-ids.js';
import { option, type CoverOptions } from '../../options/types.js';
import { Prepared } from '../../prepare/prepared.js';
import { requireDateOrder } from '../../prepare/trim/trim.js';
import { checkPossible, isUntimed } from '../../questions/time/refusals.js';
import type { CountedSite } from '../../report/site-warnings.js';

/** Seconds. A visit shorter than this is a pass, or a halt at a light, and charges nothing. */
const BRIEF = 300;

/** What of the tracks a site can serve: with `ends`, each track is its first and last fix, unjoined. */
export function servable(prepared: Prepared, { ends, stay }: CoverOptions): Prepared {
  if (!ends) return prepared;
  if (stay) {
    throw badOption(
      prose`Give either ${option('ends')} or ${option('stay')}, but not both: the end of a track is one fix, and lasts no time.`,
    );
  }
  const { given, geographic, files, trimmed } = prepared;
  const tracks = endsOf(given);
  const messages = trimmed.warnings.map((warning) => prose`${warning}`);
  const reading = { tracks, geographic, files, dropped: {}, warnings: [], messages };
  return new Prepared(reading, { geographic });
}

function endsOf({ coords, dimension, offsets, times, ids, geographic }: TrackSet): TrackSet {
  const tracks = [...offsets.keys()].slice(0, -1);
  const fixes = tracks.flatMap((track) => [offsets[track], offsets[track + 1] - 1]);
  return {
    ...{ dimension, ids, geographic },
    coords: Float64Array.from(
      fixes.flatMap((fix) => [...coords.subarray(fix * dimension, (fix + 1) * dimension)]),
    ),
    offsets: offsets.map((_, track) => 2 * track),
    breaks: Uint32Array.from(tracks, (track) => 2 * track + 1),
    times: times && Float64Array.from(fixes, (fix) => times[fix]),
  };
}

/** Throws if a stay is asked of tracks that have no times, or that are too brief for any radius to serve. */
export function checkStay(prepared: Prepared, options: CoverOptions): void {
  const { stay, reach, skip, maxGap } = options;
  if (!stay) return;
  const { given } = prepared;
  requireDateOrder(given, option('stay'));
  const untimed = positionsIn(given).filter((track) => isUntimed(given, track));
  if (untimed.length > 0) {
    const lacking =
      untimed.length === trackCount(given)
        ? 'the tracks have none'
        : `there are none in ${listIds(untimed.map((track) => prepared.idOf(track)))}`;
    throw badOption(
      prose`${option('stay')} needs times, and ${lacking}. Give ${option('ends')} instead, for sites where the tracks begin or end. Or, if a column holds a time for each fix, name it with ${option('time')}.`,
    );
  }
  // With a reach, tracks that are too brief are merely unreachable.
  const demand = reach ? { reach } : { skip };
  checkPossible(prepared, new Timetable(prepared.space, { stay }), { stay, maxGap, ...demand });
}

/** For each site, the visits of all its tracks. Tracks that are just alike are measured once. */
export function visitsAt({ given, space }: Prepared, sites: readonly CountedSite[]): Visit[][] {
  const twins = twinsIn(given, true);
  const distinct = sites.map((site) => ({
    ...site,
    tracks: [...new Set(site.tracks.map((track) => twins[track]))],
  }));
  return visitsOfMembers(space, distinct).map((visits, site) => {
    const byTwin = new Map(distinct[site].tracks.map((twin, i) => [twin, visits[i]]));
    return sites[site].tracks.flatMap((track) => byTwin.get(twins[track]) ?? []);
  });
}

/** In seconds, for those of the visits that have times. */
export function durationsOf(visits: readonly Visit[]): number[] {
  return visits
    .map(({ enter = NaN, leave = NaN }) => (leave - enter) / 1000)
    .filter((seconds) => seconds >= 0);
}

/** @param visits Those of the served tracks to their sites. */
export function adviseOnStops(
  prepared: Prepared,
  { ends, stay }: CoverOptions,
  visits: readonly Visit[],
): Text[] {
  if (ends && (prepared.trimmed.window || prepared.onsets)) {
    return [
      prose`${option('ends')} takes the ends of the tracks within their time window. A track that was on its way when the window closed may not have stopped there.`,
    ];
  }
  if (ends || stay !== undefined || visits.length === 0) return [];
  if (prepared.files.some(({ format }) => format === 'GTFS')) {
    return [
      prose`A route counts as served even if its vehicles only drive past the site. For sites where trips begin or end, give ${option('id', 'trip_id')} and ${option('ends')}.`,
    ];
  }
  // Tracks of one fix each are places, which neither pass nor stop.
  const { offsets } = prepared.given;
  const durations = offsets.at(-1) === offsets.length - 1 ? [] : durationsOf(visits);
  const brief = durations.filter((seconds) => seconds < BRIEF).length;
  if (2 * brief <= durations.length) return [];
  return [
    prose`Most visits to these sites are brief: ${brief} of ${durations.length} last under ${formatDuration(BRIEF)}. For sites where the tracks stop, give ${option('stay', 600, '10min')}.`,
  ];
}
