import fs from 'node:fs';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';
import { ROOT } from '../../src/sandbox/built';

/** An imported style sheet becomes its own bundled and minified text. */
function stylesAsText(target: string[]): Plugin {
  return {
    name: 'styles as text',
    setup(bundler) {
      bundler.onLoad({ filter: /\.css$/ }, async ({ path: file }) => {
        const { outputFiles } = await build({ entryPoints: [file], bundle: true, minify: true, write: false, target });
        return { contents: outputFiles[0].text.trim(), loader: 'text' };
      });
    },
  };
}

/** The licence of each package that went into a bundle. */
function licenceComments(inputs: string[]): string {
  const packages = new Set(inputs.flatMap((input) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const comments = [...packages].sort().map((folder) => {
    const file = fs.readdirSync(path.join(ROOT, folder)).find((name) => /^licen[cs]e/i.test(name));
    const text = file === undefined ? '' : fs.readFileSync(path.join(ROOT, folder, file), 'utf8');
    return `/* ${folder.replace(/.*node_modules\//, '')}\n${text.replaceAll('*/', '* /')} */\n`;
  });
  return comments.join('');
}

/** One classic script that leaves no global. */
export async function bundleForBrowser(
  entry: string,
  target: string[],
  define: Record<string, string> = {},
): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    metafile: true,
    legalComments: 'none',
    entryPoints: [path.join(ROOT, entry)],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target,
    define,
    loader: { '.csv': 'text' },
    plugins: [stylesAsText(target)],
  });
  return outputFiles[0].text + licenceComments(Object.keys(metafile.inputs));
}
