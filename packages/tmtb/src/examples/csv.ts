import { isoTime } from '@tmtb/core/internal';

const METRES_PER_DEGREE = 111_000;

/** Metres east and north of an example's origin. */
export type Place = readonly [east: number, north: number];

export interface Origin {
  readonly lon: number;
  readonly lat: number;
}

export function toDegrees({ lon, lat }: Origin, [east, north]: Place): Origin {
  const shrink = Math.cos((lat * Math.PI) / 180);
  return { lon: lon + east / (METRES_PER_DEGREE * shrink), lat: lat + north / METRES_PER_DEGREE };
}

/** The cells under `time,lon,lat`. */
export function cellsOf(origin: Origin, time: number, place: Place): string {
  const { lon, lat } = toDegrees(origin, place);
  return [isoTime(time), lon.toFixed(6), lat.toFixed(6)].join(',');
}

/** `van-01` for the first. */
export function numbered(stem: string, index: number): string {
  return `${stem}-${String(index + 1).padStart(2, '0')}`;
}
