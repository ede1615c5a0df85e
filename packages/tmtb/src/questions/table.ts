import { at } from './at.js';
import { reach } from './reach/reach.js';
import { controls } from './controls.js';
import { places } from './places/places.js';
import { sites } from './sites.js';
import { skip } from './skip.js';
import { time } from './time/time.js';

/**
 * In the order of the help, the page and the report. Its type is inferred, and so names each
 * question's options: that is how the published types reach the keys that the question declares.
 */
export const QUESTIONS = [time, at, reach, skip, sites, places, controls] as const;
