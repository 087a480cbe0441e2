// `npm run demo`. Reads PORT and DATABASE_URL.
import { ADMIN_EMAIL } from './seed.js';
import { startDemo } from './server.js';

try {
  const port = Number(process.env.PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new Error('PORT must be a whole number from 0 to 65535.');
  }
  const demo = await startDemo({
    port,
    databaseUrl: process.env.DATABASE_URL || undefined,
    sendResetLink: (email, link) => console.log(`Reset link for ${email}: ${link}`),
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void demo.stop());
  console.log(`The passfield demo is at ${demo.origin}, on ${demo.database}.

  Administrator: ${ADMIN_EMAIL}
  Password:      ${demo.adminPassword}

That password is new at every start. Reset links will appear here. Ctrl+C stops the demo.`);
} catch (error) {
  // Only the message: a driver's error can hold the database's address, credentials and all.
  const { code, message } = error as NodeJS.ErrnoException;
  const reason = code === 'EADDRINUSE' ? 'The port is in use. Set PORT to another.' : message;
  console.error(`The demo could not start. ${reason || code}`);
  process.exitCode = 1;
}
