import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { ROOT } from '../src/sandbox/built';

const eslint = new ESLint({
  cwd: ROOT,
  ruleFilter: ({ ruleId }) => ruleId.startsWith('layout/'),
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
});

it.each([
  ['src/server/host/files.ts', "import { rules } from '../rules/in-force';", 'rows below'],
  ['src/server/watch/patrol.ts', "import type { x } from '../control/vote';", 'rows below'],
  ['src/server/loose.ts', "import { logLine } from './host/host';", 'has no row'],
  ['src/core/spec.ts', "import type { Measure } from '../protocol/measure';", 'only from src/core'],
  ['src/sandbox/car.ts', "import type { World } from './world';", 'Import ring'],
  ['src/core/data/numbers.ts', "export type { Spec } from '../spec';", 'Import ring'],
])('refuses in %s: %s', async (filePath, source, cause) => {
  const [{ messages }] = await eslint.lintText(source, { filePath });
  expect(messages.map(({ message }) => message).join()).toContain(cause);
});
