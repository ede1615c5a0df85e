import type { OptionKey } from 'tmtb/internal';
import { countOf } from '@tmtb/core/internal';
import type { Scene } from '@tmtb/draw';
import type { MapView } from '@tmtb/draw/map';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { add, change } from './actions.js';
import { controlOf, DRAWN } from './controls.js';
import { controlId } from './fields.js';
import { itemOf, type Item } from './input.js';
import { itemsIn } from './settings.js';
import { drawing, goal, settings } from './state.js';

interface Props {
  readonly setting: OptionKey;
  readonly view: MapView;
  readonly scene: Scene;
}

type Corner = readonly number[];

/** A click is good to this share of the map at best, and further digits would only clutter. */
const FINEST_SHARE = 1e-5;

/** Collects clicks on the map. Nothing is asked until they are finished. */
export function DrawingBar({ setting, view, scene }: Props): JSX.Element {
  const [corners, setCorners] = useState<readonly Corner[]>([]);
  const bar = useRef<HTMLDivElement>(null);
  const isArea = DRAWN[setting] === 'area';
  useLayoutEffect(() => {
    const frame = bar.current?.parentElement;
    const map = frame?.querySelector<HTMLElement>('.tmtb-map');
    frame?.scrollIntoView({ block: 'nearest' });
    map?.focus({ preventScroll: true });
    const onKey = ({ key, target }: KeyboardEvent): void => {
      if (key === 'Escape') leave();
      if (key === 'Enter' && map && target === map) clickMiddle(map);
    };
    document.addEventListener('keydown', onKey);
    const stop = view.onPick((point) => setCorners((old) => [...old, rounded(point, scene)]));
    return () => {
      stop();
      view.showDraft({});
      document.removeEventListener('keydown', onKey);
    };
  }, [view]);
  useLayoutEffect(() => {
    view.showDraft(isArea ? { areas: [corners] } : { points: corners });
  }, [corners]);

  const leave = (): void => {
    drawing.value = undefined;
    document.getElementById(controlId(setting))?.focus({ preventScroll: true });
  };
  const finish = (): void => {
    leave();
    if (isArea) add(setting, areaFile(setting, corners));
    else
      change(setting, [...new Set([...(settings.value[setting] ?? []), ...corners.map(String)])]);
  };
  return (
    <div class="drawing-bar row" ref={bar} role="group" aria-label="Drawing">
      <p class="spread" role="status">
        <strong>{controlOf(goal.value, setting)?.label}:</strong> click{' '}
        {isArea ? 'each corner of the area' : 'each place'}, or move the map with the arrow keys and
        press Enter. You have {countOf(corners.length, isArea ? 'corner' : 'place')}.
      </p>
      <button disabled={corners.length === 0} onClick={() => setCorners(corners.slice(0, -1))}>
        Remove the last
      </button>
      <button onClick={leave}>Discard</button>
      <button class="primary" disabled={corners.length < (isArea ? 3 : 1)} onClick={finish}>
        Finish
      </button>
    </div>
  );
}

/** Where the cross is, while the map has the keyboard. */
function clickMiddle(map: HTMLElement): void {
  const { x, y, width, height } = map.getBoundingClientRect();
  map.dispatchEvent(new MouseEvent('click', { clientX: x + width / 2, clientY: y + height / 2 }));
}

function rounded(point: Corner, { bounds: [left, bottom, right, top], unit }: Scene): Corner {
  const step = FINEST_SHARE * Math.max(right - left, top - bottom);
  // Six decimals of a degree are about 10 cm.
  const decimals = unit === 'm' ? 6 : Math.min(100, Math.max(0, -Math.floor(Math.log10(step))));
  return point.map((value) => Number(value.toFixed(decimals)));
}

/** As a file, since that is how the command takes an area. */
function areaFile(setting: OptionKey, corners: readonly Corner[]): Item {
  const taken = new Set(itemsIn(settings.value).map(({ name }) => name));
  let number = 1;
  while (taken.has(`${setting}-${number}.geojson`)) number++;
  const polygon = { type: 'Polygon', coordinates: [[...corners, corners[0]]] };
  const blob = new Blob([JSON.stringify(polygon)], { type: 'application/geo+json' });
  return { ...itemOf({ name: `${setting}-${number}.geojson`, blob }), drawn: true };
}
