// Once everything is read: whether the options were obeyed, and whether any track is left.
import { badOption, inputError, prose, type Text } from '@tmtb/core/internal';
import { quote, quoteSome, type Origin } from '../origin.js';
import { option, type FileRead, type ListedOptions, type ReadOptions } from '../reading.js';
import { hasFixes, type Track } from './arrange.js';
import type { Tally } from './tally.js';

export const IDS_TO_SUGGEST = 7;
const FILES_TO_NAME = 6;

/** GeoJSON may pass over an option that is meant for a table beside it, but some source must use it. */
export function checkHeeded(
  options: ReadOptions,
  files: readonly FileRead[],
  origin?: Origin,
): void {
  for (const role of ['lon', 'lat', 'x', 'y', 'time'] as const) {
    const wanted = options[role];
    if (!origin || wanted === undefined) continue;
    if (files.some(({ columns: used }) => role in used || (role === 'time' && 'sequence' in used)))
      continue;
    const why =
      role === 'time'
        ? prose`For lines it must list a time for each fix; one time for a whole line cannot say when a place was passed. To choose whole lines, use ${option('where')} or ${option('only')}.`
        : 'Positions come from the geometry, longitude first; leave the option out.';
    throw origin.fault(
      prose`${option(role)} ${quote(wanted)} names nothing that can be used. ${why}`,
    );
  }
}

/** @param filtered The tracks of which `where` left something out. */
export function checkFilled(
  all: readonly Track[],
  filtered: ReadonlySet<Track>,
  files: readonly FileRead[],
  tally: Tally,
): void {
  const emptied = all.filter((track) => !hasFixes(track));
  if (emptied.length === all.length) {
    const counts = Object.entries(tally.dropped).map(([why, count]) => `${count} ${why}`);
    const names = files.map(({ name }) => name);
    const where = names.length > FILES_TO_NAME ? `${names.length} files` : names.join(', ');
    const dropped = counts.length > 0 ? ` Dropped: ${counts.join(', ')}.` : '';
    // Converters write "no fix" throughout when they do not know.
    const remedy = tally.dropped['no fix']
      ? prose` ${option('keepOutliers')} keeps those marked so.`
      : '';
    throw inputError(
      'NO_TRACKS',
      prose`${where || 'No source was given'}: no fixes with a usable position, so no tracks.${dropped}${remedy}`,
    );
  }
  const report = (why: Text, tracks: Track[]): void => {
    if (tracks.length > 0)
      tally.warn(prose`Tracks left out ${why}: ${quoteSome(tracks.map(({ id }) => id))}.`);
  };
  report(
    'for having no usable fix',
    emptied.filter((track) => !filtered.has(track)),
  );
  report(
    prose`for having no fix that matches ${option('where')}`,
    emptied.filter((track) => filtered.has(track)),
  );
}

interface Account {
  readonly tally: Tally;
  readonly files: readonly FileRead[];
}

/** As `checkSelection`, where the tracks that `only` does not list were read too. */
export function checkCases(cases: ListedOptions, all: readonly Track[], account: Account): void {
  const only = new Set(cases.only);
  const listed = all.filter(({ id }) => only.has(id));
  const others = all.map(({ id }) => id).filter((id) => !only.has(id));
  checkSelection(cases, listed, others, account);
}

export function checkSelection(
  options: ListedOptions,
  all: readonly Track[],
  passedOver: Iterable<string>,
  { tally, files }: Account,
): void {
  const found = new Set(all.map(({ id }) => id));
  const headings = files.flatMap(({ columns }) => columns.id ?? []);
  const { only = [], lists = [] } = options.settle?.([...found], headings) ?? {
    only: options.only,
  };
  const headed = lists.filter(({ ids }) => ids.length > 1 && !found.has(ids[0]));
  for (const { file, ids } of headed) {
    tally.warn(`${file}: no track has the id ${quote(ids[0])}, so that was taken for a heading.`);
  }
  const firsts = headed.map(({ ids }) => ids[0]);
  const absent = [...new Set(only)].filter(
    (id) => !found.has(id.normalize()) && !firsts.includes(id),
  );
  if (absent.length === 0) return;
  const present = [...found, ...passedOver].slice(0, IDS_TO_SUGGEST);
  const hint = present.length > 0 ? ` The ids include ${quoteSome(present, Infinity)}.` : '';
  const asker = lists.find(({ ids }) => ids.includes(absent[0]))?.file ?? option('only');
  throw badOption(
    prose`${asker}: no track has the id ${quoteSome(absent)}.${hint} ${option('id')} chooses the column that they come from.`,
  );
}
