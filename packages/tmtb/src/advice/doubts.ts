import { formatDuration } from '@tmtb/core/internal';
import type { Ruler, Trimmer } from '../prepare/trim/trimmer.js';
import type { Contact } from '../report/touches.js';
import type { Measure, Spared, UsualLegs } from './usual-legs.js';

/** A fix is a spike if its two neighbours are within this share of the length of its two legs. */
const RETURN_SHARE = 1 / 4;
/** A fast leg that is no spike is suspect only at this many times the usual speed of every track. */
const FASTER_THAN_ANY = 2;

/** A reason to doubt a leg, and the option that removes such legs. */
export interface Doubt {
  readonly option: 'maxGap' | 'maxSpeed';
  /** If the leg at a touch is suspect: its duration or speed, and its track's threshold for that. */
  find(
    track: number,
    approach: Omit<Contact, 'touch'>,
  ): { value: number; least: number } | undefined;
  /** The largest usual duration or speed of any track. Suspect tracks are left out of the speed. */
  usual(suspects: ReadonlySet<number>): number;
  trim(trimmer: Trimmer, track: number, limit: number): void;
  /** Rounds a limit to two digits: the text to type, and the value of that text. */
  round(limit: number): { text: string; limit: number };
  /** @param shape What the ball is called. */
  describe(who: string, value: number, inVisit: boolean, shape: string): string;
}

/** How many times the usual a leg must be, to be suspect. */
const FAR_LONGER = 5;
const FAR_FASTER = 10;

const LONGER_HALF: Spared = (count) => count >> 1;
/** An animal may rest for most legs, so only the top 5% are unusual. A wild fix has two legs. */
const FASTEST_FEW: Spared = (count) => Math.max(2, Math.floor(count / 20));
/** Spikes come in bursts, so the top fifth is set aside lest they raise the usual speed. */
const FASTEST_FIFTH: Spared = (count) => Math.max(2, Math.floor(count / 5));

const twoDigits = (value: number): number => Number(value.toPrecision(2));

export function longGaps(legs: UsualLegs): Doubt {
  const lasting: Measure = (leg) => legs.seconds(leg) || NaN;
  return {
    option: 'maxGap',
    find(track, { segment, fraction, counting }) {
      if (!counting && (fraction <= 0 || fraction >= 1)) return undefined;
      const { firstLeg = segment, lastLeg = segment } = counting ?? {};
      let value = 0;
      for (let leg = firstLeg; leg <= lastLeg; leg++) value = Math.max(value, lasting(leg) || 0);
      const usual = legs.below(value / FAR_LONGER, track, lasting, LONGER_HALF);
      return usual === undefined ? undefined : { value, least: FAR_LONGER * usual };
    },
    usual: () => legs.ofAny(lasting, LONGER_HALF),
    trim: (trimmer, track, limit) => trimmer.cutGaps(track, limit),
    round(limit) {
      const [unit, seconds] = limit >= 3600 ? ['h', 3600] : limit >= 60 ? ['min', 60] : ['s', 1];
      const amount = twoDigits(limit / seconds);
      return { text: amount + unit, limit: amount * seconds };
    },
    describe: (who, value, inVisit, shape) =>
      `${inVisit ? 'The visit that counts rests on a long gap for' : `The ${shape} is reached only across a long gap by`} ${who}: ${formatDuration(value)} without a fix, in which the real path may have been elsewhere.`,
  };
}

export function wildFixes(legs: UsualLegs, ruler: Ruler, geographic: boolean): Doubt {
  const moving: Measure = (leg) => legs.speed(leg) || NaN;
  let ofAny: number | undefined;

  /** The speed at which a track goes out to a fix and comes back, if it does. */
  const spikeAt = (fix: number): number => {
    const way = legs.length(fix - 1) + legs.length(fix);
    const comesBack = way > 0 && ruler(fix - 1, fix + 1) < RETURN_SHARE * way;
    return (comesBack && Math.min(legs.speed(fix - 1), legs.speed(fix))) || 0;
  };

  return {
    option: 'maxSpeed',
    find(track, { segment }) {
      // A part of one fix has a segment that ends where it starts.
      if (Number.isNaN(legs.length(segment))) return undefined;
      const spike = Math.max(spikeAt(segment), spikeAt(segment + 1));
      const calm = legs.below(spike / FAR_FASTER, track, legs.speed, FASTEST_FIFTH);
      if (calm !== undefined) return { value: spike, least: FAR_FASTER * calm };

      const value = Math.max(...[-1, 0, 1].map((step) => legs.speed(segment + step) || 0));
      const own = legs.below(value / FAR_FASTER, track, moving, FASTEST_FEW);
      if (own === undefined) return undefined;
      // A ship that weighs anchor is far faster than its usual, but no faster than other ships.
      ofAny ??= legs.ofAny(moving, FASTEST_FEW);
      return value < FASTER_THAN_ANY * ofAny ? undefined : { value, least: FAR_FASTER * own };
    },
    usual: (suspects) => legs.ofAny(moving, FASTEST_FEW, suspects),
    trim: (trimmer, track, limit) => void trimmer.dropFast(track, limit, ruler),
    round(limit) {
      const [unit, factor] = geographic ? ['km/h', 3.6] : ['/h', 3600];
      const amount = twoDigits(limit * factor);
      return { text: amount + unit, limit: amount / factor };
    },
    describe: (who, _value, _inVisit, shape) =>
      `The ${shape} is reached only next to a wild fix by ${who}, at a speed far above the track's usual.`,
  };
}
