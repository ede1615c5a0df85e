import type { JSX } from 'preact';
import { download } from './actions.js';
import type { Extension } from './writers.js';

const TITLES: Record<Extension, string> = {
  html: 'Map report',
  svg: 'Figure',
  csv: 'Touches',
  geojson: 'For GIS',
  kml: 'For Google Earth',
  json: 'Whole answer',
};

export function Downloads({ geographic }: { geographic: boolean }): JSX.Element {
  // KML has no planar coordinates.
  const offered = (Object.keys(TITLES) as Extension[]).filter(
    (name) => geographic || name !== 'kml',
  );
  return (
    <section class="stack downloads">
      <h2>Download</h2>
      <div class="row">
        {offered.map((extension) => (
          <button key={extension} onClick={() => download(extension)}>
            {TITLES[extension]} <span class="hint">.{extension}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
