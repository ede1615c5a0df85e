import { FeatureSink } from '../../records/features/feature-sink.js';
import { toFeature } from '../../records/features/flatten.js';
import { prose } from '@tmtb/core/internal';
import { option } from '../../reading.js';
import { ColumnRow, hasInt96InUtc } from './column-row.js';
import { Decoder } from './decoder.js';
import { ParquetFixes } from './fixes.js';
import { findGeoColumn, type GeoColumn } from './geo-column.js';
import { ParquetFile } from './parquet-file.js';
import { partitionsOf } from './partitions.js';
import { namesAxes } from '../../records/table/axes.js';
import type { Intake } from '../../tracks/intake.js';
import type { Opened } from '../format.js';

/** Parquet and GeoParquet, one row group at a time. */
export async function readParquet({ seekable }: Opened, given: Intake): Promise<void> {
  const intake = given.counting('row');
  const file = await ParquetFile.open(await seekable(), intake);
  if (intake.options.timeZone !== undefined && hasInt96InUtc(file.metadata)) {
    const remark = prose`Spark and Hive store their INT96 times in UTC, so ${option('timeZone')} was not applied to them. If they are local times, write them as TIMESTAMP_NTZ or as text.`;
    intake.warnOnce('INT96', remark);
  }
  const geo = namesAxes(intake.options) ? undefined : findGeoColumn(file);
  await (geo ? readGeometries(file, geo, intake) : new ParquetFixes(file, intake).read());
}

async function readGeometries(
  file: ParquetFile,
  { column, frame, toGeometry }: GeoColumn,
  intake: Intake,
): Promise<void> {
  intake.readAs('GeoParquet');
  if (frame.crs) await intake.systems.load(frame.crs, intake);
  const sink = new FeatureSink(intake, frame);
  const row = new ColumnRow(file, partitionsOf(intake.file), true);
  const addRow = (): void => {
    const properties: Record<string, unknown> = {};
    row.names.forEach((name, other) => {
      const value = row.values[other]?.at(row.index);
      if (other !== column) properties[name] = Array.isArray(value) ? value : row.text(other);
    });
    const geometry = toGeometry(row.values[column]?.at(row.index));
    sink.add(toFeature({ geometry, properties }, row.at, intake));
  };
  const decoder = new Decoder(file, intake, column);
  for (const group of file.groups) {
    // The last values are let go before the next are decoded.
    row.values = [];
    row.values = await decoder.decode(group, group);
    for (let next = group.rowStart; next < group.rowEnd; next++) {
      row.moveTo(next, group.rowStart);
      addRow();
    }
  }
  sink.finish();
}
