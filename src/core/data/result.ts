/** Failures are values: a thrown table reaches the BeamMP log only as "<Unknown error>". */
export type Result<T> = { ok: true; value: T } | Failure;
export type Failure = { ok: false; error: string };

export function ok<T>(value: T): Result<T> {
  return { ok: true, value };
}

export function fail(error: string): Failure {
  return { ok: false, error };
}
