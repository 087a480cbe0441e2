export type { PasswordSchemaOptions } from './options.js';
export { passwordSchema, type PasswordSchema } from './password-schema.js';
