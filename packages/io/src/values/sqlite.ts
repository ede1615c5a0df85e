// What SQLite's file format fixes, for the reader and the writer of GeoPackages alike.

export const FILE_HEADER_BYTES = 100;
export const PAGE_KIND = { branch: 5, indexLeaf: 10, leaf: 13 };
export const LINK_BYTES = 4;

/** How much of a record stays on its leaf. */
export function bytesOnPage(size: number, usable: number): number {
  const most = usable - 35;
  if (size <= most) return size;
  const least = Math.floor(((usable - 12) * 32) / 255) - 23;
  const fillingTheRest = least + ((size - least) % (usable - LINK_BYTES));
  return fillingTheRest <= most ? fillingTheRest : least;
}
