import { CONTROLS, type Setting } from './settings.js';

/** Where a message names a flag, and the value that it proposes, if any. */
export interface Mention {
  readonly setting: Setting;
  readonly value?: string;
}

/** Messages quote the user's own text, which may look like a flag but is none. */
const QUOTE_OR_FLAG = /"(?:[^"\\]|\\.)*"|(?<=^|[ (])--([a-z]+(?:-[a-z]+)*)/g;

/** Cuts a message that was written for the command into plain text and mentions of controls. */
export function splitAtMentions(message: string): (string | Mention)[] {
  const pieces: (string | Mention)[] = [];
  let done = 0;
  for (const { 0: flag, 1: name = '', index } of message.matchAll(QUOTE_OR_FLAG)) {
    if (!Object.hasOwn(CONTROLS, name)) continue;
    const setting = name as Setting;
    const before = message.slice(done, index);
    done = index + flag.length;
    // An example of the form is not advice to take that value.
    const value = before.endsWith('as in ') ? undefined : proposalIn(message.slice(done), setting);
    if (value) done += value.length + 1;
    pieces.push(before, { setting, value });
  }
  return [...pieces, message.slice(done)];
}

function proposalIn(rest: string, setting: Setting): string | undefined {
  const { proposal } = CONTROLS[setting];
  return proposal && new RegExp(`^ (${proposal.source})`).exec(rest)?.[1];
}
