// ESLint rules for who may import whom. The usual plugins pass over type-only imports, which tie files together too.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const fromRoot = (file) => path.relative(ROOT, file).replaceAll('\\', '/');

/** The project's files that a text imports, each with the place of its name. */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const stem = path.resolve(ROOT, file, '..', fileName);
    const found = [`${stem}.ts`, path.join(stem, 'index.ts')].find((name) => fs.existsSync(name));
    return fileName.startsWith('.') && found !== undefined ? { target: fromRoot(found), pos } : [];
  });
}

const known = new Map();

function importsOnDisk(file) {
  const { mtimeMs } = fs.statSync(path.join(ROOT, file));
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    known.set(file, { mtimeMs, imports: importsIn(file, fs.readFileSync(path.join(ROOT, file), 'utf8')) });
  }
  return known.get(file).imports;
}

function chainOfImports(from, to, visited = new Set()) {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { target } of importsOnDisk(from)) {
    const rest = chainOfImports(target, to, visited);
    if (rest !== undefined) return [from, ...rest];
  }
  return undefined;
}

/** `objection` gets the file, what it imports and the rule's options, and says what is wrong, if anything. */
function importRule(objection) {
  return {
    meta: { schema: false },
    create: ({ filename, sourceCode, options, report }) => ({
      Program() {
        const file = fromRoot(filename);
        for (const { target, pos } of importsIn(file, sourceCode.text)) {
          const message = objection(file, target, ...options);
          if (message !== undefined) report({ loc: sourceCode.getLocFromIndex(pos), message });
        }
      },
    }),
  };
}

function ring(file, target) {
  const chain = chainOfImports(target, file);
  return chain === undefined ? undefined : `Import ring: ${[file, ...chain].join(' → ')}.`;
}

function outside(file, target, folders) {
  const isAllowed = folders.some((folder) => target.startsWith(`${folder}/`));
  return isAllowed ? undefined : `${file} may import only from ${folders.join(', ')}.`;
}

function upward(file, target, folder, rows) {
  if (!target.startsWith(`${folder}/`)) return undefined;
  const parts = [file, target].map((name) => name.slice(folder.length + 1).split(/[/.]/)[0]);
  const [own, other] = parts.map((part) => rows.findIndex((row) => row.includes(part)));
  if (own < 0 || other < 0) return `${folder}/${parts[own < 0 ? 0 : 1]} has no row in eslint.config.js.`;
  return parts[0] === parts[1] || other > own ? undefined : `${parts[0]} may import only from the rows below its own.`;
}

export default {
  rules: { 'no-rings': importRule(ring), 'imports-only': importRule(outside), rows: importRule(upward) },
};
