import type { Message } from './text/message.js';

/** One line of a report, such as "Dropped: 3 no position, 1 at 0,0". */
export interface Fact {
  readonly label: string;
  readonly items: readonly string[];
  /** Whether it may hold the id or a time of a track. */
  readonly personal?: boolean;
}

export interface Column {
  readonly heading: string;
  readonly cells: readonly string[];
  /** As for a fact. */
  readonly personal?: boolean;
}

/**
 * A result in words. The command, the page, maps and figures only lay it out.
 *
 * @opaque `explain` and its like make it, for the drawings and files of the same version.
 */
export interface Report {
  /** The answer in a sentence, if that is not the radius. */
  readonly headline?: string;
  /** What may be concluded, such as what has been proven. */
  readonly verdict: string;
  /** What was found: its place and size, or the number of sites. */
  readonly circle: readonly Fact[];
  /** What else was asked and found. Without it, an answer would seem to hold for all the data. */
  readonly findings: readonly Fact[];
  /** A table of counts, such as cases and controls inside and outside. */
  readonly counts?: readonly Column[];
  /** For a table of sites: what to show beside each site's radius and place, and its title. */
  readonly sites?: readonly Column[];
  readonly sitesTitle?: string;
  /** The title for a table of each track's visits, if the touches list them. */
  readonly visitsTitle?: string;
  /** How many tracks a ball may miss. */
  readonly skip?: number;
  /** What was read and dropped. */
  readonly input: readonly Fact[];
  readonly warnings: readonly Message[];
}
