import { wrapLongitude } from '@tmtb/earth/internal';
import { boundsOf, type Box, type Point } from '@tmtb/geom/internal';
import { fixesIn, shapesOf, type Shape } from '../look/shapes.js';
import { boxAround, longerSide } from '../scene/geometry.js';
import { fromSheet, placeOnSheet, unitLengthAt } from '../scene/projection.js';
import type { Scene, SceneVisit } from '../scene/scene.js';
import { Backdrop } from './backdrop.js';
import { Controls } from './controls.js';
import { adoptStyles, element } from './dom.js';
import { draftShapes, type Draft } from './draft.js';
import { touchCard, trackHighlight, visitHighlight } from './highlight.js';
import { pixelsPerUnit, shapeLayer, sheetCrs, toBounds, toLatLng } from './sheet.js';
import { SiteMarkers } from './site-markers.js';
import { TimelinePanel } from './timeline.js';
import L from 'leaflet';

/** In units of the sheet, which on the Earth are about degrees. */
const WIDE_REACH = 10;

/** A map on a page. Tracks and sites are given by their position in the scene. */
export interface MapView {
  /**
   * Draws another scene. A view of all tracks or of a site follows them. One that the user has
   * moved stays, unless it would show nothing.
   */
  update(scene: Scene): void;
  /** Highlights a track and shows its touch, or with nothing, no track. */
  select(track: number | undefined): void;
  /** Returns a function that removes the listener. */
  onSelect(listener: (track: number | undefined) => void): () => void;
  /**
   * Sends each click to the listener, as a point in the tracks' coordinates, instead of choosing a
   * track. Returns a function that ends this.
   */
  onPick(listener: (point: [number, number]) => void): () => void;
  /** Shows what the user is drawing, until the next call. It outlasts `update`. */
  showDraft(draft: Draft): void;
  showSite(site: number): void;
  showAll(): void;
  remove(): void;
}

/** Pixels of room around what is shown, and for the controls: beside it, or else above. */
const PADDING = 24;
const CONTROLS_WIDTH = 210;
const CONTROLS_HEIGHT = 80;
/** A close-up reaches this many radii from the centre. */
const CLOSE_UP = 1.3;
/** Pixels. Zooming in stops where the ball's radius, or else the whole scene, is this large. */
const LARGEST = { radius: 20_000, scene: 5e6 };
/** Makes Leaflet place everything anew, as it must on another sheet. Its types omit `reset`. */
const AFRESH = { animate: false, reset: true };

/** Fills `container`, which needs a height, with an interactive map and any timeline. It makes no request by itself. */
export function mountMap(container: HTMLElement, scene: Scene): MapView {
  adoptStyles();
  return new LeafletView(container, scene);
}

class LeafletView implements MapView {
  private readonly leaflet: L.Map;
  private readonly root = element('div', 'tmtb-map');
  private readonly timeline = new TimelinePanel(this);
  private readonly frame = element('div', 'tmtb-frame', this.root, this.timeline.root);
  private readonly renderer = L.canvas({ padding: 0.3, tolerance: 4 });
  /** Fixes come and go with the view, and must stay under what is chosen. */
  private readonly topRenderer = L.canvas({ padding: 0.3, pane: 'chosen' });
  private readonly drawing = L.layerGroup();
  private readonly fixes = L.layerGroup();
  private readonly highlight = L.layerGroup();
  private readonly drafted = L.layerGroup();
  private readonly backdrop: Backdrop;
  private readonly controls: Controls;
  private readonly resizes: ResizeObserver;
  private readonly listeners = new Set<(track: number | undefined) => void>();
  private readonly pickers = new Set<(point: [number, number]) => void>();
  private draft: Draft = {};
  private readonly markers: SiteMarkers;
  private selected?: number;
  /** What the view is fitted to, until the user moves it: all tracks, or a site. */
  private fitted?: 'all' | number;

