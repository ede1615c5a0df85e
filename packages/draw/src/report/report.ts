import { escapeMarkup } from '@tmtb/core/internal';
import landLicence from 'embedded:land-licence';
import script from 'embedded:report-script';
import scriptHash from 'embedded:report-script-hash';
import styles from 'embedded:report-styles';
import stylesHash from 'embedded:report-styles-hash';
import {
  describeCounts,
  describeCenter,
  describeSubject,
  notesOf,
  sentencesOf,
} from '../look/words.js';
import type { Scene } from '../scene/scene.js';

/** One HTML page with the map and the tables. The browser lets it fetch nothing but street tiles. */
export function htmlReport(scene: Scene): string {
  const { title, words, unit, warnings, projection } = scene;
  const units = unit === 'm' ? '' : ' <small>in the units of the input</small>';
  const sentences = sentencesOf(scene).map((sentence) => `${sentence}.`);
  const policy = [
    `default-src 'none'`,
    `script-src '${scriptHash}'`,
    `style-src '${stylesHash}'`,
    `img-src data:${projection.kind === 'mercator' ? ` ${scene.tiles.origin}` : ''}`,
    `base-uri 'none'`,
    `form-action 'none'`,
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup([title, words.headline].filter(Boolean).join(': '))}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<main>
${paragraphs('quiet', [describeSubject(scene)])}
<h1 class="${words.isRadius ? '' : 'sentence'}">${escapeMarkup(words.headline)}${words.isRadius ? units : ''}</h1>
${paragraphs('', [...describeCenter(scene), `${describeCounts(scene)}.`])}
${paragraphs('', sentences)}
${paragraphs('warning', warnings)}
<noscript><p class="warning">The map and the tables need JavaScript.</p></noscript>
<div id="tables"></div>
${paragraphs('quiet', notesOf(scene))}
</main>
<div id="map"></div>
<script id="scene" type="application/json">${JSON.stringify(scene).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
${scene.land.length > 0 ? `<!-- Coasts: Natural Earth (public domain), from ${landLicence}-->\n` : ''}</body>
</html>
`;
}

function paragraphs(kind: string, texts: readonly string[]): string {
  return texts.map((text) => `<p class="${kind}">${escapeMarkup(text)}</p>`).join('\n');
}
