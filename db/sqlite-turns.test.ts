import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Turns } from './sqlite-turns';

test('when the shared commit fails, none of its turns is reported as done', async () => {
  const connection = new Sqlite(':memory:');
  connection.exec(
    'create table things (id primary key, parent references things deferrable initially deferred)',
  );
  const turns = new Turns(connection);
  const insert = (...row) =>
    turns.take(async () => connection.prepare('insert into things values (?, ?)').run(row));

  const round = await Promise.allSettled([insert('sound', null), insert('orphan', 'missing')]);
  expect(round.map(({ status }) => status)).toEqual(['rejected', 'rejected']);

  await insert('next', null);
  expect(connection.prepare('select id from things').pluck().all()).toEqual(['next']);
});