  constructor(
    container: HTMLElement,
    private scene: Scene,
  ) {
    container.append(this.frame);
    this.root.setAttribute('role', 'region');
    this.root.setAttribute('aria-label', 'Map of the tracks and the answer');
    const map = L.map(this.root, { crs: sheetCrs(scene), zoomSnap: 0.25, minZoom: -2 });
    this.leaflet = map;
    // Leaflet would round every point to a whole pixel, which makes a circle wobble.
    map.latLngToLayerPoint = (point) => map.project(point).subtract(map.getPixelOrigin());
    Object.assign(map.createPane('chosen').style, { zIndex: '450', pointerEvents: 'none' });
    this.backdrop = new Backdrop(map);
    this.controls = new Controls(map, this.backdrop, this);
    this.markers = new SiteMarkers(map, (site) => this.showSite(site));
    this.showAll();
    for (const group of [this.drawing, this.fixes, this.highlight, this.drafted])
      map.addLayer(group);
    this.update(scene);
    map.on('movestart', () => (this.fitted = undefined));
    map.on('moveend', () => this.refresh()).on('click', ({ latlng }) => this.click(latlng));

    this.resizes = new ResizeObserver(() => {
      map.invalidateSize();
      this.timeline.resize();
      this.refit();
    });
    this.resizes.observe(this.root);
  }

  update(scene: Scene): void {
    const { leaflet, fitted } = this;
    const view = fitted === undefined ? this.viewIn(scene) : undefined;
    this.scene = scene;
    this.markers.clear();
    this.drawing.clearLayers();
    this.select(undefined);
    this.timeline.load(scene);
    leaflet.invalidateSize();
    leaflet.options.crs = sheetCrs(scene);
    leaflet.attributionControl.setPrefix(
      scene.land.length > 0 ? 'Leaflet | Natural Earth' : 'Leaflet',
    );
    const closest = Math.max(
      LARGEST.radius / scene.anchor.reach,
      LARGEST.scene / longerSide(scene.bounds),
    );
    const zoomFor = (scale: number): number => Math.log2(scale / pixelsPerUnit(leaflet, 0));
    // Not setMaxZoom, which would start an animation.
    leaflet.options.maxZoom = Math.ceil(zoomFor(closest));
    this.backdrop.load(scene);
    this.controls.load(scene);
    if (view) leaflet.setView(toLatLng(view.at), zoomFor(view.scale), AFRESH);
    else {
      leaflet.setView(toLatLng(scene.anchor.at), 0, AFRESH);
      this.fitted = fitted ?? 'all';
      this.refit();
    }
    for (const shape of shapesOf(scene)) this.drawing.addLayer(this.layerOf(shape));
    this.markers.load(scene);
    this.showDraft(this.draft);
    this.refresh();
  }

  select(index: number | undefined): void {
    const track = index === undefined ? undefined : this.scene.tracks[index];
    this.choose(track && index, track ? trackHighlight(this.scene, track, this.topRenderer) : []);
    if (!track) return;
    this.leaflet.panInside(toLatLng(track.at), {
      paddingTopLeft: [120, 120],
      paddingBottomRight: [120 + this.controlsWidth(), PADDING],
    });
  }

  showVisit(index: number, visit: SceneVisit): void {
    const track = this.scene.tracks[index];
    const { at, reach } = this.scene.sites[track.site ?? 0];
    // With room for the card, which hangs under the circle.
    const circle = boxAround(at, 1.5 * CLOSE_UP * reach);
    this.show(boundsOf([...circle, ...visit.dots]));
    this.fitted = undefined;
    this.choose(
      index,
      visitHighlight(track, visit, [at[0], at[1] - reach], this.topRenderer),
      visit,
    );
  }

