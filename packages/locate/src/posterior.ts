// From likelihoods to the chance that the source lies in each cell.
import { blur2, extent, sum } from 'd3-array';
import { CELLS } from './exposure.js';
import type { Ground } from './ground.js';
import { FINER, type Block, type Survey } from './survey.js';
import { blurFor } from './trust.js';

/** The least likely blocks are left out, up to this share of all the chance. */
const LEFT_OUT = 1e-3;
/** Cells are merged until all the sheets together have no more than this. After a stop, there is time for fewer. */
const MOST_CELLS = { usual: 250_000, hurried: 25_000 };
/** Where a boundary crosses the map, cells are split up to this many, so that the outline follows it. */
const CELLS_AT_A_BOUNDARY = 100_000;

/** Cells of the frame, row by row from the south-west. Those at the edges hold nothing. */
export interface Sheet {
  readonly west: number;
  readonly south: number;
  readonly columns: number;
  readonly rows: number;
  /** The chance for each unit of true area. */
  readonly densities: Float64Array;
}

export interface Posterior {
  /** The side of a cell. All sheets lie on one lattice. */
  readonly step: number;
  /** Places far apart get a sheet each, so the ground between them costs nothing. */
  readonly sheets: readonly Sheet[];
  /** How far the cases usually stray where the source may be. */
  readonly straying: number;
  /** The standard deviation by which the map was blurred. */
  readonly blur: number;
  /** The power to which likelihoods were raised. */
  readonly trust: number;
  /** The log of those likelihoods, summed over all the ground. */
  readonly evidence: number;
}

interface Weighed extends Block {
  /** For each cell, its mass if the source may lie in all of it. */
  readonly wholes: Float64Array;
  readonly mass: number;
}

export function posteriorOf(
  ground: Ground,
  { blocks, best: peak, trust }: Survey,
  isHurried = false,
): Posterior {
  const all = blocks.map((block): Weighed => {
    const area = (block.side / block.across) ** 2 * ground.frame.stretchAt(block.south);
    const wholes = block.logs.map((log) => area * Math.exp(trust * (log - peak)));
    return { ...block, wholes, mass: sum(wholes, (whole, cell) => whole * block.allowed[cell]) };
  });
  const total = sum(all, ({ mass }) => mass);
  let least = 0;
  const kept = all
    .sort((a, b) => a.mass - b.mass)
    .filter(({ mass }) => (least += mass) > LEFT_OUT * total);
  const strayed = sum(kept, ({ wholes, allowed, straying }) =>
    sum(wholes, (whole, cell) => whole * allowed[cell] * Math.sqrt(straying[cell])),
  );
  const blur = blurFor(strayed / total, ground.reach);

  const side = ground.tileSide / FINER;
  const margin = 4 * blur;
  const clusters = clustersOf(kept, 2 * margin + 2 * side);
  const boxes = clusters.map((cluster) => {
    const [west = 0, east = 0] = extent(cluster, (block) => block.west);
    const [south = 0, north = 0] = extent(cluster, (block) => block.south);
    const wide = margin / Math.min(...[south, north].map((y) => ground.frame.stretchAt(y)));
    return [west - wide, south - margin, east + side + wide, north + side + margin];
  });
  const covered = sum(boxes, ([west, south, east, north]) => (east - west) * (north - south));
  let step = side / CELLS;
  const isSplit = !isHurried && kept.some(({ allowed }) => allowed.some((share) => share < 1));
  while (isSplit && (4 * covered) / step ** 2 <= CELLS_AT_A_BOUNDARY) step /= 2;
  while (covered / step ** 2 > MOST_CELLS[isHurried ? 'hurried' : 'usual']) step *= 2;

  const sheets = clusters.map((cluster, i) => sheetOf(ground, cluster, boxes[i], step, blur));
  const left = sum(sheets, (sheet) => sum(sheet.densities));
  for (const { densities, columns, south } of sheets) {
    densities.forEach((mass, cell) => {
      const stretch = ground.frame.stretchAt(south + (Math.floor(cell / columns) + 0.5) * step);
      densities[cell] = mass / left / (stretch * step ** 2);
    });
  }
  return {
    step,
    sheets,
    straying: strayed / total,
    blur,
    trust,
    evidence: trust * peak + Math.log(total),
  };
}

