import fs from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { parse, TomlError } from 'smol-toml';
import { InputError } from '../../analysis/files/input';
import { VERSION } from '../../protocol/version';
import { CLIENT_ZIP_PATH, PLUGIN_PATH, SCHEMA_PATH } from '../../sandbox/built';
import { onDisk, readFile, saveFile } from '../files';
import { print, warn } from '../output';

/** Only this plugin defines it; one that merely uses our events does not. */
const OUR_MARK = 'ScrutineerTick';

function resourceFolderIn(text: string): unknown {
  try {
    return (parse(text).General as Record<string, unknown> | undefined)?.ResourceFolder;
  } catch (error) {
    throw error instanceof TomlError ? new InputError(`line ${error.line}: ${error.message.split('\n')[0]}`) : error;
  }
}

function resourcesOf(server: string): string {
  const names = onDisk(server, () => fs.readdirSync(server));
  const inServer = (folder: string): string => (path.isAbsolute(folder) ? folder : path.join(server, folder));
  // As in the server, the variable overrules the file unless it is empty.
  const fromEnvironment = process.env.BEAMMP_RESOURCE_FOLDER ?? '';
  if (fromEnvironment !== '') {
    print(`BEAMMP_RESOURCE_FOLDER is set, so the resource folder is ${inServer(fromEnvironment)}.`);
    return inServer(fromEnvironment);
  }
  if (names.includes('ServerConfig.toml')) {
    const file = path.join(server, 'ServerConfig.toml');
    // A server that is set up by variables alone may have a blank one.
    const isBlank = onDisk(file, () => fs.readFileSync(file, 'utf8')).trim() === '';
    const folder = isBlank ? undefined : readFile(file, resourceFolderIn);
    if (typeof folder === 'string' && folder !== '') return inServer(folder);
  } else if (path.basename(path.resolve(server)) === 'Resources') return server;
  else if (!names.includes('Resources'))
    warn(`${server} has no ServerConfig.toml or Resources yet. Is it the server's folder?`);
  return path.join(server, 'Resources');
}

/** Owners rename the folder, and a second copy would fight the first. */
function pluginFolderIn(plugins: string): string {
  const isOurs = (name: string): boolean => {
    const script = path.join(plugins, name, 'main.lua');
    return fs.existsSync(script) && fs.readFileSync(script).includes(OUR_MARK);
  };
  const found = onDisk(plugins, () => (fs.existsSync(plugins) ? fs.readdirSync(plugins).filter(isOurs) : []));
  if (found.length > 1) throw new InputError(`${plugins} has Scrutineer in ${found.join(' and ')}: keep one`);
  return path.join(plugins, found.at(0) ?? 'Scrutineer');
}

export const installCommand = new Command('install')
  .description('install or upgrade Scrutineer on a BeamMP server, keeping its config and data')
  .argument(
    '<server-dir>',
    'the folder that holds ServerConfig.toml; BEAMMP_RESOURCE_FOLDER overrules its ResourceFolder',
  )
  .action((server: string) => {
    const resources = resourcesOf(server);
    const plugin = pluginFolderIn(path.join(resources, 'Server'));
    const isUpgrade = fs.existsSync(path.join(plugin, 'main.lua'));
    // The plugin goes last, since a running server reloads it at once.
    for (const [source, folder] of [
      [CLIENT_ZIP_PATH, path.join(resources, 'Client')],
      [SCHEMA_PATH, path.join(plugin, 'config')],
      [PLUGIN_PATH, plugin],
    ]) {
      onDisk(folder, () => fs.mkdirSync(folder, { recursive: true }));
      saveFile(path.join(folder, path.basename(source)), fs.readFileSync(source));
    }
    print(`${isUpgrade ? 'Upgraded to' : 'Installed'} Scrutineer ${VERSION} in ${resources}. Restart the server.`);
    const config = path.join(plugin, 'config', 'config.json');
    print(
      fs.existsSync(config)
        ? 'Its config and data are kept.'
        : `Its first start writes ${config}. Set "limit" and "admins" there.`,
    );
    if (fs.existsSync(path.join(resources, 'Server', 'UIMPI', 'main.lua'))) {
      const advice = fs.existsSync(config)
        ? 'Its settings are not imported over a config that exists: copy those that you want'
        : 'Start once, and see in the console which of its settings were imported';
      print(`UIMPI is still there. ${advice}, then delete UIMPI's plugin and client zip.`);
    }
  });
