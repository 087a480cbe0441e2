// A second server: connects, says so, and on a message uses one reset token ten times at once.
import { once } from 'node:events';
import { PasswordAuthStrategy, Types } from 'passfield';
import { connect } from '../../support/connect.js';

const { url, table, token, resetSecret, name } = JSON.parse(process.argv[2]);
const app = await connect(url);
const fields = { email: { type: Types.Text }, password: { type: Types.Password, workFactor: 6 } };
const auth = new PasswordAuthStrategy({
  list: await app.declare('User', table, fields),
  resetSecret,
});

process.send('ready');
await once(process, 'message');
const passwords = Array.from({ length: 10 }, (_, n) => `chosen by ${name} ${n}`);
const outcomes = await Promise.all(
  passwords.map((password) =>
    auth.resetPassword(token, password).then(
      () => ({ password }),
      (error) => ({ code: error.code }),
    ),
  ),
);
await app.close();
process.send(outcomes, () => process.disconnect());
