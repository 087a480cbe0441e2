import { expect, it } from 'vitest';
import { SideThread } from './side-thread.js';

const SOURCE = `() => (question) => {
  const { isMainThread, threadId } = process.getBuiltinModule('node:worker_threads');
  if (question === 'die' && !isMainThread) process.exit();
  return [question, threadId];
}`;

it('answers in order on a thread, in place when that dies, and then on a new one', async () => {
  const thread = new SideThread(SOURCE);
  const [, here] = thread.askSync('here');
  const answers = await Promise.all(['a', 'die', 'b'].map((question) => thread.ask(question)));
  expect(answers.map(([question, id]) => [question, id === here])).toEqual([
    ['a', false],
    ['die', true],
    ['b', true],
  ]);
  expect([here, answers[0][1]]).not.toContain((await thread.ask('c'))[1]);
});
