import type * as Draw from '@tmtb/draw';

const DRAWINGS = [
  { extension: '.html', title: 'Map report', how: 'htmlReport' },
  { extension: '.svg', title: 'Figure', how: 'svgFigure' },
] as const;

interface DrawnKind<Answer> {
  readonly extension: string;
  readonly title: string;
  readonly drawn: true;
  readonly write: (result: Answer, options: Draw.SceneOptions) => Promise<string>;
}

/** The map and the figure of an answer. The drawing code loads only when one is written. */
export function drawnKinds<Answer>(
  sceneOf: (draw: typeof Draw, result: Answer, options: Draw.SceneOptions) => Draw.Scene,
): DrawnKind<Answer>[] {
  return DRAWINGS.map(({ how, ...kind }) => ({
    ...kind,
    drawn: true,
    async write(result, options) {
      const draw = await import('@tmtb/draw');
      const scene = sceneOf(draw, result, { ...options, shading: how === 'htmlReport' });
      return draw[how](await draw.withFineCoast(scene));
    },
  }));
}
