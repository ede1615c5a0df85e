import { formatDuration, formatTime } from '@tmtb/geom/internal';
import { describeLength, describePlace } from '../look/words.js';
import type { Scene, SceneTrack } from '../scene/scene.js';
import { element } from './dom.js';

/** Where and when a track comes closest. Leaflet would read a string as markup, so this is a node. */
export function touchCard(scene: Scene, { id, role, touch }: SceneTrack): HTMLElement {
  const lines = [
    `${describeLength(scene, touch.distance)} from the centre${role === 'other' ? '' : ` (${role})`}`,
    touch.time === undefined ? '' : `${formatTime(touch.time)} UTC`,
    touch.gap ? `between fixes ${formatDuration(touch.gap)} apart` : '',
    describePlace(scene, touch.point),
  ];
  return element(
    'div',
    'tmtb-card',
    element('strong', '', element('bdi', '', id)),
    ...lines.filter(Boolean).map((line) => element('div', '', line)),
  );
}
