declare module '*.csv' {
  const text: string;
  export default text;
}

/** The bundled text of worker.ts, which the build puts in. */
declare const WORKER_SOURCE: string;
