import { badOption, countOf, InputError, isoTime, prose, type Onset } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom';
import { isMissing, readPeriod, type Period, type PeriodOptions } from '@tmtb/io/internal';
import { randomLcg } from 'd3-random';
import { listIds } from '../../list-ids.js';
import { option } from '../../options/types.js';
import { idsOf, type Naming } from './join.js';
import { BLANKS } from './table.js';

type Options = Naming & PeriodOptions & { readonly seed?: number };

/**
 * Each track's onset, and the window in which it may have been exposed. A control with no onset is
 * dealt a case's, from its own stratum if that has one, so that both are watched for as long and in
 * the same weeks. Members of a group fall ill at about one time, so the controls of a group take their
 * onsets from its own cases, or else from those of one other group.
 *
 * @param isCase Left out, every track is a case.
 * @param donors The onsets to deal, if the cases are not among these tracks.
 */
export function onsetsOf(
  tracks: TrackSet,
  options: Options,
  isCase?: readonly boolean[],
  donors: readonly Onset[] = [],
): Onset[] | undefined {
  const { onset: column, incubation, seed = 1 } = options;
  if (column === undefined || incubation === undefined) return undefined;
  const ids = idsOf(tracks);
  const [texts, strata, groups] = [column, options.strata, options.group].map((name) =>
    ids.map((_, track) => tracks.attributes?.[name as string]?.[track] ?? ''),
  );
  const lacking = ids.filter((_, track) => (isCase?.[track] ?? true) && isMissing(texts[track]));
  if (lacking.length > 0) {
    const remedy = isCase
      ? 'leave those tracks out'
      : prose`choose the cases with ${option('where')}`;
    throw badOption(
      prose`${option('onset')}: ${JSON.stringify(column)} gives no onset to ${countOf(lacking.length, 'case')}: ${listIds(lacking)}. Fill those in, or ${remedy}.`,
    );
  }
  const [shortest, longest] = incubation.map((seconds) => 1000 * seconds);
  const own = periodsOf(withoutMidnights(texts), ids, options).map(
    (period) =>
      period && { onset: period.first, from: period.first - longest, to: period.last - shortest },
  );

  const cases = [...own.keys()].filter((track) => isCase?.[track] ?? true);
  const random = randomLcg(seed);
  const witnessOf = (track: number): unknown =>
    BLANKS.includes(groups[track]) ? track : groups[track];
  const hands = new Map<unknown, Onset[]>();
  for (const track of cases)
    hands.set(witnessOf(track), [...(hands.get(witnessOf(track)) ?? []), own[track] as Onset]);
  const decks = new Map<string, Onset[][]>();
  // A deck is used up before any onset comes again, which keeps the two groups' weeks alike.
  const draw = (stratum: string): Onset[] => {
    if (!decks.get(stratum)?.length) {
      const alike = cases.filter((track) => strata[track] === stratum);
      const witnesses = new Set((alike.length > 0 ? alike : cases).map(witnessOf));
      const ofCases = [...witnesses].map((witness) => hands.get(witness) as Onset[]);
      decks.set(stratum, [...donors.map((onset) => [onset]), ...ofCases]);
    }
    const deck = decks.get(stratum) as Onset[][];
    return deck.splice(Math.floor(random() * deck.length), 1)[0];
  };
  const turns = new Map<unknown, number>();
  return own.map((onset, track) => {
    if (onset) return onset;
    const witness = witnessOf(track);
    const [hand, turn] = [hands.get(witness) ?? draw(strata[track]), turns.get(witness) ?? 0];
    hands.set(witness, hand);
    turns.set(witness, turn + 1);
    return { ...hand[turn % hand.length], dealt: true };
  });
}

/** Data frames write dates as midnights, in ISO or as milliseconds. Where all are so, each is its whole day. */
function withoutMidnights(texts: readonly string[]): readonly string[] {
  const dates = texts.map((text) => {
    const written = /^\d{12,13}$/.test(text) ? (isoTime(Number(text)) ?? text) : text;
    return isMissing(text) ? text : /^(.+)[T ]0?0:00(:00(\.0+)?)?Z?$/.exec(written)?.[1];
  });
  return dates.every((date) => date !== undefined) ? dates : texts;
}

/** One date that can only be day first, or only month first, settles it for the whole column. */
function periodsOf(
  texts: readonly string[],
  ids: readonly string[],
  options: Options,
): (Period | undefined)[] {
  const readAll = (dateOrder: Options['dateOrder']): (Period | undefined)[] | InputError => {
    let track = 0;
    try {
      return texts.map((text, i) =>
        isMissing(text) ? undefined : readPeriod(texts[(track = i)], { ...options, dateOrder }),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return badOption(prose`${option('onset')} of ${JSON.stringify(ids[track])}: ${error.parts}`);
    }
  };
  const asGiven = readAll(options.dateOrder);
  if (Array.isArray(asGiven)) return asGiven;
  const possible = options.dateOrder
    ? []
    : [readAll('dmy'), readAll('mdy')].filter((one) => Array.isArray(one));
  if (possible.length === 1) return possible[0];
  throw asGiven;
}
