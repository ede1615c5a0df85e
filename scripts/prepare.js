// npm runs this when it installs the repository from a git URL, and then packs the root alone.
// So the library and the command are bundled into the root's own dist/.
import { INSTALL, quietly } from './pnpm.js';

// pnpm's own install runs it too, and needs no bundle.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  quietly(
    'Installing…',
    `${INSTALL} --config.confirm-modules-purge=false --filter=@tmtb/cli... --filter=.`,
  );
  quietly('Building…', 'exec turbo run build --filter=@tmtb/cli');
  await import('./bundle.js');
}
