import { InputError } from '@tmtb/geom';
import type { Allowance } from './archives/allowance.js';
import { withCompanions, type Companions } from './archives/companions.js';
import { inReadingOrder, withoutTimetables } from './archives/members.js';
import { isDocument, isStray, seemsData } from './archives/stray.js';
import { openFile } from './bytes/open-file.js';
import { formatOf } from './formats/formats.js';
import { NoTracks, Origin, quoteSome } from './origin.js';
import type { FileSource, Source } from './source.js';
import type { Collector } from './tracks/collector.js';

/** Where a source lies. */
interface Setting {
  readonly collector: Collector;
  /** How many folders and archives are around it. Inside any, a stray file is no error. */
  readonly depth: number;
  /** That of the outermost archive around it. */
  readonly allowance?: Allowance;
}

const DEEPEST_NESTING = 8;

/** Reads files, archives and folders. Each of them must hold tracks. */
export async function readSources(sources: Iterable<Source>, collector: Collector): Promise<void> {
  for (const [source, companions] of withCompanions(sources)) {
    await readSource(source, companions, { collector, depth: 0 });
  }
}

/** @throws NoTracks for a source that a folder or an archive may pass over. */
function readSource(source: Source, companions: Companions, setting: Setting): Promise<void> {
  return 'members' in source
    ? readMembers(source.members, new Origin(source.name), setting)
    : readFile(source, companions, setting);
}

async function readFile(file: FileSource, companions: Companions, setting: Setting): Promise<void> {
  const { collector } = setting;
  const origin = new Origin(file.name);
  const { bytes, encoding, allowance } = await openFile(file.bytes, origin, setting.allowance);
  const format = formatOf(bytes.head);
  const begun = collector.files.length;
  try {
    collector.reading = { format: format.name, ...(format.kind !== 'binary' && { encoding }) };
    const read = await format.load();
    const unpack = (members: Source[]): Promise<void> =>
      readMembers(members, origin, { ...setting, allowance });
    await read({ ...bytes, companions, allowance, unpack }, origin, collector);
    if (format.columnless && collector.filter) throw collector.filter.refusal(format.name, origin);
  } catch (error) {
    if (!(error instanceof InputError) || setting.depth === 0) throw error;
    const stray =
      collector.files.length === begun &&
      isStray(error, format, bytes.head, origin, collector.options);
    throw new (stray ? NoTracks : InputError)(error.message, error.place);
  } finally {
    await bytes.close();
  }
}

async function readMembers(all: Iterable<Source>, origin: Origin, outer: Setting): Promise<void> {
  const { collector } = outer;
  const setting = { ...outer, depth: outer.depth + 1 };
  if (setting.depth > DEEPEST_NESTING) {
    throw origin.fault(`archives are nested over ${DEEPEST_NESTING} deep. Unpack the outer ones.`);
  }
  const members = withCompanions(withoutTimetables(inReadingOrder(all), origin));
  const strays: { name: string; why?: string }[] = [];
  for (const [member, companions] of members) {
    const { name } = member;
    try {
      if (isDocument(name)) strays.push({ name });
      else await readSource(member, companions, setting);
    } catch (error) {
      if (!(error instanceof NoTracks)) throw error;
      strays.push({ name, why: error.message });
    }
  }

  const explained = strays.filter(({ name, why }) => why && seemsData(name));
  if (strays.length === members.length) {
    const why = (explained.at(0) ?? strays.find((stray) => stray.why))?.why;
    throw origin.noTracks(`there are no tracks in it.${why ? ` ${why}` : ''}`);
  }
  for (const { why } of explained) {
    collector.tally.warnOnce(`stray in ${origin.file}`, () => `Passed over ${why}`);
  }
  const others = strays
    .filter(({ name, why }) => !(why && seemsData(name)))
    .map(({ name }) => (name.startsWith(origin.file) ? name.slice(origin.file.length) : name))
    .map((name) => name.replace(/^[/\\]/, ''));
  // The other files of a KMZ are the pictures that its KML shows.
  if (others.length > 0 && !/\.kmz$/i.test(origin.file)) {
    collector.tally.warn(origin.say(`passed over what holds no tracks: ${quoteSome(others)}.`));
  }
}
