/** The colours of every map and figure. */
export const COLORS = {
  /**
   * The first nine are Paul Tol's "muted" scheme, which colour-blind readers can tell apart,
   * strongest first. No more than about nine can be, so the rest only differ for other readers.
   */
  tracks: [
    '#332288',
    '#cc6677',
    '#117733',
    '#aa4499',
    '#999933',
    '#44aa99',
    '#882255',
    '#88ccee',
    '#ddcc77',
    '#ee7733',
    '#6b4423',
    '#cc3311',
    '#66bb33',
    '#9977dd',
    '#115566',
    '#ee99cc',
  ],
  /** Tracks too many to tell apart. */
  crowd: '#7d8791',
  case: '#cc3311',
  control: '#0077bb',
  /** Hundreds of lines on one road add up to no more than this, so the cases still stand out. */
  distantControl: '#74add1',
  ink: '#111111',
  paper: '#ffffff',
  land: '#f7f5ee',
  sea: '#e2edf5',
  coast: '#97a8b4',
  avoid: '#b2502d',
  within: '#1f6fb2',
  near: '#e08a00',
  contour: '#3f1d78',
  known: '#00695c',
  /** For the user's own layers, which must not draw the eye from the tracks. */
  layers: ['#a39584', '#6fa3c7', '#8fb080', '#b49bb8'],
  sausage: '#ddaa33',
} as const;

/** For the shading, from the smallest radius to the largest. They differ in lightness. */
export const SHADES = ['#cc4c02', '#f07818', '#fea634', '#fece65', '#fee99f', '#fff8d0'];

/** For contours, from the smallest region to the largest. No track of a case or a control is near them in hue. */
export const CONTOUR_SHADES = ['#54278f', '#8465c0', '#a58fd6', '#cdbfee'];

/** Black or white, whichever can be read on a colour such as #88ccee. */
export function textOn(color: string = COLORS.ink): string {
  const [red, green, blue] = channelsOf(color);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? COLORS.ink : COLORS.paper;
}

export function channelsOf(color: string): number[] {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}
