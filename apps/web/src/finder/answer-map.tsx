import type { Scene } from '@tmtb/draw';
import { mountMap, mountTables, type MapView } from '@tmtb/draw/map';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { DrawingBar } from './drawing-bar.js';
import { drawing } from './state.js';

interface Props {
  readonly scene: Scene;
  /** Where the tables go that are linked to the map. */
  readonly tables: RefObject<HTMLElement | null>;
}

/** One map outlives each answer, and so keeps its layers and its view. */
export function AnswerMap({ scene, tables }: Props): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<MapView>();
  const shown = useRef(scene);
  useLayoutEffect(() => {
    const mounted = mountMap(holder.current as HTMLElement, scene);
    setView(mounted);
    return () => mounted.remove();
  }, []);
  useLayoutEffect(() => {
    if (!view || !tables.current) return undefined;
    if (shown.current !== scene) view.update((shown.current = scene));
    return mountTables(tables.current, scene, view);
  }, [view, scene]);
  return (
    <div class={scene.timeline ? 'map with-timeline' : 'map'}>
      {view && drawing.value && (
        <DrawingBar key={drawing.value} setting={drawing.value} view={view} scene={scene} />
      )}
      <div class="drawn" ref={holder} />
      {scene.notes.length > 0 && <p class="hint">{scene.notes.join(' ')}</p>}
    </div>
  );
}
