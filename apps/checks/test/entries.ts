import { join, posix } from 'node:path';
import { PUBLISHED } from '../../../scripts/packages.js';

/** Every entry point that users may import, with the path of its declarations. */
export const PUBLIC_ENTRIES = PUBLISHED.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([path]) => !path.endsWith('internal'))
    .map(([path, { types }]) => ({
      name: posix.join(manifest.name, path),
      types: join(folder, types),
    })),
);
