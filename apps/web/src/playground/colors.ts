import { COLORS } from '@tmtb/draw/internal';

export function colorOf(track: number): string {
  return COLORS.tracks[track % COLORS.tracks.length];
}
