import { setFlagsFromString } from 'node:v8';

/** On a machine with much memory, V8 would let the heap grow to four times what is in use before collecting it. */
export function limitHeapGrowth() {
  setFlagsFromString('--heap-growing-percent=40');
}
