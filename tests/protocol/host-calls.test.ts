import fs from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { APP_CALLS, GAME_CALLS, SERVER_CALLS, VEHICLE_CALLS } from '../../src/protocol/host-calls';

/** The name that the lists use for any one object of a type. */
const SUBJECTS = { GameVehicle: 'vehicle', ServerStopwatch: 'timer', AppScope: 'scope' };

/** What a host calls on us, and what only the answer of a listed call has. */
const NOT_CALLS = ['Directive:link'];

const kindsOf = (type) =>
  ts.isUnionTypeNode(type) ? type.types.flatMap(kindsOf) : ts.isParenthesizedTypeNode(type) ? kindsOf(type.type) : type;

/** Every global, every member of one, and every function of a declared type. */
function declaredIn(texts) {
  const statements = texts.flatMap((text) => [...ts.createSourceFile('', text, ts.ScriptTarget.Latest).statements]);
  const types = statements.filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node));
  const membersOf = (type) => [kindsOf(type)].flat().flatMap((kind) => kind.members ?? []);
  const isCallable = (member) =>
    ts.isMethodSignature(member) || [kindsOf(member.type)].flat().some(ts.isFunctionTypeNode);
  const ofGlobals = new Set();
  const globals = statements.flatMap((node) => {
    if (ts.isFunctionDeclaration(node)) return node.name.text;
    return (node.declarationList?.declarations ?? []).flatMap(({ name, type }) => {
      const named = types.filter((known) =>
        [kindsOf(type)].flat().some((kind) => kind.typeName?.text === known.name.text),
      );
      for (const known of named) ofGlobals.add(known);
      const members = [...membersOf(type), ...named.flatMap((known) => membersOf(known.type ?? known))];
      return members.length === 0 ? name.text : members.map((member) => `${name.text}.${member.name.text}`);
    });
  });
  const methods = types
    .filter((known) => !ofGlobals.has(known))
    .flatMap((known) =>
      membersOf(known.type ?? known)
        .filter(isCallable)
        .map((member) => `${SUBJECTS[known.name.text] ?? known.name.text}:${member.name.text}`),
    );
  return [...globals, ...methods].filter((call) => !NOT_CALLS.includes(call)).map((call) => call.replace(':', '.'));
}

/** The declarations that a program is compiled with. It cannot use a call that is not among them. */
function declarationsOf(config) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const { fileNames } = ts.getParsedCommandLineOfConfigFile(config, {}, host);
  return fileNames
    .filter((name) => name.endsWith('.d.ts') && !name.includes('workbench'))
    .map((name) => fs.readFileSync(name, 'utf8'));
}

describe('src/protocol/host-calls.ts', () => {
  it.each([
    ['src/server/tsconfig.json', SERVER_CALLS],
    ['src/game/tsconfig.json', GAME_CALLS],
    ['src/vehicle/tsconfig.json', VEHICLE_CALLS],
    ['tsconfig.json', APP_CALLS],
  ])('lists every call that is declared for %s, and no other', (config, calls) => {
    const listed = Object.keys(calls).filter((call) => !call.startsWith('engine.'));
    expect(listed.map((call) => call.replace(':', '.')).sort()).toEqual(declaredIn(declarationsOf(config)).sort());
  });

  it('cannot miss a call for the way that it is declared', () => {
    const text = `
      declare function a(): void;
      declare const b: (() => void) | undefined;
      declare const c: { d?: (this: void) => void; e: number } | undefined;
      interface F { g(): void }
      declare const f: F | undefined;
      interface H { i?: (() => void) | undefined; j: number }
      type K = { l(): void };`;
    expect(declaredIn([text])).toEqual(['a', 'b', 'c.d', 'c.e', 'f.g', 'H.i', 'K.l']);
  });
});
