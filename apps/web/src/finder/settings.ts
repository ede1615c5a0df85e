// Settings become the command's words, and the page then reads those words as the command does.
// So the command that it shows cannot ask anything else.
import { forOption, type QuestionFlags, type OptionKey } from 'tmtb/internal';
import { CONTROLS, type Control } from './controls.js';
import type { Goal } from './goals.js';
import { pathOf, type Item } from './input.js';

/** Text that was typed or chosen, or a file. */
export type Entry = string | Item;

/** A control that is left alone has no key. */
export type Settings = Readonly<Partial<Record<OptionKey, readonly Entry[]>>>;

export type Flags = QuestionFlags & { readonly layer?: readonly string[] };

/** Systems limit the length of one argument far more than that of a command. */
const IDS_IN_A_WORD = 100;

const DEGREES = ['lon', 'lat'];
const PLANAR = ['x', 'y'];

/** A position is in degrees or planar, so choosing a column of one kind clears the other kind. */
export function withSetting(
  settings: Settings,
  key: OptionKey,
  given?: readonly Entry[],
): Settings {
  const rivals = DEGREES.includes(key) ? PLANAR : PLANAR.includes(key) ? DEGREES : [];
  const all = Object.entries({ ...settings, [key]: given });
  return Object.fromEntries(all.filter(([name, entries]) => entries && !rivals.includes(name)));
}

export function textsOf(settings: Settings, key: OptionKey): string[] {
  return (settings[key] ?? []).filter((entry) => typeof entry === 'string');
}

export function itemsIn(settings: Settings): Item[] {
  return Object.values(settings)
    .flat()
    .filter((entry) => typeof entry !== 'string');
}

/** What follows each use of a control's flag. */
export function wordsOf(settings: Settings, { key, group }: Control): string[] {
  const words = (settings[key] ?? []).map((one) => (typeof one === 'string' ? one : pathOf(one)));
  if (key === 'only') return listsOf(words);
  return group === 'columns' && words.length > 0 ? [words.join()] : words;
}

function listsOf(ids: readonly string[]): string[] {
  const lists: string[][] = [];
  for (const id of ids) {
    const last = lists.at(-1);
    const escaped = id.replaceAll(',', '\\,');
    // A backslash at the end of an id would escape the comma after it.
    if (last && last.length < IDS_IN_A_WORD && !last.at(-1)?.endsWith('\\')) last.push(escaped);
    else lists.push([escaped]);
  }
  return lists.map((list) => list.join());
}

/** @throws InputError for a setting that cannot be read. */
export function flagsOf(
  goal: Goal,
  settings: Settings,
  wanted: (control: Control) => boolean = () => true,
): Flags {
  const read = (control: Control): unknown => {
    const { name, parse = String } = control.value;
    const add = (earlier: unknown, word: string): unknown =>
      !name || forOption(control.key, () => parse(word, earlier as never));
    return wordsOf(settings, control).reduce(add, undefined);
  };
  const flags = CONTROLS[goal].filter(wanted).map((control) => [control.key, read(control)]);
  return Object.fromEntries(flags.filter(([, value]) => value !== undefined)) as Flags;
}
