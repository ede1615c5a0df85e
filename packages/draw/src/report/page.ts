// The script of the report. The build bundles it, with Leaflet, into one string.
import { mountMap, mountTables } from '../map.js';
import type { Scene } from '../scene/scene.js';

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

const scene = JSON.parse(byId('scene').textContent) as Scene;
mountTables(byId('tables'), scene, mountMap(byId('map'), scene));
