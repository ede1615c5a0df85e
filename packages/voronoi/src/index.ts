export { InputError, type Ball, type PackedTracks, type TrackLists } from '@tmtb/geom';
export { ballFromDiagram, type DiagramBall, type Location } from './ball.js';
export { farthestDiagram, type Diagram } from './diagram.js';
export type { BoundingBox, Drawing, DrawOptions, Projection } from './draw/drawing.js';
export type { Cell, Edge, Generator, Vertex } from './types.js';
