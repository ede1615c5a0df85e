import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Method } from 'tmtb';
import { PRESETS, type Described } from './presets.js';
import {
  archCount,
  cell,
  chooseMethod,
  epsilon,
  method,
  preset,
  shown,
  startAgain,
} from './state.js';
import { TrackTable } from './track-table.js';

const METHODS: Record<Method, Described> = {
  search: { title: 'Search', note: 'Exact, by branch and bound. The default for real data.' },
  lptype: { title: 'LP-type', note: 'Exact, but only if every track is one point or segment.' },
  voronoi: { title: 'Voronoi diagram', note: 'Exact: the best point of any edge or vertex.' },
  approx: {
    title: 'Ghosts (Algorithm 2)',
    note: 'Within 1 + ε of the smallest radius, with the centre on a ghost.',
  },
  constant: {
    title: 'Along one track (Algorithm 1)',
    note: 'Within four times the smallest radius, with the centre on a track.',
  },
  grid: { title: 'Grid', note: 'The best point of a grid.' },
};

export function Panel(): JSX.Element {
  // After Back, a browser would otherwise refill the controls without telling the page.
  return (
    <form class="card" autocomplete="off">
      <section class="stack">
        <Choice label="Start from" choices={PRESETS} value={preset} />
        {preset.value === 'arches' && (
          <Slider label="Tracks" value={archCount} range={[5, 14, 1]} />
        )}
        <TrackTable />
        <div class="row">
          <button type="button" onClick={startAgain}>
            Start again
          </button>
          <p class="hint spread">Your changes stay until you press this.</p>
        </div>
      </section>
      <section class="stack">
        <Choice label="Method" choices={METHODS} value={method} onChoice={chooseMethod} />
        {method.value === 'grid' && <Slider label="Spacing" value={cell} range={[0.1, 2, 0.1]} />}
        {(method.value === 'approx' || shown.ghosts.value) && (
          <Slider label="ε" value={epsilon} range={[0.05, 0.5, 0.05]} />
        )}
      </section>
      <section class="stack">
        <h2>Show</h2>
        <Layer
          value={shown.diagram}
          title="Voronoi diagram"
          note="Each cell has the colour of the track that is farthest from it."
        />
        <Layer
          value={shown.sausage}
          title="Sausage"
          note="All points within τ of one track, where τ is Algorithm 1’s radius. The best centre is in it."
        />
        <Layer
          value={shown.ghosts}
          title="Ghosts"
          note="Shifted copies of that track, which fill the sausage. A smaller ε packs them closer."
        />
      </section>
    </form>
  );
}

interface ChoiceProps<Name extends string> {
  readonly label: string;
  readonly choices: Record<Name, Described>;
  readonly value: Signal<Name>;
  readonly onChoice?: (name: Name) => void;
}

function Choice<Name extends string>({
  label,
  choices,
  value,
  onChoice = (name) => (value.value = name),
}: ChoiceProps<Name>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value.value}
        onChange={(event) => onChoice(event.currentTarget.value as Name)}
      >
        {(Object.keys(choices) as Name[]).map((name) => (
          <option value={name}>{choices[name].title}</option>
        ))}
      </select>
      <p class="hint">{choices[value.value].note}</p>
    </div>
  );
}

interface SliderProps {
  readonly label: string;
  readonly value: Signal<number>;
  readonly range: readonly [least: number, most: number, step: number];
}

function Slider({ label, value, range: [least, most, step] }: SliderProps): JSX.Element {
  return (
    <label class="field">
      <span class="label">
        {label}: {value}
      </span>
      <input
        type="range"
        min={least}
        max={most}
        step={step}
        value={value.value}
        onInput={(event) => (value.value = event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

function Layer({ value, title, note }: Described & { value: Signal<boolean> }): JSX.Element {
  return (
    <div>
      <label class="tick">
        <input
          type="checkbox"
          checked={value.value}
          onChange={() => (value.value = !value.value)}
        />
        {title}
      </label>
      <p class="hint">{note}</p>
    </div>
  );
}
