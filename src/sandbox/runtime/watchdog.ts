import { Worker } from 'node:worker_threads';

// The cells that the two threads share. The count is odd while a wait is under way.
const [COUNT, HAS_KILLED] = [0, 1];
const LOOKS_PER_DEADLINE = 10;

// As text, since the command line is one bundled file.
const WORKER = `
  const { cells, pid, lookEveryMs } = require('node:worker_threads').workerData;
  let [seen, looks] = [0, 0];
  const timer = setInterval(() => {
    const count = Atomics.load(cells, ${COUNT});
    [seen, looks] = [count, count === seen && count % 2 !== 0 ? looks + 1 : 0];
    if (looks < ${LOOKS_PER_DEADLINE}) return;
    clearInterval(timer);
    Atomics.store(cells, ${HAS_KILLED}, 1);
    process.kill(pid, 'SIGKILL');
  }, lookEveryMs);
`;

/** Kills a process that this thread has waited on for too long. A blocked thread runs no timer, so another watches. */
export class Watchdog {
  readonly #cells = new Int32Array(new SharedArrayBuffer(8));
  readonly #worker: Worker;

  constructor(pid: number, deadlineS: number) {
    const workerData = { cells: this.#cells, pid, lookEveryMs: (1000 * deadlineS) / LOOKS_PER_DEADLINE };
    this.#worker = new Worker(WORKER, { eval: true, execArgv: [], workerData });
    this.#worker.unref();
  }

  get hasKilled(): boolean {
    return Atomics.load(this.#cells, HAS_KILLED) === 1;
  }

  during<T>(wait: () => T): T {
    Atomics.add(this.#cells, COUNT, 1);
    try {
      return wait();
    } finally {
      Atomics.add(this.#cells, COUNT, 1);
    }
  }

  stop(): void {
    void this.#worker.terminate();
  }
}
