import { inputError, InputError, prose, type Message } from '@tmtb/core/internal';
import { isInDegrees } from '@tmtb/geom/internal';
import { projectionFor, type Remarks, type ShapeOptions } from '@tmtb/io';
import { option, type OptionKey } from '../options/types.js';

/** The coordinates that the tracks are in, and the system that `--crs` turned them from. */
export interface Frame {
  readonly geographic: boolean;
  readonly crs?: string;
  /** Of files that do not declare their own. */
  readonly encoding?: string;
}

export function shapeOptionsIn({ geographic, crs, encoding }: Frame): ShapeOptions {
  return { planar: !geographic, crs, encoding };
}

/** With `--crs`, a typed point that cannot be degrees is in that system. */
export async function locatePoint(
  point: readonly number[],
  { geographic, crs }: Frame,
): Promise<readonly number[]> {
  const [x, y, ...height] = point;
  if (!geographic || crs === undefined || isInDegrees(x, y)) return point;
  return [...(await projectionFor(crs)).toLonLat(x, y), ...height];
}

/** Awaits the reading of an option's file. Its errors and warnings begin with that option. */
export async function forOption<Read extends Remarks>(
  key: OptionKey,
  reading: Promise<Read>,
  messages: Message[],
): Promise<Read> {
  try {
    const read = await reading;
    messages.push(...read.messages.map((text) => prose`${option(key)} ${text}`));
    return read;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw inputError(error.code, prose`${option(key)} ${error.parts}`, error.place);
  }
}
