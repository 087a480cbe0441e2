import bcrypt from 'bcrypt';
import type { PasswordHelpers } from 'passfield';
import { COST, PASSWORD, type Bench } from './fixtures.js';
import { mustHold, overhead, type Result, type Task } from './measure.js';

const person = { email: 'user@example.com', name: 'Name', password: PASSWORD };
const hashedPerson = async () => ({ ...person, password: await bcrypt.hash(PASSWORD, COST) });
const row = (name: string) => ({ name, beside: '`bcrypt` and the bare ORM', atMost: 1.03 });
const matching =
  (compare: Task): Task =>
  async () =>
    mustHold(await compare(), 'no match');

/** One create, and one find with compare, beside `bcrypt` and the bare ORM. */
export async function* single(bench: Bench): AsyncGenerator<Result> {
  const { email } = person;

  const [Ours, Bare] = [await bench.model('guarded'), await bench.model('bare')];
  yield overhead(
    row('Mongoose: create'),
    {
      ours: () => Ours.create(person),
      bare: async () => Bare.create(await hashedPerson()),
    },
    bench.rounds(),
  );
  yield overhead(
    row('Mongoose: find and compare'),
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
    bench.rounds(),
  );

  const [{ User }, db] = [await bench.guardedSqlite(), await bench.sqlite()];
  yield overhead(
    row('Knex: create'),
    {
      ours: () => User.create(person),
      bare: async () => db('users').insert(await hashedPerson()),
    },
    bench.rounds(),
  );
  yield overhead(
    row('Knex: find and compare'),
    {
      ours: matching(async () => (await User.findOne({ email }))?._.password.compare(PASSWORD)),
      bare: matching(async () =>
        bcrypt.compare(PASSWORD, (await db('users').where({ email }).first()).password),
      ),
    },
    bench.rounds(),
  );
}
