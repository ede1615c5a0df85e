import type { JSX } from 'preact';

const PAGES = { index: 'Your tracks', playground: 'Playground' };

export function Masthead({ current }: { current: keyof typeof PAGES }): JSX.Element {
  return (
    <header class="masthead">
      <img src="./icon.svg" alt="" width="30" height="30" />
      <h1>tmtb</h1>
      <p>The smallest circle that every track passes through</p>
      <nav aria-label="Pages">
        {Object.entries(PAGES).map(([page, title]) => (
          <a href={`./${page}.html`} aria-current={page === current ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
    </header>
  );
}
