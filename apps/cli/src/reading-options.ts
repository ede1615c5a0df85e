import { Option, type Command } from 'commander';
import { parseCondition } from './condition.js';
import { parseIds } from './option-values.js';

export function addReadingOptions(program: Command): void {
  addColumnOptions(program);
  const dateOrder = new Option('--date-order <order>', 'what comes first in 01/02/2024');
  const decimalMark = new Option('--decimal-mark <mark>', 'the decimal mark of x, y and z');
  program
    .optionsGroup('Reading:')
    .option('--only <ids>', 'use just these tracks, as a,b,c', parseIds)
    .option(
      '--where <column=value>',
      'use just the rows that match; may be repeated',
      parseCondition,
    )
    .option('--crs <code>', 'the coordinate system of x and y, as EPSG:27700')
    .option('--time-zone <zone>', 'for times that name none, as Europe/Lisbon or +02:00')
    .addOption(dateOrder.choices(['dmy', 'mdy']))
    .addOption(decimalMark.choices(['comma', 'point']))
    .option('--keep-outliers', 'keep rows marked as outliers or not visible')
    .option('--keep-zeros', 'keep fixes at longitude 0, latitude 0');
}

function addColumnOptions(program: Command): void {
  program
    .optionsGroup('Columns, by name or 1-based number:')
    .option('--id <column>', 'which track a row belongs to; or several, as a,b')
    .option('--time <column>', 'when; or two columns, as date,time')
    .option('--lon <column>', 'longitude in degrees (WGS84)')
    .option('--lat <column>', 'latitude in degrees (WGS84)')
    .option('--x <column>', 'planar x, in any unit')
    .option('--y <column>', 'planar y, in the same unit')
    .option('--z <column>', 'a third coordinate; with --lon, height in metres');
}
