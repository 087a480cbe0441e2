import express from 'express';
import session from 'express-session';
import mongoose from 'mongoose';
import { PasswordAuthStrategy } from 'passfield';
import { listOf, Password } from 'passfield/mongoose';
import passport from 'passport';
import { Strategy } from 'passport-local';

const password = { type: Password, workFactor: 4, confirmPath: 'passwordConfirm' };
const User = mongoose.model('User', new mongoose.Schema({ email: String, name: String, password }));
const auth = new PasswordAuthStrategy({ list: listOf(User) });

passport.use(
  new Strategy(
    { usernameField: 'email', passReqToCallback: true },
    (req, email, password, done) => {
      auth
        .validate({ email, password }, { ip: req.ip })
        .then((result) => done(null, result.success && result.item), done);
    },
  ),
);
passport.serializeUser((user, done) => done(null, user.id));
passport.deserializeUser((id, done) => User.findById(id).then((user) => done(null, user), done));

const app = express().use(express.json());
app.use(session({ secret: 'for this test', resave: false, saveUninitialized: false }));
app.use(passport.session());
app.post('/sign-up', async (req, res) => res.json(await auth.signUp(req.body)));
app.post('/sign-in', passport.authenticate('local'), (req, res) => res.json(req.user));
app.post(['/change', '/profile'], async (req, res) =>
  res.json(await req.user.set(req.body).save()),
);
app.get('/users', async (req, res) => res.json([req.user, req.session]));

await mongoose.connect(process.env.MONGODB_URL);
app.listen(process.env.PORT, '127.0.0.1');
