import { countOf, formatCoordinate, formatDegrees, formatLength } from '@tmtb/core/internal';
import type { Point } from '@tmtb/geom/internal';
import type { Scene, SceneTrack } from '../scene/scene.js';

export function describeLength({ unit, resolution }: Scene, length: number): string {
  return formatLength(length, unit, resolution);
}

/** A point in the input's coordinates, with enough digits to place it well within the ball. */
export function describePlace(scene: Scene, point: Point): string {
  const { sitesShareTracks, unit, resolution, anchor, near } = scene;
  const radius = ((sitesShareTracks || scene.contours) && near?.distance) || anchor.radius;
  if (unit === 'input')
    return point.map((value) => formatCoordinate(value, radius, resolution)).join(', ');
  const [longitude, latitude, ...height] = point;
  return [
    `${formatDegrees(Math.abs(latitude), radius, resolution)}°\u00a0${latitude < 0 ? 'S' : 'N'}`,
    `${formatDegrees(Math.abs(longitude), radius, resolution)}°\u00a0${longitude < 0 ? 'W' : 'E'}`,
    ...height.map((metres) => `${metres.toFixed(1)}\u00a0m high`),
  ].join(', ');
}

export function describeCounts({ counts }: Scene): string {
  return `${countOf(counts.tracks, 'track')}, ${countOf(counts.fixes, 'fix', 'fixes')}`;
}

/** Where the first site is, unless it is one of many or the facts say so already. */
export function describeCenter(scene: Scene): string[] {
  const { sitesShareTracks, words, sites } = scene;
  return sitesShareTracks || words.siteName
    ? []
    : [`Centre ${describePlace(scene, sites[0].center)}`];
}

export function sentencesOf({ words }: Scene): string[] {
  return words.facts.map(({ label, items }) => `${label}: ${items.join(', ')}`);
}

export function describeSubject({ words, title }: Scene): string {
  return [words.subject, title].filter(Boolean).join(' of ');
}

export function notesOf({ notes, hasEveryFix }: Scene, showsFixes = true): readonly string[] {
  const note = 'Close up, a busy track has dots only for the fixes nearest to its touch.';
  return showsFixes && !hasEveryFix ? [...notes, note] : notes;
}

/** Only a circle that stands alone goes without a number. */
export function isNumbered({ sitesShareTracks, sites }: Scene): boolean {
  return sitesShareTracks || sites.length > 1;
}

export function describeRole(
  { sites, contours }: Scene,
  { role, site, touch }: SceneTrack,
): string {
  if (site !== undefined) return `site ${sites[site].label}`;
  if (contours) return role.replace(/ (in|out)side/, ' likely $1');
  // With a stay or a meeting, a track may come inside and still not count.
  return touch.visits?.length ? role.replace('outside', 'not counted') : role;
}

/** A single letter is a symbol, such as p. */
export function capitalised(text: string): string {
  return text.replace(/^.(?=.)/, (first) => first.toUpperCase());
}

export function describeSiteRadius(scene: Scene, site: number): string {
  const { radius, unproven } = scene.sites[site];
  return describeLength(scene, radius) + (unproven ? ' (unproven)' : '');
}

/** A number without the noise that steps of a tenth leave in it. */
export function plainNumber(value: number): string {
  return String(Number(value.toPrecision(14))).replace('-', '−');
}

/** A length that is round already, and needs no more digits. */
export function describeRoundLength({ unit }: Scene, length: number): string {
  if (unit === 'input') return plainNumber(length);
  return length >= 1000 ? `${plainNumber(length / 1000)} km` : `${plainNumber(length)} m`;
}

/** The largest of 1, 2, 5, 10, 20 and so on, up or down, that is at most `most`. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1);
}

/** A bar of a round length, at most `room` pixels long. */
export function scaleBar(
  scene: Scene,
  lengthPerPixel: number,
  room: number,
): { pixels: number; label: string } {
  const length = roundStep(room * lengthPerPixel);
  return { pixels: length / lengthPerPixel, label: describeRoundLength(scene, length) };
}
