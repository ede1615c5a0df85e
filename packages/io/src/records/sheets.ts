// What the format readers yield for a file that is not read as tracks.
import { Collector } from '../tracks/collector.js';
import type { Intake } from '../tracks/intake.js';
import type { Feature } from './features/flatten.js';

export interface SheetRow {
  readonly cells: readonly string[];
  readonly at: number;
}

/** One table or layer of a file, with no meaning given to it yet. It has rows or features, not both. */
export interface Sheet {
  readonly intake: Intake;
  /** Titles and the header are among them. Blank rows are not. */
  readonly rows: SheetRow[];
  readonly features: Feature[];
  /** Whether its format says that positions are in degrees, and the system that it names. */
  readonly frame: { readonly geographic: boolean; readonly crs?: string };
}

/** Given this collector, tables, feature sinks and recordings keep what they are handed, as sheets. */
export class SheetCollector extends Collector {
  readonly sheets: Sheet[] = [];
  /** False for a list of ids, which may hold spaces. */
  splitsAtSpaces = true;
}

export function keepsSheets(intake: Intake): intake is Intake & { collector: SheetCollector } {
  return intake.collector instanceof SheetCollector;
}

/** A new sheet to fill, or undefined if tracks are being read. */
export function openSheet(
  intake: Intake,
  frame: Sheet['frame'] = { geographic: false },
): Sheet | undefined {
  if (!keepsSheets(intake)) return undefined;
  const sheet = { intake, frame, rows: [], features: [] };
  intake.collector.sheets.push(sheet);
  return sheet;
}
