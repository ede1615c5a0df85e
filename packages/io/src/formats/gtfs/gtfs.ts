import { prose } from '@tmtb/core/internal';
import { quoteSome } from '../../origin.js';
import { option } from '../../reading.js';
import { findColumn } from '../../records/names.js';
import { cellsOf, textRow } from '../../records/row.js';
import { Table } from '../../records/table/table.js';
import type { Intake } from '../../tracks/intake.js';
import { readDelimited } from '../delimited/delimited.js';
import { findDelimiter, firstRows } from '../delimited/delimiter.js';
import type { Opened } from '../format.js';
import { ROUTE_NAMES, routesOfShapes } from './routes.js';
import { scanTable } from './tables.js';
import { readTrips } from './trips.js';

/** A table takes a column of this name for the parts of its tracks. */
const PART = 'vertex_part';

/** A feed. Each shape is a track or, if `id` names a trip or something larger, a part of one. */
export function readGtfs(file: Opened, intake: Intake): Promise<void> {
  const { id = '' } = intake.options;
  const hasShapes = file.companions.stop_times?.name !== intake.file;
  // A number picks a column, and names no route or trip.
  const names = (column: string): boolean => /\D/.test(id) && findColumn([column], id) === 0;
  if (names('trip_id') && (!hasShapes || !hasColumn(file, 'trip_id', intake)))
    return readTrips(file, hasShapes, intake);
  if (!hasShapes) {
    throw intake.fault(
      prose`this GTFS feed has no shapes.txt, so it does not say where its vehicles run between stops. ${option('id', 'trip_id')} reads each trip as straight lines from stop to stop.`,
    );
  }
  if (/^(file|folder)$/i.test(id)) return readAsOneTrack(file, intake);
  const naming = ROUTE_NAMES.find(names);
  return naming && (file.companions.trips || !hasColumn(file, naming, intake))
    ? readByRoute(file, naming, intake)
    : readDelimited(file, intake);
}

function hasColumn({ head }: Opened, name: string, intake: Intake): boolean {
  return findColumn(firstRows(head, findDelimiter(head, intake, {}), intake, 1).flat(), name) >= 0;
}

async function readAsOneTrack(file: Opened, intake: Intake): Promise<void> {
  const table = new Table(intake);
  await scanTable(file, intake, (names) => {
    const shapeColumn = shapeColumnIn(names, intake);
    table.add(textRow(names.with(shapeColumn, PART), 1));
    return (row) => table.add(row);
  });
  table.finish();
}

function shapeColumnIn(names: readonly string[], intake: Intake): number {
  const column = findColumn(names, 'shape_id');
  if (column < 0) throw intake.fault('it has no column "shape_id". Export the feed again.');
  return column;
}

async function readByRoute(file: Opened, naming: string, intake: Intake): Promise<void> {
  const routes = await routesOfShapes(file.companions, naming, intake);
  const undrawn = new Set(routes.keys());
  const table = new Table(intake);
  await scanTable(file, intake, (names) => {
    const shapeColumn = shapeColumnIn(names, intake);
    table.add(textRow([naming, PART, ...names], 1));
    return (row) => {
      const shape = row.text(shapeColumn);
      const served = routes.get(shape);
      if (!served) return intake.drop('on no route', row.at);
      undrawn.delete(shape);
      const cells = cellsOf(row);
      for (const route of served) table.add(textRow([route, shape, ...cells], row.at));
    };
  });
  if (undrawn.size === routes.size) {
    throw intake.fault('no trip follows any of these shapes, so they belong to no route.');
  }
  table.finish();
  if (undrawn.size > 0) {
    const remark = `it lacks shapes that trips follow, so their routes may be incomplete or left out: ${quoteSome([...undrawn])}.`;
    intake.warn(remark);
  }
}
