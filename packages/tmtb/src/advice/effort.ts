/** Nobody asked for advice, so each search for it gets only a fraction of a second's boxes. */
export const ADVICE_BOXES = 2000;

/** Beyond this the search cannot settle anything with so few. */
export const MOST_DIMENSIONS = 3;