/** Blocks within `gap` of one another are in one cluster. */
function clustersOf(blocks: readonly Weighed[], gap: number): Weighed[][] {
  const bins = new Map<string, Weighed[]>();
  for (const block of blocks) {
    const key = `${Math.floor(block.west / gap)},${Math.floor(block.south / gap)}`;
    if (!bins.get(key)?.push(block)) bins.set(key, [block]);
  }
  const clusters: Weighed[][] = [];
  for (const start of bins.keys()) {
    const found: Weighed[][] = [];
    for (const keys = [start]; keys.length > 0;) {
      const key = keys.pop() as string;
      const bin = bins.get(key);
      if (!bin) continue;
      bins.delete(key);
      found.push(bin);
      const [x, y] = key.split(',').map(Number);
      for (let i = 0; i < 9; i++) keys.push(`${x + (i % 3) - 1},${y + Math.floor(i / 3) - 1}`);
    }
    clusters.push(found.flat());
  }
  return clusters;
}

/** Its cells hold masses, not yet densities. */
function sheetOf(
  ground: Ground,
  blocks: readonly Weighed[],
  box: readonly number[],
  step: number,
  blur: number,
): Sheet {
  const [west, south] = [box[0], box[1]].map((edge) => (Math.floor(edge / step) - 1) * step);
  const [columns, rows] = [box[2] - west, box[3] - south].map((size) => Math.ceil(size / step) + 1);
  const shares = sharesIn(ground, { west, south, columns, rows }, step);
  const masses = new Float64Array(columns * rows);
  for (const block of blocks) {
    // A cell that is larger than the sheet's is shared out.
    const parts = Math.max(1, Math.round(block.side / block.across / step));
    const across = parts * block.across;
    for (let y = 0; y < across; y++) {
      const row = Math.floor((block.south + ((y + 0.5) * block.side) / across - south) / step);
      for (let x = 0; x < across; x++) {
        const column = Math.floor((block.west + ((x + 0.5) * block.side) / across - west) / step);
        const cell = Math.floor(y / parts) * block.across + Math.floor(x / parts);
        const at = row * columns + column;
        // The finer of the two lattices knows better what is allowed.
        const share = parts > 1 ? shares[at] : block.allowed[cell];
        masses[at] += (share * block.wholes[cell]) / parts ** 2;
      }
    }
  }
  const stretch = ground.frame.stretchAt(south + (rows * step) / 2);
  const room = shares.slice();
  for (const data of [masses, room])
    blur2(
      { data, width: columns, height: rows },
      boxRadius(blur / stretch / step),
      boxRadius(blur / step),
    );
  // The blur is a mean over allowed ground alone, or a small pond would lose its chance to the shore.
  // Its running sums leave rounding errors just below zero.
  const densities = shares.map(
    (share, at) => share && Math.max(0, (share * masses[at]) / room[at]),
  );
  return { west, south, columns, rows, densities };
}

/** For each cell of a sheet, the share of it in which the source may lie. */
function sharesIn(
  ground: Ground,
  { west, south, columns, rows }: Omit<Sheet, 'densities'>,
  step: number,
): Float64Array {
  const shares = new Float64Array(columns * rows);
  for (let row = 0; row < rows; row += CELLS) {
    for (let column = 0; column < columns; column += CELLS) {
      const square = { west: west + column * step, south: south + row * step, side: CELLS * step };
      ground.allowedIn(square).forEach((share, cell) => {
        const [x, y] = [column + (cell % CELLS), row + Math.floor(cell / CELLS)];
        if (x < columns && y < rows) shares[y * columns + x] = share;
      });
    }
  }
  return shares;
}

/** That of a box which gives this deviation in three passes. A fraction weighs the next cell on each side. */
function boxRadius(deviation: number): number {
  // With a whole radius r, the variance is r (r + 1).
  const whole = Math.floor(Math.sqrt(deviation ** 2 + 0.25) - 0.5);
  const lacking = deviation ** 2 - whole * (whole + 1);
  return whole + ((whole + 0.5) * lacking) / (3 * (whole + 1) ** 2 - deviation ** 2);
}
