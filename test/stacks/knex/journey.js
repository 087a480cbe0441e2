// Signs up, signs in, changes the password and edits the profile. Prints every reply.
import { violationsOf } from 'passfield';
import { auth, db, User } from './users.js';

const email = 'user@example.com';
const [FIRST, SECOND] = process.argv.slice(2);
const confirmed = (password) => ({ password, password_confirm: password });
const signsIn = async (password) => (await auth.validate({ email, password })).success;

export async function journey({ signUp, change, edit, read, codesOf = violationsOf }) {
  const refusal = (data) => signUp(data).catch((error) => codesOf(error).map(({ code }) => code));
  const refused = [
    await refusal({ email, ...confirmed('zq9x') }),
    await refusal({ email, password: FIRST, password_confirm: SECOND }),
  ];
  const created = await signUp({ email, name: 'Before', ...confirmed(FIRST) });
  const before = [await signsIn(FIRST), await signsIn(SECOND)];
  const changed = await change(created.id, confirmed(SECOND));
  const edited = await edit(created.id, 'After');
  const loaded = await read(created.id);
  const after = [await signsIn(FIRST), await signsIn(SECOND)];
  const compares = await User.item(loaded[0])._.password.compare(SECOND);
  const replies = [created, changed, edited, loaded].flat(2);
  console.log(JSON.stringify({ refused, before, after, compares, replies }));
  await db.destroy();
}
