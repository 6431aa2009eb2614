import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import layout from './scripts/lint/layout.mjs';

/** Imports run one way: each folder, with the others that it may use. */
const MAY_IMPORT = {
  'src/core': [],
  'src/lua': [],
  'src/texts': ['core'],
  'src/protocol': ['core', 'texts'],
  'src/vehicle': ['core', 'lua', 'protocol'],
  'src/game': ['core', 'lua', 'texts', 'protocol'],
  'src/server': ['core', 'lua', 'texts', 'protocol'],
  'ui-app': ['core', 'texts', 'protocol'],
  'src/sandbox': ['core', 'protocol'],
  'src/analysis': ['core'],
  'src/workbench': ['core', 'analysis'],
};
const USES_PACKAGES = ['src/sandbox', 'src/analysis', 'src/workbench'];

/** Inside `src/server`, each may import only from the rows below its own. */
const SERVER_ROWS = [
  ['main'],
  ['lifecycle'],
  ['commands'],
  ['inputs'],
  ['control', 'watch', 'laps', 'selftest'],
  ['verdicts'],
  ['records'],
  ['rules'],
  ['config', 'roster'],
  ['host'],
];

const layerRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const packages = { patterns: [{ regex: '^[^.]', message: `${folder} uses no packages.` }] };
  const rules = { 'layout/imports-only': ['error', [folder, ...allowed.map((name) => `src/${name}`)]] };
  if (!USES_PACKAGES.includes(folder)) rules['no-restricted-imports'] = ['error', packages];
  return { files: [`${folder}/**/*.ts`], rules };
});

export default defineConfig(
  globalIgnores(['dist', 'lua-out']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{src,ui-app,scripts}/**/*.ts'],
    ignores: ['src/types/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      // In Lua, 0 and "" are true.
      '@typescript-eslint/strict-boolean-expressions': [
        'error',
        { allowString: false, allowNumber: false, allowNullableObject: false },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['src/{core,lua,texts,protocol,vehicle,game,server}/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['trim', 'trimStart', 'trimEnd'].map((property) => ({ property, message: 'Use `trimmed`.' })),
      ],
    },
  },
  // A thrown table reaches the hosts' logs without its message, so Lua code throws text.
  { files: ['src/{vehicle,game,server}/**/*.ts'], rules: { '@typescript-eslint/only-throw-error': 'off' } },
  { files: ['src/types/**', 'tests/**/*.ts', '*.ts'], extends: [tseslint.configs.recommended] },
  { files: ['tests/**/*.ts'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.ts'], plugins: { layout }, rules: { 'layout/no-rings': 'error' } },
  { files: ['src/server/**/*.ts'], rules: { 'layout/rows': ['error', 'src/server', SERVER_ROWS] } },
  layerRules,
);
