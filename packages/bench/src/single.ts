import bcrypt from 'bcrypt';
import type { PasswordHelpers } from 'passfield';
import { COST, PASSWORD, type Bench } from './fixtures.js';
import { mustHold, overhead, type Result, type Task } from './measure.js';

const person = { email: 'user@example.com', name: 'Name', password: PASSWORD };
const hashedPerson = async () => ({ ...person, password: await bcrypt.hash(PASSWORD, COST) });
const matching =
  (compare: Task): Task =>
  async () =>
    mustHold(await compare(), 'no match');

/** One create, and one find with compare, beside `bcrypt` and the bare ORM. */
export async function* single(bench: Bench): AsyncGenerator<Result> {
  const plan = { rounds: bench.rounds, turns: 10 };
  const { email } = person;

  const [Ours, Bare] = [await bench.model('guarded'), await bench.model('bare')];
  yield overhead(
    'Mongoose: create',
    1.03,
    {
      ours: () => Ours.create(person),
      bare: async () => Bare.create(await hashedPerson()),
    },
    plan,
  );
  yield overhead(
    'Mongoose: find and compare',
    1.03,
    {
      ours: matching(async () => {
        const user = (await Ours.findOne({ email })) as unknown as {
          _: { password: PasswordHelpers };
        };
        return user._.password.compare(PASSWORD);
      }),
      bare: matching(async () =>
        bcrypt.compare(PASSWORD, (await Bare.findOne({ email }).orFail()).password),
      ),
    },
    plan,
  );

  const [{ User }, db] = [await bench.guardedSqlite(), await bench.sqlite()];
  yield overhead(
    'Knex: create',
    1.03,
    {
      ours: () => User.create(person),
      bare: async () => db('users').insert(await hashedPerson()),
    },
    plan,
  );
  yield overhead(
    'Knex: find and compare',
    1.03,
    {
      ours: matching(async () => (await User.findOne({ email }))?._.password.compare(PASSWORD)),
      bare: matching(async () =>
        bcrypt.compare(PASSWORD, (await db('users').where({ email }).first()).password),
      ),
    },
    plan,
  );
}
