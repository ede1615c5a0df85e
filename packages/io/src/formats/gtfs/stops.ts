import { countOf } from '@tmtb/core/internal';
import type { Grid } from '../../records/table/grid.js';
import { baseName, folderOf } from '../../sources/members.js';
import type { Source } from '../../sources/source.js';
import type { Intake } from '../../tracks/intake.js';

const BESIDE_STOPS = ['agency.txt', 'routes.txt', 'trips.txt', 'stop_times.txt', 'shapes.txt'];
/** The values of `location_type` for entrances, nodes of pathways and boarding areas. */
const PARTS_OF_STATIONS = ['2', '3', '4'];

/** The members of a folder or an archive, with only the stops left of each GTFS feed. */
export function stopsOfFeeds(members: Source[]): Source[] {
  const paths = new Set(members.map(({ name }) => name));
  const isFeed = (folder: string): boolean =>
    paths.has(`${folder}stops.txt`) && BESIDE_STOPS.some((table) => paths.has(folder + table));
  return members.filter(({ name }) => baseName(name) === 'stops.txt' || !isFeed(folderOf(name)));
}

/** Of a feed's table of stops, the stops and stations. Any other table is returned as it is. */
export function withOnlyStops(grid: Grid, intake: Intake): Grid {
  if (grid.names.includes('shape_pt_lat'))
    intake.warn("these are the vertices of a feed's lines. For its stops, give stops.txt.");
  const column = grid.names.includes('stop_lat') ? grid.names.indexOf('location_type') : -1;
  const rows = grid.rows.filter(({ cells }) => !PARTS_OF_STATIONS.includes(cells[column]));
  if (rows.length < grid.rows.length) {
    const count = countOf(grid.rows.length - rows.length, 'row');
    intake.warn(`passed over ${count} of entrances and other parts of stations.`);
  }
  return { ...grid, rows };
}
