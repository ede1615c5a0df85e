export type { Ball, Point, TrackSet } from './data.js';
export { InputError, type InputErrorCode, type InputPlace } from './input-error.js';
export type { Report } from './report.js';
export type { Area, Result, SausageDrawing, Touch, Visit } from './result.js';
export type { Mention, Message } from './text/message.js';
export type { Contour, Surface, SurfaceSheet } from './surface.js';
