import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const LAYERS = ['core', 'protocol', 'vehicle', 'game', 'server', 'sandbox', 'tools', 'cli', 'workbench', 'ui-app'];

/** Imports run one way: each folder, with the others that it may use. */
const MAY_IMPORT = {
  'src/core': [],
  'src/protocol': ['core'],
  'src/vehicle': ['core', 'protocol'],
  'src/game': ['core', 'protocol'],
  'src/server': ['core', 'protocol'],
  'ui-app': ['core', 'protocol'],
  'src/sandbox': ['core', 'protocol'],
  'src/tools': ['core'],
  'src/workbench': ['core', 'tools'],
};
const USES_PACKAGES = ['src/sandbox', 'src/tools', 'src/workbench'];

const layerRules = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const banned = LAYERS.filter((layer) => !allowed.includes(layer) && !folder.endsWith(layer));
  const patterns = [
    { regex: `^(\\.\\./)+(src/)?(${banned.join('|')})(/|$)`, message: `${folder} may not import that.` },
  ];
  if (!USES_PACKAGES.includes(folder)) patterns.push({ regex: '^[^.]', message: `${folder} uses no packages.` });
  return { files: [`${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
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
  // A thrown table reaches the hosts' logs without its message, so Lua code throws text.
  { files: ['src/{vehicle,game,server}/**/*.ts'], rules: { '@typescript-eslint/only-throw-error': 'off' } },
  { files: ['src/types/**', 'tests/**/*.ts', '*.ts'], extends: [tseslint.configs.recommended] },
  { files: ['tests/**/*.ts'], languageOptions: { globals: globals.browser } },
  layerRules,
);
