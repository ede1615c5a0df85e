import { prose } from '@tmtb/core/internal';
import { Origin, quote, quoteSome } from '../../origin.js';
import { option } from '../../reading.js';
import type { FileSource } from '../../sources/source.js';
import type { Intake } from '../../tracks/intake.js';
import type { Companions } from '../format.js';
import { eachRow, tableOf } from './tables.js';

/** The columns that can name a route. Where the chosen one is empty, the next filled one is used. */
export const ROUTE_NAMES = ['route_short_name', 'route_long_name', 'route_id'];

/** For each shape, the names of the routes whose trips follow it. */
export async function routesOfShapes(
  companions: Companions,
  naming: string,
  intake: Intake,
): Promise<Map<string, Set<string>>> {
  const { tally } = intake.collector;
  const trips = tableOf(companions, 'trips', intake);
  const names =
    naming === 'route_id'
      ? undefined
      : await namesOf(tableOf(companions, 'routes', intake), naming, intake);
  const routes = new Map<string, Set<string>>();
  const shapeless = new Set<string>();
  await eachRow(trips, intake, ['route_id', 'shape_id'], [], ([id, shape], row, place) => {
    const name = names ? names.get(id) : id;
    if (!name) {
      const remark = `the route ${quote(id)} of this trip is not listed, so the trip was left out.`;
      tally.warnOnce('unlisted route', () => place.say(remark, row.at));
    } else if (shape) {
      routes.set(shape, (routes.get(shape) ?? new Set<string>()).add(name));
    } else {
      shapeless.add(name);
    }
  });
  if (shapeless.size > 0) {
    const remark = `trips that have no shape were left out, on the routes ${quoteSome([...shapeless])}.`;
    tally.warn(new Origin(trips.name).say(remark));
  }
  return routes;
}

/** The name of each route, by its id. */
async function namesOf(
  table: FileSource,
  naming: string,
  intake: Intake,
): Promise<Map<string, string>> {
  const { tally } = intake.collector;
  const names = new Map<string, string>();
  const operators = new Map<string, string>();
  const optional = ['agency_id', 'route_type', ...ROUTE_NAMES.slice(ROUTE_NAMES.indexOf(naming))];
  await eachRow(
    table,
    intake,
    ['route_id'],
    optional,
    ([id, agency, type, ...choices], row, origin) => {
      const name = choices.find(Boolean) ?? '';
      const operator = `${agency},${type}`;
      if ((operators.get(name) ?? operator) !== operator) {
        const remark = prose`routes of different agencies or kinds are named ${quote(name)}, and were read as one track. ${option('id', 'route_id')} keeps them apart.`;
        tally.warnOnce('same route name', () => origin.say(remark, row.at));
      }
      operators.set(name, operator);
      names.set(id, name);
    },
  );
  return names;
}
