import { listZip } from '../archives/zip-directory.js';
import { unzipEntry } from '../archives/zip-entry.js';
import { Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';
import type { Opened } from './formats.js';

/** A zip archive, which is also what a KMZ, a GTFS feed and an Excel workbook are. */
export async function readZip(file: Opened, origin: Origin, collector: Collector): Promise<void> {
  const zip = await file.seekable();
  const entries = await listZip(zip, origin);
  const unpackedSize = entries.reduce((sum, { size }) => sum + size, 0);
  file.allowance.spend(unpackedSize, origin);

  const holds = (wanted: string): boolean => entries.some(({ path }) => path === wanted);
  if (holds('xl/workbook.xml')) {
    return (await import('./xlsx.js')).readXlsx(zip, entries, origin, collector);
  }
  if (holds('[Content_Types].xml') || holds('mimetype')) {
    throw origin.noTracks(
      'this is a spreadsheet or office file other than xlsx, which cannot be read. Save it as xlsx or CSV.',
    );
  }
  const files = entries.filter(({ isLink }) => !isLink);
  await file.unpack(
    files.map((entry) => {
      const name = `${origin.file}/${entry.path}`;
      return { name, bytes: unzipEntry(zip, entry, new Origin(name)) };
    }),
  );
}
