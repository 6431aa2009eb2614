import path from 'node:path';
import { ROOT } from '../src/sandbox/built';
import { writeOutput } from './build/output';
import { settingsPage } from './docs/settings';

writeOutput(path.join(ROOT, 'docs/settings.md'), settingsPage());
