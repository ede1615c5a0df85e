import type { Touch } from '@tmtb/core/internal';
import { fixAt, positionsIn } from '@tmtb/geom/internal';
import { Rule, twinsIn, type Placement } from '@tmtb/cover/internal';
import type { Reading } from '@tmtb/io';
import type { CoverOptions, Tracks } from '../../options/types.js';
import { gather } from '../../prepare/gather.js';
import { Prepared } from '../../prepare/prepared.js';
import { passesOf } from '../../report/passes.js';
import { settingOf, type Setting } from '../../report/setting.js';
import { coverPrepared, prepareFor, type Cover } from './cover.js';
import { servable } from './stopping.js';

/** A track's closest approach and visits to its site. If unserved it is `skipped`, at the nearest. */
export interface CoverTouch extends Touch {
  /** A position in `sites`, counting on through `existing`. Absent if there is no site at all. */
  readonly site?: number;
}

/** A cover, with all that a map of it needs. */
export interface CoverExplanation extends Cover, Setting {
  /** One for each track, in the tracks' order. */
  readonly touches: CoverTouch[];
  /** The option `reach`. Visits are counted within it, or else within `radius`. */
  readonly givenReach?: number;
}

/**
 * What `cover` returns, and where and when each track passes its site.
 *
 * @example
 * (await explainCover([[[0, 0]], [[2, 0]], [[9, 0]]], { reach: 1 })).touches[2].site; // 1
 */
export async function explainCover(
  tracks: Tracks | Reading,
  options: CoverOptions = {},
): Promise<CoverExplanation> {
  return explainPrepared(prepareFor(tracks, options), options);
}

export async function explainPrepared(
  prepared: Prepared,
  options: CoverOptions,
): Promise<CoverExplanation> {
  const { answer, found } = await coverPrepared(prepared, options);
  const touches = touchesOf(servable(prepared, options), found, options);
  return { ...answer, ...settingOf(prepared, options), touches, givenReach: options.reach };
}

function touchesOf(prepared: Prepared, found: Placement, options: CoverOptions): CoverTouch[] {
  const { reach = found.radius, stay } = options;
  const { given, geographic, space } = prepared;
  const sites = [...found.sites, ...found.existing];
  const unserved = new Set(found.unserved);
  const siteOf = new Map(
    sites.flatMap(({ tracks }, site) => tracks.map((track) => [track, site] as const)),
  );
  if (unserved.size > 0) {
    const rule = new Rule(space);
    const nearestTo = rule.nearestAmong(sites.map(({ center }) => rule.placeAt(center)));
    for (const track of unserved) siteOf.set(track, nearestTo(track).site);
  }

  const twins = twinsIn(given, true);
  const members = sites.map((): number[] => []);
  const touches = positionsIn(given).map((track): CoverTouch => {
    const id = prepared.idOf(track);
    if (twins[track] === track) members[siteOf.get(track) as number]?.push(track);
    // This stays only if there is no site.
    const point = fixAt(given, given.offsets[track]);
    return { id, point, distance: NaN, binding: false, skipped: true };
  });
  members.forEach((own, site) => {
    if (own.length === 0) return;
    const some = new Prepared(gather([given, own]), { geographic });
    passesOf(some, prepared.toInput(sites[site].center), reach, stay).forEach((touch, i) => {
      touches[own[i]] = { ...touch, site, skipped: unserved.has(own[i]) };
    });
  });
  return touches.map(({ id }, track) => ({ ...touches[twins[track]], id }));
}
