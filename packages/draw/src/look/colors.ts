/** The colours of every map and figure. */
export const COLORS = {
  /** Paul Tol's "muted" scheme, which colour-blind readers can tell apart, strongest first. */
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
  ],
  /** Tracks too many to tell apart. */
  crowd: '#7d8791',
  ink: '#111111',
  paper: '#ffffff',
  land: '#fafaf7',
  sea: '#e6eff5',
  coast: '#b4c0c8',
  avoid: '#b2502d',
  within: '#1f6fb2',
  sausage: '#ddaa33',
} as const;

/** For the shading, from the smallest radius to the largest. They differ in lightness. */
export const SHADES = ['#ec7014', '#fe9929', '#fec44f', '#fee391', '#fff3b8', '#fffbe0'];