  onSelect(listener: (track: number | undefined) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  onPick(listener: (point: [number, number]) => void): () => void {
    this.pickers.add(listener);
    this.setPicking(true);
    return () => {
      this.pickers.delete(listener);
      this.setPicking(this.pickers.size > 0);
    };
  }

  showDraft(draft: Draft): void {
    this.draft = draft;
    this.drafted.clearLayers();
    for (const shape of draftShapes(draft, this.scene.projection))
      this.drafted.addLayer(shapeLayer(shape, this.topRenderer));
  }

  showSite(site: number): void {
    if (site >= this.scene.sites.length) return this.showAll();
    const { at, reach, outline } = this.scene.sites[site];
    const box = boundsOf(outline.flat());
    // A ball of half the Earth has no surroundings, and is far from round.
    this.show(
      reach > WIDE_REACH && this.scene.unit === 'm' ? box : boxAround(at, CLOSE_UP * reach),
    );
    this.fitted = site;
  }

  showAll(): void {
    this.show(this.scene.bounds);
    this.fitted = 'all';
  }

  remove(): void {
    this.resizes.disconnect();
    this.leaflet.remove();
    this.frame.remove();
  }

  refresh(): void {
    const { scene, leaflet } = this;
    const scale = pixelsPerUnit(leaflet);
    const { lng, lat } = leaflet.getCenter();
    const lengthPerPixel = unitLengthAt(scene.projection, [lng, lat]) / scale;
    const seen = leaflet.getBounds();
    const view: Box = [seen.getWest(), seen.getSouth(), seen.getEast(), seen.getNorth()];
    const fixes = fixesIn(scene, view);
    this.fixes.clearLayers().addLayer(shapeLayer(fixes, this.renderer));
    this.backdrop.refresh(scene, view, lengthPerPixel);
    const inView = { marks: [this.markers.refresh(scene)], hasFixes: fixes.lines.length > 0 };
    this.controls.refresh(scene, inView, lengthPerPixel);
  }

  private choose(track: number | undefined, layers: readonly L.Layer[], visit?: SceneVisit): void {
    this.selected = track;
    this.highlight.clearLayers();
    for (const layer of layers) this.highlight.addLayer(layer);
    this.timeline.mark(track, visit);
    for (const listener of this.listeners) listener(track);
  }

  private setPicking(isOn: boolean): void {
    this.root.classList.toggle('tmtb-picking', isOn);
    // Two quick clicks are two corners.
    this.leaflet.doubleClickZoom[isOn ? 'disable' : 'enable']();
  }

  private click({ lng, lat }: L.LatLng): void {
    if (this.pickers.size === 0) return this.select(undefined);
    const [x, y] = fromSheet(this.scene.projection, [lng, lat]);
    for (const picker of [...this.pickers])
      picker([this.scene.unit === 'm' ? wrapLongitude(x) : x, y]);
  }

  private refit(): void {
    if (this.fitted === 'all') this.showAll();
    else if (this.fitted !== undefined)
      this.showSite(this.fitted < this.scene.sites.length ? this.fitted : 0);
  }

  /** The present view on the sheet of another scene, if it shows a site of that. */
  private viewIn({ projection, sites }: Scene): { at: Point; scale: number } | undefined {
    const { leaflet, scene } = this;
    if (projection.kind !== scene.projection.kind) return undefined;
    const { lng, lat } = leaflet.getCenter();
    const at = placeOnSheet(projection, fromSheet(scene.projection, [lng, lat]));
    const scale = pixelsPerUnit(leaflet);
    const { x, y } = leaflet.getSize();
    const seen = toBounds(boxAround(at, Math.min(x, y) / 2 / scale));
    return sites.some(({ at: [x, y] }) => seen.contains([y, x])) ? { at, scale } : undefined;
  }

  private controlsWidth(): number {
    return this.leaflet.getSize().x > 3 * CONTROLS_WIDTH ? CONTROLS_WIDTH : 0;
  }

  private show(box: Box): void {
    const { x, y } = this.leaflet.getSize();
    // Leaflet finds no zoom for a map that is smaller than its padding.
    if (Math.min(x, y) <= 2 * PADDING)
      return void this.leaflet.setView(toBounds(box).getCenter(), 0);
    const isAbove = this.controlsWidth() === 0 && y > 4 * CONTROLS_HEIGHT;
    this.leaflet.fitBounds(toBounds(box), {
      paddingTopLeft: [PADDING, PADDING + (isAbove ? CONTROLS_HEIGHT : 0)],
      paddingBottomRight: [PADDING + this.controlsWidth(), PADDING],
      animate: false,
    });
  }

  private layerOf(shape: Shape): L.Layer {
    const layer = shapeLayer(shape, this.renderer);
    const { track: index, name } = shape;
    if (name !== undefined) return layer.bindTooltip(() => element('bdi', '', name));
    if (index === undefined) return layer;
    const track = this.scene.tracks[index];
    const label = (): HTMLElement =>
      shape.lines[0] === track.at ? touchCard(this.scene, track) : element('bdi', '', track.id);
    return layer.bindTooltip(label, { sticky: true }).on('mouseover click', ({ type }) => {
      if (type === 'click') this.select(index);
      // The chosen track has its card already.
      if (index === this.selected) layer.closeTooltip();
    });
  }
}
