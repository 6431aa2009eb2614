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

/** One classic script that leaves no global. */
export async function bundleForBrowser(
  entry: string,
  target: string[],
  define: Record<string, string> = {},
): Promise<string> {
  const { outputFiles } = await build({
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
  return outputFiles[0].text;
}
