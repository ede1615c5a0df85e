import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { usualColumns } from '../names.js';
import type { Row, Watch } from '../row.js';
import type { Intake } from '../../tracks/intake.js';
import type { Axes } from './axes.js';

/**
 * Eastings start afresh in each UTM zone, so a track that crosses into another jumps 500 km.
 * Undefined unless the positions are planar, and a column seems to give their UTM zone.
 */
export function watchZones(
  names: readonly string[],
  axes: Axes,
  intake: Intake,
): Watch | undefined {
  const column = usualColumns(names, 'zone').at(0);
  if (axes.geographic || column === undefined) return undefined;
  if (!/utm|easting/i.test(names[column] + names[axes.x])) return undefined;
  let first = '';
  let lastLabel = '';
  let warned = false;
  const check = (row: Row): void => {
    const label = row.text(column);
    if (label === lastLabel || warned) return;
    lastLabel = label;
    // The letter after the number is a band of latitude, and all bands share one grid.
    const zone = /[1-9]\d?/.exec(label)?.[0] ?? first;
    first ||= zone;
    if (zone === first) return;
    warned = true;
    const remark = prose`the UTM zone changes from ${first} to ${quote(label)}, but x and y were all read in one system. Give ${option('lon')} and ${option('lat')}, or keep one zone with ${option('where')}.`;
    intake.warnOnce('several zones', remark, row.at);
  };
  return { column, check };
}
