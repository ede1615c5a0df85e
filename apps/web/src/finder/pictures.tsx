import type { JSX } from 'preact';
import type { Goal } from './goals.js';

const [BLUE, GREEN, RED] = ['#0072b2', '#009e73', '#d55e00'];

/** A few tracks and their answer. A goal need not have a picture. */
export const PICTURES: Readonly<Partial<Record<Goal, JSX.Element>>> = {
  solve: (
    <>
      <circle cx="160" cy="105" r="30" />
      <path d="M8 44l44-26 40 30 30-8 38 35 34-41 52 10 26-28 40 14" stroke={BLUE} />
      <path d="M10 104l34 22 42-14 48 8-18 40-44 6-14 34" stroke={GREEN} />
      <path d="M312 84l-40 26-46-12-40 22 16 38 52 2 22 38" stroke={RED} />
    </>
  ),
  scan: (
    <>
      <circle cx="226" cy="66" r="30" />
      <path d="M10 62l50 28 44 42 60 26 70-8 76 34M20 196l44-36 40-24 14-56-20-64" stroke={BLUE} />
      <path d="M10 142l94-6 36 40 60 22" stroke={BLUE} />
      <path d="M46 14l30 62 30 56 60-36 56-34 30-48M96 200l12-62 66-14 58-52 78-14" stroke={RED} />
      <path d="M150 14l40 32 40 22 26 44 54 14" stroke={RED} />
    </>
  ),
  locate: (
    <>
      <path d="M130 96c4-36 50-62 92-50s52 50 24 78-122 22-116-28z" fill="#ddd3f3" stroke="none" />
      <path d="M160 92c4-22 32-34 56-26s28 30 10 44-70 10-66-18z" fill="#a58fd6" stroke="none" />
      <path d="M10 142l94-6 36 40 60 22M20 20l50 50 10 120" stroke={BLUE} />
      <path d="M46 14l70 92 150-36 40-48M96 200l62-76 74-62 78 24" stroke={RED} />
      <path d="M150 14l36 42 40 88 84 14" stroke={RED} />
    </>
  ),
  cover: (
    <>
      <circle cx="84" cy="84" r="26" />
      <circle cx="232" cy="128" r="26" />
      <path d="M10 30l40 16 30 30 56-12 34-46M12 140l44-24 36-24 20 50-24 54" stroke={BLUE} />
      <path d="M96 12l4 56 50 34" stroke={BLUE} />
      <path d="M140 190l46-30 42-24 36 30 46 8M220 14l-14 56 28 48 44-18 32-46" stroke={GREEN} />
      <path d="M166 118l56 4-2 76" stroke={GREEN} />
    </>
  ),
};
