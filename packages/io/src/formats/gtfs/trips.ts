// A feed's trips as tracks, each with the columns of its trip and of its route.
import { PartEnds } from '@tmtb/geom/internal';
import { isNoTracks, quote } from '../../origin.js';
import type { Reading } from '../../reading.js';
import { findColumn, requireColumn } from '../../records/names.js';
import { cellsOf, textRow } from '../../records/row.js';
import { Table } from '../../records/table/table.js';
import type { Track } from '../../tracks/arrange.js';
import { Collector } from '../../tracks/collector.js';
import { Intake } from '../../tracks/intake.js';
import { readDelimited } from '../delimited/delimited.js';
import type { Companions, Opened } from '../format.js';
import { eachRow, scanCompanion, tableOf, type FeedTable } from './tables.js';

interface Trip {
  readonly track: Track;
  readonly shape: string;
}

/** Gives a track the fixes of the line that has this id, if there is one. */
type Draw = (track: Track, id: string) => boolean;

/** @param file The feed's shapes if it has any, and otherwise its stop times. */
export async function readTrips(file: Opened, hasShapes: boolean, intake: Intake): Promise<void> {
  const { companions } = file;
  const trips = await chosenTrips(companions, intake);
  intake.begin(true, { id: 'trip_id' });
  intake.collector.expectsCopies = true;
  const alongShape =
    hasShapes && (await linesOf(intake, intake.file, (inner) => readDelimited(file, inner)));
  const shapeless = trips.filter(({ track, shape }) => !(alongShape && alongShape(track, shape)));
  if (shapeless.length === 0) return;

  const ids = new Set(shapeless.map(({ track }) => track.id));
  const stopTimes = hasShapes
    ? tableOf(companions, 'stop_times', intake)
    : { ...file, name: intake.file };
  const stops = tableOf(companions, 'stops', intake);
  const byStops = await linesOf(intake, stopTimes.name, (inner) =>
    readStopTimes(stopTimes, stops, ids, inner),
  );
  for (const { track } of shapeless) {
    if (!byStops(track, track.id)) continue;
    const remark = `the trip ${quote(track.id)} has no shape, so it runs in straight lines from stop to stop.`;
    intake.warnOnce('trip with no shape', remark);
  }
}

/** A track for each trip that `only` and `where` keep. */
async function chosenTrips(companions: Companions, intake: Intake): Promise<Trip[]> {
  const { collector } = intake;
  const routes = new Map<string, string[]>();
  let routeNames: string[] = [];
  if (companions.routes) {
    await scanCompanion(companions.routes, intake, ['route_id'], (names, [id]) => {
      routeNames = names;
      return (row) => routes.set(row.text(id), cellsOf(row));
    });
  }
  const trips: Trip[] = [];
  const table = tableOf(companions, 'trips', intake);
  await scanCompanion(table, intake, ['trip_id', 'route_id'], (own, [id, route], origin) => {
    const names = [...own, ...routeNames];
    intake.options.onHeader?.([...new Set(names)]);
    const test = collector.filter?.testFor(
      (name) => requireColumn(names, name, 'where', origin),
      origin,
    );
    const attributes = collector.attributes?.readerFor(
      (name, key) => requireColumn(names, name, key, origin),
      origin,
    );
    const shape = findColumn(own, 'shape_id');
    return (row) => {
      const cells = own.map((_, column) => row.text(column));
      const joined = textRow([...cells, ...(routes.get(cells[route]) ?? [])], row.at);
      if (!cells[id]) return collector.tally.drop('no id', origin, row.at);
      if (test && !test.passes(joined)) return collector.tally.drop('not matching', origin, row.at);
      const track = collector.ownTrack(cells[id]);
      if (!track) return collector.tally.drop('not selected', origin, row.at);
      attributes?.add(track, joined);
      trips.push({ track, shape: cells[shape] ?? '' });
    };
  });
  return trips;
}

/** Reads the stops of some trips as a table of fixes. */
async function readStopTimes(
  stopTimes: FeedTable,
  stops: FeedTable,
  trips: ReadonlySet<string>,
  inner: Intake,
): Promise<void> {
  const positions = new Map<string, string[]>();
  const located = ['stop_id', 'stop_lon', 'stop_lat'];
  await eachRow(stops, inner, located, [], ([id, ...position]) => {
    positions.set(id, position);
  });
  const table = new Table(inner);
  table.add(textRow(['shape_id', 'shape_pt_sequence', 'shape_pt_lon', 'shape_pt_lat'], 1));
  const needed = ['trip_id', 'stop_sequence', 'stop_id'];
  await eachRow(stopTimes, inner, needed, [], ([trip, sequence, stop], { at }) => {
    if (trips.has(trip)) table.add(textRow([trip, sequence, ...(positions.get(stop) ?? [])], at));
  });
  table.finish();
}

/** Reads lines once, by the rules for any table, so that many tracks can then follow each. */
async function linesOf(
  { collector, options }: Intake,
  name: string,
  read: (inner: Intake) => Promise<void>,
): Promise<Draw> {
  const { encoding, decimalMark, keepZeros } = options;
  const inner = new Collector({ encoding, decimalMark, keepZeros });
  inner.expectsCopies = true;
  let reading: Reading;
  try {
    await read(new Intake(inner, name));
    reading = inner.finish();
  } catch (error) {
    // Many feeds have a shapes.txt that is only a header.
    if (!isNoTracks(error)) throw error;
    collector.tally.warn(error.parts);
    return () => false;
  }
  const { tracks, dropped, messages } = reading;
  collector.tally.absorb(dropped, messages);

  const { coords, offsets, ids = [] } = tracks;
  const ends = new PartEnds(tracks);
  const lines = new Map(ids.map((id, line) => [id, line]));
  return (track, id) => {
    const line = lines.get(id);
    if (line === undefined) return false;
    for (let fix = offsets[line]; fix < offsets[line + 1];) {
      const part = collector.addPart(track, 'file');
      do collector.add(part, NaN, coords[2 * fix], coords[2 * fix + 1], 0);
      while (!ends.has(fix++));
    }
    return true;
  };
}
