import bcrypt from 'bcrypt';

/** A real bcrypt engine that adds up its work. `before` can hold a hash back, or fail it. */
export function countingEngine(before = async (_setting: string) => {}) {
  let costs: number[] = [];
  return {
    lanes: 1,
    async hash([{ key, setting }]) {
      costs.push(Number(setting.slice(4, 6)));
      await before(setting);
      return [await bcrypt.hash(key, setting)];
    },
    /** The runs, and their key-schedule rounds, that a call caused. */
    async measure(work) {
      costs = [];
      const result = await work();
      return {
        result,
        runs: costs.length,
        rounds: costs.reduce((sum, cost) => sum + 2 ** cost, 0),
      };
    },
  };
}
