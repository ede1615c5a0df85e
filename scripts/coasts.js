// Turns Natural Earth's coasts into the form in which @tmtb/draw's scene/land.ts reads them.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const fromDraw = createRequire(new URL('../packages/draw/', import.meta.url));
const { feature } = fromDraw('topojson-client');
const { geoArea } = await import(pathToFileURL(fromDraw.resolve('d3-geo')).href);

/**
 * TopoJSON has an array for each point, which takes longer to parse than a map takes to draw. Here
 * a ring is one array: the steps east and north from each point to the next, in cells of the grid.
 * @param {string} topoJson
 * @returns {string}
 */
export function packCoasts(topoJson) {
  const topology = JSON.parse(topoJson);
  const { scale, translate } = topology.transform;
  /** @type {(ring: number[][]) => number[]} */
  const stepsOf = (ring) => {
    const steps = [];
    const last = [0, 0];
    for (const point of ring) {
      for (const axis of [0, 1]) {
        const cell = Math.round((point[axis] - translate[axis]) / scale[axis]);
        steps.push(cell - last[axis]);
        last[axis] = cell;
      }
    }
    return steps;
  };
  /** @type {{ features: { geometry: { coordinates: number[][][][] } }[] }} */
  const { features } = feature(topology, topology.objects.land);
  const polygons = features
    .flatMap(({ geometry }) => geometry.coordinates)
    // Rounding has turned a few islets inside out, and each would cover the sea.
    .filter((coordinates) => geoArea({ type: 'Polygon', coordinates }) < 2 * Math.PI)
    .map((rings) => rings.map(stepsOf));
  return JSON.stringify({ scale, translate, polygons });
}
