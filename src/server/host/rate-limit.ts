/** A rate limit that allows bursts. */
export interface Bucket {
  tokens: number;
  filledAtS: number;
}

export interface Rate {
  burst: number;
  perS: number;
}

export type Buckets = Record<string, Bucket | undefined>;

/** Takes one token from the named bucket, if it has one. */
export function take(buckets: Buckets, name: string, rate: Rate, nowS: number): boolean {
  const bucket = (buckets[name] ??= { tokens: rate.burst, filledAtS: nowS });
  bucket.tokens = Math.min(rate.burst, bucket.tokens + (nowS - bucket.filledAtS) * rate.perS);
  bucket.filledAtS = nowS;
  if (bucket.tokens < 1) return false;
  bucket.tokens -= 1;
  return true;
}
