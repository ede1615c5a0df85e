import { basename, normalize, resolve } from 'node:path';
import { badOption, listSome } from '@tmtb/core/internal';
import type { MapOptions } from '@tmtb/draw';
import type { Reading } from '@tmtb/io';
import {
  filesNamedBy,
  readLayers,
  type FileKind,
  type Flag,
  type Open,
  type QuestionFlags,
} from 'tmtb/internal';
import type { OutputFlags } from './output-flags.js';

const MOST_NAMES = 3;

/** Every file that the command was given. */
export function inputsOf(
  files: readonly string[],
  flags: OutputFlags & QuestionFlags,
  heeded: readonly Flag[],
): string[] {
  return [...files, ...filesNamedBy(flags, heeded), ...(flags.layer ?? [])];
}

/** Throws if a flag would change none of the files that are written. */
export function checkMapFlags(
  { layer, tiles, tilesCredit, hideTracks }: OutputFlags,
  targets: readonly Pick<FileKind, 'extension' | 'drawn' | 'listsTracks'>[],
): void {
  const listing = targets.find(({ listsTracks }) => listsTracks);
  if (hideTracks && targets.length === 0)
    throw badOption(
      '--hide-tracks is for the files that are written. Add -o with a map or a figure.',
    );
  if (hideTracks && listing)
    throw badOption(
      `--hide-tracks: a ${listing.extension} file lists the tracks. Write it in a run of its own, or write .sites.csv.`,
    );
  if (layer && !targets.some(({ drawn }) => drawn))
    throw badOption('--layer adds to a map or a figure. Add -o with an .html or .svg file.');
  if (tiles !== undefined && !targets.some(({ extension }) => extension === '.html'))
    throw badOption('--tiles is for the interactive map. Add -o with an .html file.');
  if (tilesCredit !== undefined && tiles === undefined)
    throw badOption('--tiles-credit names the source of --tiles, so give that too.');
}

/** What the flags add to a drawing. It is made to be passed on, so it gives away no folder. */
export async function mapOptionsOf(
  files: readonly string[],
  inputs: readonly string[],
  flags: OutputFlags & QuestionFlags,
  { geographic }: Reading,
  open: Open,
): Promise<MapOptions> {
  const { layer = [], tiles, tilesCredit, hideTracks, crs, encoding } = flags;
  if (tiles !== undefined) {
    (await import('@tmtb/draw/internal')).tilesAt(tiles);
    if (!geographic)
      throw badOption(
        '--tiles needs longitude and latitude, and these tracks are planar. Name their coordinate system with --crs.',
      );
  }
  const layers = await readLayers(layer, { geographic, crs, encoding }, open);
  const names = files.filter((file) => file !== '-').map((file) => basename(resolve(file)));
  const redact = withoutFolders(inputs);
  return { title: listSome(names, MOST_NAMES), layers, tiles, tilesCredit, hideTracks, redact };
}

/** Puts a file's name in place of its path. Files of one name get numbers, so ids still differ. */
function withoutFolders(inputs: readonly string[]): (text: string) => string {
  const counts = new Map<string, number>();
  const names = new Map<string, string>();
  for (const path of new Set(inputs)) {
    const name = basename(path);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    // A folder's files are listed under its normal form, and messages quote ids as JSON does.
    for (const form of [path, normalize(path)].map((one) => one.replace(/[\\/]+$/, ''))) {
      if (form.length <= name.length || !/[^.\\/]/.test(form)) continue;
      for (const spelling of [form, JSON.stringify(form).slice(1, -1)])
        names.set(spelling, count > 1 ? `${name} (${count})` : name);
    }
  }
  const longestFirst = [...names].sort(([a], [b]) => b.length - a.length);
  return (text) =>
    /[\\/]/.test(text)
      ? longestFirst.reduce((left, [path, name]) => left.replaceAll(path, () => name), text)
      : text;
}
