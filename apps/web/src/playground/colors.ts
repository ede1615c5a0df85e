import { COLORS } from '@tmtb/draw';

export function colorOf(track: number): string {
  return COLORS.tracks[track % COLORS.tracks.length];
}
