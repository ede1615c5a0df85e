import { render, type JSX } from 'preact';

const PAGES = { index: 'Your tracks', playground: 'Playground' };

export function renderPage(current: keyof typeof PAGES, content: JSX.Element): void {
  const masthead = (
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
  render([masthead, content], document.body);
}
