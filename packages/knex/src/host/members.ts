// Every member of Knex that we wrap or use beyond its documented API, and why. Their shapes are in
// types.ts. test/knex/surface.test.ts looks for each in Knex 2.5 and 3.

export const WRAPPED = {
  'client.queryBuilder': 'Gives our builder class, and adopts a transaction that was open.',
  'client.queryCompiler': 'Reaches the compiler of every builder, however deeply it is nested.',
  'client.runner': 'Reaches every statement before it runs.',
  'client.transaction': 'Orders savepoints, and reaches each transaction and batch.',
  'client.emit': "Sees a query's error before any listener does.",
  'client._stream': "Sees a stream's error.",
  'compiler.toSQL': 'The one place where a builder becomes SQL.',
  'runner.ensureConnection': 'Lets a statement get ready before it takes a connection.',
  'client.postProcessResponse': "Sees a result, or a stream's row, before the application does.",
  'client.tableCompiler': 'Lets a check replace an earlier one.',
  'runner.stream': 'Announces a stream in a savepoint, as Knex does other statements.',
  'builder.update': 'Would turn the object in update(column, object) into JSON.',
  'builder.transacting': "Would swap in another instance's client.",
  'transaction.commit': 'Waits for a statement that is still getting ready.',
  'transaction.rollback': 'The same.',
  'context.batchInsert': 'Shows all rows before the first chunk is written.',
  'context.withUserParams': 'Makes a new context.',
} as const;

export const USED = {
  'client._query': 'Sends our own statements, unseen by listeners and name mappers.',
  'client.processResponse': 'Reads their results.',
  'client.positionBindings': 'Numbers their placeholders.',
  'client.wrapIdentifier': 'Maps a name as the database will get it.',
  'client._escapeBinding': 'Quotes a value as an error does.',
  'runner.query': 'Sends a statement that we compiled.',
  'compiler.single': 'The clauses that it compiles, which we may replace.',
  'builder._method': 'Whether it reads or writes.',
  'builder.options': 'Fills `_options`, where `nestTables` changes the shape of rows.',
  'builder._single': 'Its table and its values.',
  'builder._statements': 'Its columns, joins, conditions and `with` queries.',
  'context.transaction': 'Begins a savepoint on a view of a transaction.',
  'context.disableProcessing': "Marks the migrator's copy of an instance.",
  'table._tableName': 'Names a constraint.',
} as const;
