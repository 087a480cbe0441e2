export { hashingCores } from './limits.js';

/** Maps with at most `limit` calls under way, and starts no more once one has failed. */
export async function mapLimited<In, Out>(
  inputs: readonly In[],
  limit: number,
  map: (input: In) => Promise<Out>,
): Promise<Out[]> {
  const outputs = new Array<Out>(inputs.length);
  let next = 0;
  const drain = async (): Promise<void> => {
    while (next < inputs.length) {
      const index = next++;
      try {
        outputs[index] = await map(inputs[index] as In);
      } catch (error) {
        next = inputs.length;
        throw error;
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(limit, inputs.length) }, drain));
  return outputs;
}

/** Maps a batch, with enough under way to fill every thread and lane. The rest waits its turn. */
export function mapBatch<In, Out>(
  inputs: readonly In[],
  map: (input: In) => Promise<Out>,
): Promise<Out[]> {
  return mapLimited(inputs, 512, map);
}

/** Lets `limit` tasks run at a time, in order of arrival. */
export function gate(limit: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (task) => {
    if (running < limit) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      const successor = waiting.shift();
      if (successor) successor();
      else running--;
    }
  };
}
