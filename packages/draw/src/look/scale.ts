import type { Scene } from '../scene/scene.js';
import { describeRoundLength } from './words.js';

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
