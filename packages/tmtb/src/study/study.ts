// Cases and controls with their groups and strata, and what a reader should know of those.
import { badOption, countOf, formatCount, prose, type Text } from '@tmtb/core/internal';
import type { Design, Study } from '@tmtb/scan/internal';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import { BLANKS } from '../prepare/line-list/table.js';
import type { Prepared } from '../prepare/prepared.js';
import { describeWindow } from '../prepare/trim/window.js';
import type { StudyOptions } from './options.js';

/** @param labels For each track as it was read, before any was trimmed away. */
export function studyOf(
  prepared: Prepared,
  labels: readonly boolean[],
  options: StudyOptions,
): Study {
  const { attributes = {} } = prepared.given;
  const isCase = prepared.trimmed.positions?.map((track) => labels[track]) ?? labels;
  checkNoneTrimmedAway(prepared, labels, isCase);
  const [group, strata] = [options.group, options.strata].map((name) =>
    name === undefined ? undefined : attributes[name].map((value) => String(value).normalize()),
  );
  const lacking =
    strata?.flatMap((value, track) => (BLANKS.includes(value) ? prepared.idOf(track) : [])) ?? [];
  if (lacking.length > 0) {
    throw badOption(
      prose`${option('strata')}: ${JSON.stringify(options.strata)} gives no value to ${countOf(lacking.length, 'track')}: ${listIds(lacking)}. Fill those in, with a value such as "other" if they belong together.`,
    );
  }
  // A track with no group is a witness by itself.
  return {
    isCase,
    strata,
    group: group?.map((value, track) => (BLANKS.includes(value) ? track : value)),
  };
}

/** Throws if the windows leave no case, or no control where there were some. */
function checkNoneTrimmedAway(
  { trimmed: { window }, onsets }: Prepared,
  given: readonly boolean[],
  left: readonly boolean[],
): void {
  for (const label of [true, false]) {
    if (left.includes(label) || !given.includes(label)) continue;
    const remedy =
      window && !onsets
        ? prose`${describeWindow(window)}. Widen the window with ${option('from')} and ${option('to')}`
        : prose`in its window before the onset. Check ${option('onset')} and ${option('incubation')}`;
    throw badOption(prose`No ${label ? 'case' : 'control'} has a fix ${remedy}.`);
  }
}

/** As phrases for a report. */
export function describeStudy({ group, strata }: Study, options: StudyOptions): string[] {
  return [
    ...(group ? [`${countOf(new Set(group).size, 'group')} by ${options.group}`] : []),
    ...(strata
      ? [`${countOf(new Set(strata).size, 'stratum', 'strata')} by ${options.strata}`]
      : []),
  ];
}

/** Well groups with this many times the tracks of the sick ones could not as well have been sick. */
const MUCH_LARGER = 1.5;

function isSortedBySize(blocks: Design['blocks']): boolean {
  return blocks.every(({ groups }) =>
    groups.every((cells) => cells.flat().length === groups[0].flat().length),
  );
}

/** Says where the groups or the strata leave nothing to shuffle. */
export function warningsAboutStudy(
  { isCase, group, strata }: Study,
  { weights, isMixed, blocks }: Design,
): Text[] {
  const tracks = [...isCase.keys()];
  const namesOf = (column: readonly unknown[], some: readonly number[]): string[] => [
    ...new Set(some.flatMap((track) => (typeof column[track] === 'string' ? column[track] : []))),
  ];
  const warnings: Text[] = [];
  const [withCases, withControls] = [true, false].map(
    (label) =>
      new Set(tracks.filter((track) => isCase[track] === label).map((track) => strata?.[track])),
  );
  const isOneSided = (track: number): boolean =>
    !withCases.has(strata?.[track]) || !withControls.has(strata?.[track]);
  const idle = tracks.filter(isOneSided);
  if (strata && idle.length > 0) {
    warnings.push(
      `These strata hold only cases or only controls, which leaves nothing to shuffle: ${listIds(namesOf(strata, idle))}. Their ${countOf(idle.length, 'track')}, with ${countOf(idle.filter((track) => isCase[track]).length, 'case')}, add nothing to the score or to p.`,
    );
  }
  if (!group) return warnings;
  const [sick, well] = [true, false].map((label) => {
    const own = group.filter((_, track) => isCase[track] === label && weights[track] > 0);
    return own.length / new Set(own).size;
  });
  if (!isMixed && well > MUCH_LARGER * sick && !isSortedBySize(blocks)) {
    warnings.push(
      prose`The sick groups are much smaller than the well ones: ${sick.toFixed(1)} tracks against ${well.toFixed(1)}, on average. A small group is more easily all in one place, so p may be too small. Give ${option('strata')} a column of the groups' sizes.`,
    );
  }
  const alone = blocks.flatMap(({ groups }) => (groups.length === 1 ? groups[0].flat() : []));
  const stuck = [
    ...new Set([...alone, ...tracks.filter((track) => weights[track] === 0 && isCase[track])]),
  ].filter((track) => !isOneSided(track));
  if (stuck.length > 0) {
    const rule = isMixed
      ? 'Some group holds both cases and controls, so a group trades labels only with others of its own size and strata.'
      : 'A group trades labels only with others of its own strata.';
    warnings.push(
      `${rule} That leaves ${formatCount(stuck.length)} of the tracks with no other group to shuffle with: those of ${listIds(namesOf(group, stuck)) || 'no group'}.`,
    );
  }
  return warnings;
}

/** The Mantel-Haenszel odds ratio of being a case, inside against outside. Null if it would divide by zero. */
export function oddsWithinStrata(
  { isCase, strata = [] }: Study,
  inside: readonly number[],
): number | null {
  const isInside = new Set(inside);
  const tables = new Map(strata.map((stratum) => [stratum, [0, 0, 0, 0]]));
  strata.forEach(
    (stratum, track) =>
      (tables.get(stratum) as number[])[2 * +isInside.has(track) + +isCase[track]]++,
  );
  let [over, under] = [0, 0];
  for (const [wellOutside, sickOutside, wellInside, sickInside] of tables.values()) {
    const all = wellOutside + sickOutside + wellInside + sickInside;
    over += (sickInside * wellOutside) / all;
    under += (wellInside * sickOutside) / all;
  }
  return under > 0 ? over / under : null;
}
