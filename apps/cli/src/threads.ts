// Lends the command's threads to the library. In an install from git, this is `tmtb/threads`.
import { searchThreads } from './threads/search-threads.js';

export const threads = searchThreads(new URL('search-thread.js', import.meta.url));
