import { asFlag } from 'tmtb/internal';
import { CONTROLS } from './controls.js';
import { ALL_GOALS, type Goal } from './goals.js';
import { pathOf, type Input } from './input.js';
import { wordsOf, type Settings } from './settings.js';

/** The command that asks what the page is asking, for bash or zsh. */
export function commandOf(goal: Goal, { items, example }: Input, settings: Settings): string {
  const asking = CONTROLS[goal].filter(({ group }) => group !== 'map');
  const flags = asking.flatMap((control) => {
    const flag = asFlag({ option: control.key });
    return wordsOf(settings, control).map((word) =>
      control.value.name ? `${flag} ${quoted(word)}` : flag,
    );
  });
  const start = example ? ['tmtb example', example, '| tmtb'] : ['tmtb'];
  const files = example ? [] : items.map((item) => quoted(pathOf(item)));
  return [...start, ...(goal === ALL_GOALS[0] ? [] : [goal]), ...files, ...flags].join(' ');
}

function quoted(word: string): string {
  if (/^[\w@%+:,./-][\w@%+:,./=-]*$/.test(word)) return word;
  // A terminal would act on a control character that is pasted into it, quoted or not.
  const spelled = word
    .replaceAll("'", `'\\''`)
    .replace(/\p{Cc}/gu, (control) => `'$'${escapedBytes(control)}''`);
  return `'${spelled}'`;
}

function escapedBytes(text: string): string {
  return encodeURIComponent(text).replaceAll('%', '\\x');
}
