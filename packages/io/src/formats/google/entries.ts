import { quote } from '../../origin.js';
import {
  cellText,
  isObject,
  membersOf,
  nestedText,
  type Members,
} from '../../records/features/flatten.js';
import type { Systems } from '../../tracks/systems.js';
import { MINUTE } from '../../values/time/calendar.js';

/** A position that an entry gives. What it lacks is NaN, and what is garbled is `unplaced`. */
export interface Sighting {
  readonly lon: number;
  readonly lat: number;
  readonly height: number;
  readonly time: number;
}

/** Gives the epoch milliseconds of a written time, or NaN. */
type TimeReader = (written: unknown) => number;

/** Android writes "50.2°, 10.1°" and the iPhone "geo:50.2,10.1". A wrong code page garbles the sign. */
const PLACE = /^(?:geo:)?(-?\d[\d.e-]*)\P{ASCII}{0,4}\s*,\s*(-?\d[\d.e-]*)\P{ASCII}{0,4}$/iu;
const NOWHERE = { lon: NaN, lat: NaN };

/** The positions in a Takeout record, a raw signal or a segment of the Timeline. */
export function sightingsIn(entry: Members, timeOf: TimeReader, systems: Systems): Sighting[] {
  const sighting = (place: unknown, time: number, height?: unknown): Sighting => ({
    ...placeOf(place, systems),
    height: numberOf(height),
    time,
  });
  if ('latitudeE7' in entry) {
    const { timestamp, timestampMs, altitude } = entry;
    const lon = fromE7(entry.longitudeE7, systems);
    const lat = fromE7(entry.latitudeE7, systems);
    const time = timestamp === undefined ? numberOf(timestampMs) : timeOf(timestamp);
    return [{ lon, lat, height: numberOf(altitude), time }];
  }
  const { position, visit, activity, timelinePath } = entry;
  if (isObject(position)) {
    return [sighting(position, timeOf(position.timestamp), position.altitudeMeters)];
  }

  const [start, end] = [timeOf(entry.startTime), timeOf(entry.endTime)];
  const steps = Array.isArray(timelinePath) ? timelinePath.map(membersOf) : [];
  const path = steps.map(({ point, time, durationMinutesOffsetFromStartTime: minutes }) =>
    sighting(point, time === undefined ? start + numberOf(minutes) * MINUTE : timeOf(time)),
  );
  if (isObject(activity)) {
    return [sighting(activity.start, start), ...path, sighting(activity.end, end)];
  }
  if (!isObject(visit)) return path;
  const place = membersOf(visit.topCandidate).placeLocation;
  // The owner added this visit without saying when, so its times are made up.
  if (cellText(visit.isTimelessVisit) === 'true') return [sighting(place, NaN), ...path];
  return [sighting(place, start), ...path, sighting(place, end)];
}

/** 0 for a visit to a mall and 1 for one to a shop in it. NaN for an entry that is no visit. */
export function levelOf({ visit }: Members): number {
  return isObject(visit) ? numberOf(visit.hierarchyLevel) || 0 : NaN;
}

function placeOf(place: unknown, systems: Systems): { lon: number; lat: number } {
  const written = isObject(place) ? (place.latLng ?? place.LatLng) : place;
  const text = nestedText(written);
  if (text === '') return NOWHERE;
  const [, lat, lon] = (PLACE.exec(text) ?? []).map(Number);
  if (Number.isFinite(lat + lon)) return { lon, lat };
  const why = `${quote(text)} is not a latitude and a longitude. Mend or remove it.`;
  return { lon: systems.unplaced(why), lat: Infinity };
}

function fromE7(value: unknown, systems: Systems): number {
  if (value === null || value === undefined) return NaN;
  const count = numberOf(value);
  if (!Number.isInteger(count)) {
    const remark = `${quote(nestedText(value))} is not a whole number of ten-millionths of a degree. Mend or remove it.`;
    return systems.unplaced(remark);
  }
  // Some exports wrote negative numbers as unsigned ones of 32 bits.
  return (count >= 2 ** 31 && count < 2 ** 32 ? count - 2 ** 32 : count) / 1e7;
}

/** Many numbers are written as text. */
function numberOf(value: unknown): number {
  const number = Number(cellText(value) || NaN);
  return Number.isFinite(number) ? number : NaN;
}
