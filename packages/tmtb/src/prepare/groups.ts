// Cases and controls as one set of tracks, with a label for each.
import {
  badTracks,
  inputError,
  InputError,
  prose,
  type Fact,
  type Message,
} from '@tmtb/core/internal';
import { positionsIn, trackId } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { listIds } from '../list-ids.js';
import type { GeoJsonOptions, SolveOptions, Tracks, TrimOptions } from '../options/types.js';
import { gather } from './gather.js';
import { checkConstant, ownColumns, type Joined, type Naming } from './line-list/join.js';
import { readInput, sumDropped } from './prepared.js';
import { casesAmong, checkAlike } from '../questions/controls.js';
import { windowOf } from './trim/window.js';

type GroupOptions = GeoJsonOptions & TrimOptions & Naming & Pick<SolveOptions, 'geographic'>;

export interface Labelled {
  readonly reading: Joined;
  /** Absent if the command has no cases and controls. */
  readonly isCase?: readonly boolean[];
  /** How the controls were told from the cases. */
  readonly facts?: readonly Fact[];
}

/** The cases, and then the controls that are not cases too. */
export function labelled(
  givenCases: Tracks | Reading,
  givenControls: Tracks | Reading,
  options: GroupOptions,
): Labelled & { isCase: readonly boolean[] } {
  const cases = readGroup(givenCases, 'cases', options);
  const controls = readGroup(givenControls, 'controls', options);
  const geographic = options.geographic ?? cases.geographic;
  checkAlike(controls.tracks, { geographic, given: cases.tracks }, options);
  const twins = casesAmong(controls.tracks, cases.tracks, windowOf(options));
  const sick = positionsIn(cases.tracks);
  const well = positionsIn(controls.tracks).filter(
    (track) => !twins.has(trackId(controls.tracks, track)),
  );
  const ofControls = controls.messages.map((text): Message => prose`The controls: ${text}`);
  // If the controls hold every case, they are plainly a file of all the tracks.
  if (twins.size > 0 && twins.size < sick.length)
    ofControls.push([`Not counted as controls, being cases too: ${listIds([...twins])}.`]);
  return {
    reading: {
      ...cases,
      tracks: gather([cases.tracks, sick], [controls.tracks, well]),
      varying: undefined,
      files: [...cases.files, ...controls.files],
      dropped: sumDropped(cases.dropped, controls.dropped),
      messages: [...cases.messages, ...ofControls],
    },
    isCase: [...sick.map(() => true), ...well.map(() => false)],
  };
}

export function casesAlone(
  given: Tracks | Reading,
  options: GroupOptions,
): Labelled & { isCase: readonly boolean[] } {
  const reading = readGroup(given, 'cases', options);
  return { reading, isCase: positionsIn(reading.tracks).map(() => true) };
}

/** An error says which group it is about. */
function readGroup(input: Tracks | Reading, group: string, options: GroupOptions): Reading {
  if (input === undefined || (Array.isArray(input) && input.length === 0))
    throw badTracks(`There are no ${group}. A scan needs at least one case and one control.`);
  try {
    const own = options.attributes ? undefined : ownColumns(options).keepColumns;
    const reading = readInput(input, { ...options, where: undefined, keepColumns: own });
    checkConstant(reading, options);
    return reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw inputError(error.code, prose`The ${group}: ${error.parts}`, error.place);
  }
}
