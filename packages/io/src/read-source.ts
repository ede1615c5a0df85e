import type { Scanners } from './formats/delimited/kernel/scanners.js';
import { forecaster } from './forecast.js';
import { readAhead } from './read-ahead.js';
import { inputError, InputError, prose, type Message } from '@tmtb/core/internal';
import type { Member } from './formats/format.js';
import { formatNamedBy, formatOf, FORMATS, isText, ZIP } from './formats/formats.js';
import { isDocument, isStray } from './formats/stray.js';
import { isNoTracks, Origin, quoteSome } from './origin.js';
import { SheetCollector } from './records/sheets.js';
import type { Allowance } from './sources/allowance.js';
import { inReadingOrder, refuseLoggedTables } from './sources/members.js';
import { openFile } from './sources/open-file.js';
import type { FileSource, Source } from './sources/source.js';
import { openZip } from './sources/zip.js';
import type { Collector } from './tracks/collector.js';
import { Intake } from './tracks/intake.js';

/** Where a source lies. */
interface Nesting {
  readonly collector: Collector;
  readonly scanners?: Scanners;
  /** Which members of a folder or an archive to read. By default, all. */
  readonly choose?: (members: Source[]) => Source[];
  /** How many folders and archives are around it. Inside any, a stray file is no error. */
  readonly depth: number;
  /** That of the outermost archive around it. */
  readonly allowance?: Allowance;
}

const DEEPEST_NESTING = 8;

/** Reads files, archives and folders. Each of them must hold tracks. */
export async function readSources(
  sources: Source[],
  collector: Collector,
  scanners?: Scanners,
  choose?: Nesting['choose'],
): Promise<void> {
  const members = gathered(sources);
  const forecast = forecaster(members, collector);
  for await (const member of readAhead(members, scanners)) {
    await readSource(member, { collector, scanners, choose, depth: 0 });
    forecast();
  }
}

function gathered(sources: readonly Source[], folder?: Origin): Member[] {
  const members: Member[] = sources.map((source) => ({ source }));
  return FORMATS.reduce((left, { gather }) => gather?.(left, folder) ?? left, members);
}

/** @throws `NO_TRACKS` for a source that a folder or an archive may pass over. */
function readSource({ source, ...known }: Member, nesting: Nesting): Promise<void> {
  return 'members' in source
    ? readMembers(source.members, new Origin(source.name), nesting)
    : readFile(source, known, nesting);
}

async function readFile(
  file: FileSource,
  { companions = {}, format: named }: Omit<Member, 'source'>,
  nesting: Nesting,
): Promise<void> {
  const { collector, scanners } = nesting;
  const origin = new Origin(file.name);
  const { bytes, encoding, allowance } = await openFile(file.bytes, origin, {
    encoding: collector.options.encoding,
    isText,
    allowance: nesting.allowance,
  });
  let format = FORMATS.find(({ name }) => name === named) ?? formatOf(bytes.head);
  const begun = collector.files.length;
  try {
    const archive =
      format === ZIP ? await openZip(await bytes.seekable(), allowance, origin) : undefined;
    if (archive)
      format = formatOf(
        bytes.head,
        archive.entries.map(({ path }) => path),
      );
    const read = await format.load?.();
    if (!read) return await readMembers(archive?.members ?? [], origin, { ...nesting, allowance });
    collector.reading = { format: format.name, ...(format.kind !== 'binary' && { encoding }) };
    await read({ ...bytes, companions, archive, scanners }, new Intake(collector, file.name));
  } catch (error) {
    if (!(error instanceof InputError) || nesting.depth === 0) throw error;
    const stray =
      collector.files.length === begun &&
      isStray(error, format, bytes.head, origin, collector.options);
    throw inputError(
      stray ? 'NO_TRACKS' : isNoTracks(error) ? 'BAD_FILE' : error.code,
      error.parts,
      error.place,
    );
  } finally {
    await bytes.close();
  }
}

async function readMembers(all: Iterable<Source>, origin: Origin, outer: Nesting): Promise<void> {
  const { collector, choose = (members) => members } = outer;
  const nesting = { ...outer, depth: outer.depth + 1 };
  if (nesting.depth > DEEPEST_NESTING) {
    throw origin.fault(`archives are nested over ${DEEPEST_NESTING} deep. Unpack the outer ones.`);
  }
  const listed = inReadingOrder(all);
  refuseLoggedTables(listed, origin);
  const members = gathered(choose(listed), origin);
  const strays: { name: string; why?: Message }[] = [];
  const forecast = forecaster(members, collector);
  for await (const member of readAhead(members, outer.scanners)) {
    const { name } = member.source;
    try {
      if (isDocument(name)) strays.push({ name });
      else await readSource(member, nesting);
    } catch (error) {
      if (!isNoTracks(error)) throw error;
      strays.push({ name, why: error.parts });
    }
    forecast();
  }

  const sought = collector instanceof SheetCollector ? 'tables or shapes' : 'tracks';
  // A member whose extension suggests tracks gets a warning of its own, with the reason.
  const explained = strays.filter(({ name, why }) => why && formatNamedBy(name));
  if (strays.length === members.length) {
    const why = (explained.at(0) ?? strays.find((stray) => stray.why))?.why;
    throw origin.noTracks(prose`there are no ${sought} in it.${why ? prose` ${why}` : ''}`);
  }
  for (const { why = '' } of explained) {
    collector.tally.warnOnce(`stray in ${origin.file}`, () => prose`Passed over ${why}`);
  }
  const others = strays
    .filter(({ name, why }) => !(why && formatNamedBy(name)))
    .map(({ name }) => (name.startsWith(origin.file) ? name.slice(origin.file.length) : name))
    .map((name) => name.replace(/^[/\\]/, ''));
  // The other files of a KMZ are the pictures that its KML shows.
  if (others.length > 0 && !/\.kmz$/i.test(origin.file)) {
    collector.tally.warn(origin.say(`passed over what holds no ${sought}: ${quoteSome(others)}.`));
  }
}
