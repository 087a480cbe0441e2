import { Lists, type StoredPolicy } from '@passfield/core/internal';
import { isDuplicate } from '../host/dialect.js';
import { ensureTable, execute, hasTable, select, type Session } from '../host/side-query.js';

/** Names a policy's row: the table and the path as they were declared. */
export interface PolicyKey {
  readonly table: string;
  readonly path: string;
}

const COLUMNS = `table_name varchar(191) not null, path varchar(191) not null,
  revision integer not null, policy text not null, primary key (table_name, path)`;
const ROW = 'table_name = ? and path = ?';

export async function readPolicy(session: Session, key: PolicyKey): Promise<StoredPolicy | null> {
  if (!(await hasTable(session, Lists.POLICY_TABLE))) return null;
  const sql = `select revision, policy from ${Lists.POLICY_TABLE} where ${ROW}`;
  const [row] = await select(session, sql, key.table, key.path);
  return row ? { revision: Number(row.revision), json: String(row.policy) } : null;
}

export function ensurePolicyTable(session: Session): Promise<void> {
  return ensureTable(session, Lists.POLICY_TABLE, COLUMNS);
}

/** False if the stored revision is not the one before `next`. */
export async function writePolicy(
  session: Session,
  { table, path }: PolicyKey,
  { revision, json }: StoredPolicy,
): Promise<boolean> {
  if (revision > 1) {
    const sql = `update ${Lists.POLICY_TABLE} set revision = ?, policy = ? where ${ROW} and revision = ?`;
    return (await execute(session, sql, revision, json, table, path, revision - 1)) === 1;
  }
  try {
    const sql = `insert into ${Lists.POLICY_TABLE} (table_name, path, revision, policy) values (?, ?, 1, ?)`;
    await execute(session, sql, table, path, json);
    return true;
  } catch (error) {
    if (isDuplicate(error)) return false;
    throw error;
  }
}
