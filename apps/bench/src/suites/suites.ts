import type { Suite } from '../suite.js';
import { approx } from './approx.js';
import { archive } from './archive.js';
import { csv, start } from './command.js';
import { covers } from './cover.js';
import { coverage } from './coverage.js';
import { geos } from './geos.js';
import { hardShapes, questions } from './hard.js';
import { locating } from './locate.js';
import { enclose, lpTypeGrowth } from './lptype.js';
import { methods } from './methods.js';
import { power } from './power.js';
import { reading } from './reading.js';
import { realistic } from './realistic.js';
import { scaling } from './scaling.js';
import { scanning } from './scan.js';
import { stays } from './stays.js';
import { studies } from './studies.js';
import { voronoi } from './voronoi.js';
import { hundredMillion, walks } from './walks.js';

export const SUITES: Record<string, Suite> = {
  realistic,
  walks,
  huge: hundredMillion,
  scaling,
  hard: hardShapes,
  questions,
  stays,
  studies,
  scan: scanning,
  power,
  locate: locating,
  coverage,
  cover: covers,
  geos,
  reading,
  archive,
  csv,
  start,
  methods,
  enclose,
  lptype: lpTypeGrowth,
  voronoi,
  approx,
};
