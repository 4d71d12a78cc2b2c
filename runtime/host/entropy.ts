const LARGEST_REQUEST = 65536;

/** Bytes from the system's secure generator. */
export function secureBytes(length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  for (let start = 0; start < length; start += LARGEST_REQUEST) {
    crypto.getRandomValues(bytes.subarray(start, start + LARGEST_REQUEST));
  }
  return bytes;
}

let pool: Uint32Array | undefined;
let unused = 0;

/** 32 secure bits, drawn in batches because each request to the system is slow. */
export function secureWord(): number {
  if (unused === 0) {
    pool = crypto.getRandomValues(new Uint32Array(64));
    unused = pool.length;
  }
  return (pool as Uint32Array)[--unused];
}
