type Ring = number[][];

/** Twice the area, positive if the ring runs anticlockwise, and the centre of that area. */
export function measureRing(ring: Ring): { area: number; center: number[] } {
  // Offsets from a corner keep the digits that large coordinates would cancel.
  const [x0, y0] = ring[0];
  let [area, x, y] = [0, 0, 0];
  for (let i = 2; i < ring.length; i++) {
    const [ax, ay] = [ring[i - 1][0] - x0, ring[i - 1][1] - y0];
    const [bx, by] = [ring[i][0] - x0, ring[i][1] - y0];
    const triangle = ax * by - ay * bx;
    area += triangle;
    x += (triangle * (ax + bx)) / 3;
    y += (triangle * (ay + by)) / 3;
  }
  return { area, center: area === 0 ? [x0, y0] : [x0 + x / area, y0 + y / area] };
}

/**
 * Sorts a Shapefile's rings into polygons. A hole runs anticlockwise, and belongs to the smallest
 * clockwise ring around it. One that lies in none is a polygon that was drawn the wrong way round.
 */
export function polygonsOfRings(rings: readonly Ring[]): Ring[][] {
  const measured = rings
    .filter((ring) => ring.length > 0)
    .map((ring) => ({ ring, area: measureRing(ring).area }));
  const outers = measured
    .filter(({ area }) => area <= 0)
    .sort((a, b) => b.area - a.area)
    .map(({ ring, area }) => ({ rings: [ring], size: -area }));
  const reversed: Ring[][] = [];
  for (const { ring, area } of measured.filter((one) => one.area > 0)) {
    // A hole may touch its outer ring at a corner, but not along a side.
    const probe = [0, 1].map((axis) => (ring[0][axis] + ring[1][axis]) / 2);
    const outer = outers.find(({ rings: [around], size }) => size > area && holds(around, probe));
    if (outer) outer.rings.push(ring);
    else reversed.push([ring]);
  }
  return [...outers.map((outer) => outer.rings), ...reversed];
}

function holds(ring: Ring, [x, y]: number[]): boolean {
  let inside = false;
  for (let i = 0, last = ring.length - 1; i < ring.length; last = i++) {
    const [[ax, ay], [bx, by]] = [ring[last], ring[i]];
    if (ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay)) inside = !inside;
  }
  return inside;
}
