import type { JSX } from 'preact';

export function Introduction(): JSX.Element {
  return (
    <section class="introduction">
      <div class="stack">
        <h2>Where do all the tracks pass?</h2>
        <p>
          Find the smallest circle that every animal, ship or storm went through, whenever that was:
          a shared watering hole, a crossing, a source of infection.
        </p>
        <p class="hint">
          Each track runs straight from one fix to the next, and distances are measured on the WGS84
          ellipsoid. The answer comes with a proof that no circle is smaller, and a count of every
          row that was left out.
        </p>
      </div>
      <svg
        viewBox="0 0 320 210"
        role="img"
        aria-label="Three tracks, and a circle that touches each"
      >
        <path d="M8 44l44-26 40 30 30-8 38 35 34-41 52 10 26-28 40 14" stroke="#0072b2" />
        <path d="M10 104l34 22 42-14 48 8-18 40-44 6-14 34" stroke="#009e73" />
        <path d="M312 84l-40 26-46-12-40 22 16 38 52 2 22 38" stroke="#d55e00" />
        <circle cx="160" cy="105" r="30" />
        <path class="dots" d="M160 105h0M160 75h0M134 120h0M186 120h0" />
      </svg>
    </section>
  );
}
