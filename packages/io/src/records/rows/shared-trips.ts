import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import type { Part } from '../../tracks/arrange.js';
import type { Intake } from '../../tracks/intake.js';
import { usualColumns } from '../names.js';
import { isMissing, type Row, type Watch } from '../row.js';

/**
 * Trips are often numbered afresh for each vehicle. This warns when one is found on two.
 * Undefined unless the id column names trips, and another names vehicles.
 */
export function watchTrips(
  names: readonly string[],
  id: number,
  intake: Intake,
): Watch | undefined {
  const column = usualColumns(names, 'vehicle').at(0);
  if (column === undefined || !usualColumns(names, 'trip').includes(id)) return undefined;
  const vehicles = new Map<Part, string>();
  let warned = false;
  const check = (row: Row, part: Part): void => {
    if (warned) return;
    const vehicle = row.text(column);
    const known = vehicles.get(part);
    if (vehicle === known || isMissing(vehicle)) return;
    if (known === undefined) return void vehicles.set(part, vehicle);
    warned = true;
    const remark = prose`the track ${quote(part.track.id)} joins the fixes of ${quote(known)} and ${quote(vehicle)} in ${quote(names[column])}. To keep them apart, give ${option('id', `${names[column]},${names[id]}`)}.`;
    intake.warnOnce('shared trip', remark, row.at);
  };
  return { column, check };
}
