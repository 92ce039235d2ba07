import { driver } from '@/db/connection';
import { searchProducts } from '@/lib/catalog/search/search';

// Prints the MiB that the index of a shop's products holds, once the garbage is gone.

function held(): number {
  // Buffers are freed one collection late.
  gc?.();
  gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

const before = held();
await searchProducts('hammock');
console.log(String(held() - before));
await driver().close();
