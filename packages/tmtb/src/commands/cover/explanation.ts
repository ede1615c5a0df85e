import type { Touch } from '@tmtb/core/internal';
import { fixAt, positionsIn } from '@tmtb/geom/internal';
import { Rule, twinsIn } from '@tmtb/cover/internal';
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
  const answer = await coverPrepared(prepared, options);
  const touches = touchesOf(servable(prepared, options), answer, options);
  return { ...answer, ...settingOf(prepared, options), touches, givenReach: options.reach };
}

function touchesOf(prepared: Prepared, answer: Cover, options: CoverOptions): CoverTouch[] {
  const { reach = answer.radius, stay } = options;
  const { given, geographic, space } = prepared;
  const sites = [...answer.sites, ...answer.existing];
  const listing = new Map<string, number[]>();
  sites.forEach(({ tracks }, site) => {
    for (const id of tracks) listing.set(id, [...(listing.get(id) ?? []), site]);
  });
  const rule = new Rule(space);
  const places = sites.map(({ center }) => rule.placeAt(prepared.fromInput(center)));
  const nearestTo = rule.nearestAmong(places);
  // A program may give several tracks one id, and then each takes the nearest site that lists it.
  const siteOf = (track: number, among?: readonly number[]): number => {
    if (!among) return nearestTo(track).site;
    if (among.length === 1) return among[0];
    return among[rule.nearestAmong(among.map((site) => places[site]))(track).site];
  };

  const twins = twinsIn(given, true);
  const members = sites.map((): number[] => []);
  const touches = positionsIn(given).map((track): CoverTouch => {
    const id = prepared.idOf(track);
    if (twins[track] === track) members[siteOf(track, listing.get(id))]?.push(track);
    // This stays only if there is no site.
    const point = fixAt(given, given.offsets[track]);
    return { id, point, distance: NaN, binding: false, skipped: true };
  });
  members.forEach((own, site) => {
    if (own.length === 0) return;
    const some = new Prepared(gather([given, own]), { geographic });
    passesOf(some, sites[site].center, reach, stay).forEach((touch, i) => {
      touches[own[i]] = { ...touch, site, skipped: !listing.has(touch.id) };
    });
  });
  return touches.map(({ id }, track) => ({ ...touches[twins[track]], id }));
}
