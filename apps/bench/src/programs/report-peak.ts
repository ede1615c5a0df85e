// Loaded ahead of another program, it makes that one's peak memory the last line of standard error.
import { writeSync } from 'node:fs';
import { peakMegabytes } from '../measure.js';

process.on('exit', () => writeSync(2, `\n${peakMegabytes()}`));
