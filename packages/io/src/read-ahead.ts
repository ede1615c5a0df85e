import { PIECE_BYTES } from './formats/delimited/kernel/layout.js';
import type { Scanners } from './formats/delimited/kernel/scanners.js';
import type { Member } from './formats/format.js';
import { isStream, toSeekable } from './sources/seekable.js';

const FILES_AHEAD = 4;

/** The members in order. While one is read, the small files after it are with other threads. */
export async function* readAhead(
  members: readonly Member[],
  scanners?: Scanners,
): AsyncIterable<Member> {
  const ahead = new Map<number, Member>();
  for (const [index, member] of members.entries()) {
    for (let next = index + 1; next <= index + FILES_AHEAD && next < members.length; next++) {
      if (!scanners?.canScanEarly || ahead.has(next)) continue;
      ahead.set(next, await started(members[next], scanners));
    }
    yield ahead.get(index) ?? member;
    ahead.delete(index);
  }
}

async function started(member: Member, scanners: Scanners): Promise<Member> {
  const { source } = member;
  if ('members' in source || isStream(source.bytes)) return member;
  const file = toSeekable(source.bytes);
  if (file.size > PIECE_BYTES) return member;
  // If it cannot be read, that comes up again in its turn.
  const bytes = await file.read(0, file.size).catch(() => undefined);
  if (!bytes) return member;
  scanners.scanEarly(bytes);
  return { ...member, source: { name: source.name, bytes } };
}
