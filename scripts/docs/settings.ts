import { CONFIG_VERSION, SETTING_KEYS, SETTINGS } from '../../src/server/config/settings';

export function settingsSchema(): object {
  const settings = SETTING_KEYS.map((key) => {
    const { schema, help, defaultJson } = SETTINGS[key];
    return [key, { ...schema, description: help, default: JSON.parse(defaultJson) as unknown }] as const;
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Scrutineer settings',
    type: 'object',
    properties: { version: { const: CONFIG_VERSION }, ...Object.fromEntries(settings) },
    patternProperties: { '^[$_]': {} },
    additionalProperties: false,
  };
}

/** The text of docs/settings.md. */
export function settingsPage(): string {
  const rows = SETTING_KEYS.map(
    (key) => `| \`${key}\` | ${SETTINGS[key].label} | \`${SETTINGS[key].defaultJson}\` | ${SETTINGS[key].help} |`,
  );
  return `# Settings

<!-- Made from src/server/config/settings.ts by \`npm run docs\`. -->

The keys of \`Resources/Server/Scrutineer/config/config.json\`. Any subset is valid.
[Running a server](admin.md) says how the file and the commands work together.

| Key | Type | Default | Meaning |
|---|---|---|---|
${rows.join('\n')}
`;
}
