import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Watchdog } from './watchdog';

const SHOWN_REQUEST_LENGTH = 300;
const SHOWN_STDERR_BYTES = 4000;

/** Named, because Node cannot block on a child's own pipes. Held open both ways at first, so that neither end waits. */
function openPipe(file: string): { reader: number; writer: number } {
  execFileSync('mkfifo', [file]);
  const both = fs.openSync(file, 'r+');
  const ends = { reader: fs.openSync(file, 'r'), writer: fs.openSync(file, 'w') };
  fs.closeSync(both);
  return ends;
}

/** A Lua program that answers each request with one line, or is killed at the deadline. */
export class LuaProcess {
  readonly #requests: number;
  readonly #replies: number;
  readonly #stderr: number;
  readonly #watchdog: Watchdog;
  readonly #buffer = Buffer.alloc(1 << 16);
  #failure?: Error;

  constructor(
    readonly command: string,
    programPath: string,
    readonly deadlineS: number,
  ) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'scrutineer-'));
    const [requests, replies] = ['in', 'out'].map((name) => openPipe(path.join(folder, name)));
    [this.#requests, this.#replies] = [requests.writer, replies.reader];
    this.#stderr = fs.openSync(path.join(folder, 'stderr'), 'a+');
    fs.rmSync(folder, { recursive: true });
    const child = spawn(command, ['-e', "dofile(os.getenv('PROGRAM')) serve()"], {
      env: { ...process.env, PROGRAM: programPath },
      stdio: [requests.reader, replies.writer, this.#stderr],
    });
    child.unref();
    for (const childsEnd of [requests.reader, replies.writer]) fs.closeSync(childsEnd);
    if (child.pid === undefined) throw new Error(`${command} could not be started`);
    this.#watchdog = new Watchdog(child.pid, deadlineS);
  }

  #exchange(source: string): string | undefined {
    try {
      fs.writeFileSync(this.#requests, `${Buffer.byteLength(source)}\n${source}`);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EPIPE') return undefined;
      throw error;
    }
    const pieces: Buffer[] = [];
    for (;;) {
      const length = fs.readSync(this.#replies, this.#buffer);
      if (length === 0) return undefined;
      pieces.push(Buffer.from(this.#buffer.subarray(0, length)));
      if (this.#buffer[length - 1] === 10) return Buffer.concat(pieces).toString();
    }
  }

  #lastStderr(): string {
    const from = Math.max(0, fs.fstatSync(this.#stderr).size - SHOWN_STDERR_BYTES);
    return this.#buffer.toString('utf8', 0, fs.readSync(this.#stderr, this.#buffer, 0, SHOWN_STDERR_BYTES, from));
  }

  run(source: string): string {
    if (this.#failure !== undefined) throw this.#failure;
    const reply = this.#watchdog.during(() => this.#exchange(source));
    if (reply !== undefined) return reply;
    const cause = this.#watchdog.hasKilled ? `gave no answer within ${this.deadlineS} s` : 'has ended';
    const request = source.slice(0, SHOWN_REQUEST_LENGTH);
    this.#failure = new Error(`${this.command} ${cause}.\nLast request: ${request}\nIts stderr: ${this.#lastStderr()}`);
    throw this.#failure;
  }

  close(): void {
    this.#watchdog.stop();
    for (const file of [this.#requests, this.#replies, this.#stderr]) fs.closeSync(file);
  }
}
