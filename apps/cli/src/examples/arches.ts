import { arches } from 'tmtb';

/** Beyond this many tracks, the printed figures leave some spare. */
const LAST_PRINTED = 23;

export interface ArchesOptions {
  readonly tracks: number;
  readonly repaired?: boolean;
}

/** Lemma 2's construction, with the tracks named as in the paper. */
export function archesCsv({ tracks, repaired }: ArchesOptions): string {
  const rows = arches(tracks, { repaired }).flatMap((track, i) =>
    track.map(([x, y]) => `T${i},${x},${y}\n`),
  );
  return `id,x,y\n${rows.join('')}`;
}

export function archesWarning({ tracks, repaired }: ArchesOptions): string | undefined {
  if (repaired || tracks <= LAST_PRINTED) return undefined;
  return `with the printed figures, not every track is essential beyond n = ${LAST_PRINTED}. Add --repaired.`;
}
