import { countOf } from '@tmtb/core/internal';
import type { Intake } from '../../tracks/intake.js';
import type { Grid } from '../table/grid.js';

/**
 * Overpass's elements with one position each: a node's own, or the `center` of a way or relation.
 * Any other table is returned as it is.
 */
export function withOverpassCenters(grid: Grid, intake: Intake): Grid {
  const cell = (cells: readonly string[], name: string): string =>
    cells[grid.names.indexOf(name)] ?? '';
  const isElement = (cells: readonly string[]): boolean =>
    /^(node|way|relation)$/.test(cell(cells, 'type'));
  if (grid.rows.length === 0 || !grid.rows.every(({ cells }) => isElement(cells))) return grid;
  if (!grid.names.some((name) => /^(center\.)?lat$/.test(name))) return grid;

  const vertices = new Set(
    grid.rows.flatMap(({ cells }) => cell(cells, 'nodes').match(/\d+/g) ?? []),
  );
  const tags = grid.names.filter((name) => name.startsWith('tags.'));
  const isVertex = (cells: readonly string[]): boolean =>
    cell(cells, 'type') === 'node' &&
    vertices.has(cell(cells, 'id')) &&
    !tags.some((tag) => cell(cells, tag));
  const rows = grid.rows.filter(({ cells }) => !isVertex(cells));
  if (rows.length < grid.rows.length) {
    const count = countOf(grid.rows.length - rows.length, 'node');
    intake.warn(`passed over ${count} that only shape its ways. Query with "out center".`);
  }
  const own = grid.names.filter((name) => !/^((center\.)?(lon|lat)|nodes|members)$/.test(name));
  return {
    ...grid,
    names: ['lon', 'lat', ...own],
    rows: rows.map(({ cells, at }) => ({
      at,
      cells: [
        ...['lon', 'lat'].map((axis) => cell(cells, axis) || cell(cells, `center.${axis}`)),
        ...own.map((name) => cell(cells, name)),
      ],
    })),
  };
}
