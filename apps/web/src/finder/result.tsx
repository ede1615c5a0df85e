import { prose, type Column } from '@tmtb/core/internal';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { option } from 'tmtb/internal';
import type { Fault } from '../fault.js';
import { pursue } from './actions.js';
import { AnswerMap } from './answer-map.js';
import type { Outcome } from './answers.js';
import { CommandBox } from './command-box.js';
import { GOALS } from './goals.js';
import { MessageText } from './message.js';
import {
  downloads,
  fault,
  goal,
  hidesTracks,
  nextStep,
  outcome,
  progress,
  settings,
} from './state.js';
import { download, find } from './work.js';

const PLANAR_HINT = prose`Lengths are in the file’s units. For metres and a map of the Earth, say what x and y are under ${option('crs')}.`;

export function Result(): JSX.Element {
  return (
    <div id="result" class="result" tabindex={-1} aria-busy={progress.value !== undefined}>
      {fault.value && <FaultNotice {...fault.value} />}
      {nextStep.value && !fault.value && (
        <div class="next-step stack">
          <h2>The next step</h2>
          <p>
            <MessageText message={nextStep.value} />
          </p>
        </div>
      )}
      {outcome.value && <OutcomeCard found={outcome.value} />}
    </div>
  );
}

function FaultNotice({ message, inInput }: Fault): JSX.Element {
  return (
    <div class="fault stack" role="alert">
      <h2>{inInput ? 'There is no answer yet' : 'Something went wrong, and not in your data'}</h2>
      <p>
        <MessageText message={message} />
      </p>
      {!inInput && (
        <p>
          <button onClick={find}>Try again</button>
        </p>
      )}
    </div>
  );
}

function OutcomeCard({ found }: { found: Outcome }): JSX.Element {
  const tables = useRef<HTMLElement>(null);
  return (
    <div class="card answer">
      <Findings {...found} />
      <AnswerMap scene={found.scene} tables={tables} />
      <section class="stack tables drawn" ref={tables} />
      <Downloads />
      <CommandBox />
    </div>
  );
}

function Downloads(): JSX.Element {
  return (
    <section id="downloads" class="stack downloads" tabindex={-1}>
      <h2>Download</h2>
      <div class="row">
        {downloads.value.map(({ extension, title }) => (
          <button key={extension} onClick={() => download(extension)}>
            {title} <span class="hint">{extension}</span>
          </button>
        ))}
      </div>
      <label class="tick">
        <input
          type="checkbox"
          checked={hidesTracks.value}
          onChange={(event) => (hidesTracks.value = event.currentTarget.checked)}
        />
        Hide the tracks: put no track, fix, id or time of one into a download
      </label>
    </section>
  );
}

function Findings({ scene, center, counts, input, warnings }: Outcome): JSX.Element {
  const facts = [
    ...(center ? [center] : []),
    ...scene.words.facts,
    ...input.filter(({ label }) => label !== 'Columns'),
  ];
  return (
    <section class="stack" aria-label="The answer">
      <div class="row">
        <h2 id="headline" class="spread">
          {scene.words.headline}
        </h2>
        <a href="#downloads">Downloads</a>
      </div>
      <div class="findings">
        <dl class="facts">
          {facts.map(({ label, items }) => (
            <>
              <dt>{label}</dt>
              <dd>{items.join(', ')}</dd>
            </>
          ))}
        </dl>
        {counts && <Counts columns={counts} />}
      </div>
      {goal.value === 'solve' && settings.value.sites && scene.sites.length > 1 && (
        <p>
          These sites are alternatives. For sites that share the tracks between them, choose{' '}
          <button class="mention" onClick={() => pursue('cover')}>
            {GOALS.cover.title}
          </button>
        </p>
      )}
      {scene.unit === 'input' && (
        <p class="hint">
          <MessageText message={PLANAR_HINT} />
        </p>
      )}
      {warnings.length > 0 && (
        <ul class="warnings" aria-label="Warnings">
          {warnings.map((warning) => (
            <li>
              <MessageText message={warning} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

function Counts({ columns: [names, ...columns] }: { columns: readonly Column[] }): JSX.Element {
  return (
    <table class="counts" aria-label="Cases and controls, inside and outside">
      <tr>
        <td />
        {columns.map(({ heading }) => (
          <th scope="col">{heading}</th>
        ))}
      </tr>
      {names.cells.map((name, row) => (
        <tr>
          <th scope="row">{name}</th>
          {columns.map(({ cells }) => (
            <td>{cells[row]}</td>
          ))}
        </tr>
      ))}
    </table>
  );
}
