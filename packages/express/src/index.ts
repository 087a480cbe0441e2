export { authRouter } from './router/auth-router.js';
export { bodyErrorHandler } from './router/body.js';
export type { AuthRouterOptions } from './router/options.js';
export type { ValidateAuthConfig } from './validate/options.js';
export { validateAuth, type AuthValidators } from './validate/validate-auth.js';
