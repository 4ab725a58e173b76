import { executionAsyncResource } from 'node:async_hooks';

const kept: object[] = [];

/**
 * Once V8 has collected every object that `process.nextTick` made, it forgets their shape, and each later call takes
 * six times as long. Node makes several calls for each request, so one such object is kept. Call this early.
 */
export function keepNextTickFast(): void {
  process.nextTick(() => kept.push(executionAsyncResource()));
}
