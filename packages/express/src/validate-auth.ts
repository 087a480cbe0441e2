// A default export alone, so that in CommonJS the module is the function, as validate-auth is.
export { validateAuth as default } from './validate/validate-auth.js';
