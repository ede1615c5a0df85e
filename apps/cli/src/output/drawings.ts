import type { SceneOptions } from '@tmtb/draw';
import type { Result } from '@tmtb/geom';
import type { Formats } from './targets.js';

/** The formats that are drawn. Their code, with its map and coasts, loads only when one is written. */
export function drawingFormats<Subject>(
  describe: (subject: Subject) => [Result, SceneOptions],
): Formats<Subject> {
  const draw = async (subject: Subject, how: 'htmlReport' | 'svgFigure'): Promise<string> => {
    const drawing = await import('@tmtb/draw');
    const [result, options] = describe(subject);
    const scene = drawing.sceneOf(result, { ...options, shading: how === 'htmlReport' });
    return drawing[how](scene);
  };
  return {
    '.html': (subject) => draw(subject, 'htmlReport'),
    '.svg': (subject) => draw(subject, 'svgFigure'),
  };
}
