import type { OptionKey } from '../options/types.js';

/** Simulated tracks, and the question that they were made for. */
export interface Example {
  /** As in `tmtb example herd`. */
  readonly name: string;
  readonly description: string;
  /** The name of the command that it is for. */
  readonly command: string;
  /** The options of that question, as they are typed. */
  readonly typed: Readonly<Partial<Record<OptionKey, string>>>;
  /** Loaded on demand, so that real files do not wait for its random numbers. */
  readonly csv: () => Promise<string>;
}

export const EXAMPLES: readonly Example[] = [
  {
    name: 'herd',
    description: 'simulated animals with one shared watering hole',
    command: 'solve',
    typed: {},
    csv: async () => (await import('./herd.js')).herdCsv(),
  },
  {
    name: 'router',
    description: 'simulated phones, some infected by one router',
    command: 'scan',
    typed: { where: 'status=infected', reach: '50m' },
    csv: async () => (await import('./router.js')).routerCsv(),
  },
  {
    name: 'outbreak',
    description: 'simulated phones, some infected, and seldom seen',
    command: 'locate',
    typed: { where: 'status=infected', reach: '50m' },
    csv: async () => (await import('./router.js')).phonesCsv(2),
  },
  {
    name: 'chargers',
    description: 'simulated delivery vans that need chargers',
    command: 'cover',
    typed: { sites: '3' },
    csv: async () => (await import('./chargers.js')).chargersCsv(),
  },
];
