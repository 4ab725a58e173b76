import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Releases1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE releases (
        name text PRIMARY KEY,
        position integer NOT NULL UNIQUE DEFERRABLE INITIALLY DEFERRED,
        date timestamptz NOT NULL,
        kind text NOT NULL CHECK (kind IN ('starter', 'upstream', 'local')),
        notes text,
        merges text,
        schemes jsonb NOT NULL
      );
      CREATE TABLE editions (
        release text REFERENCES releases,
        scheme text,
        base text,
        state jsonb NOT NULL,
        PRIMARY KEY (release, scheme),
        FOREIGN KEY (base, scheme) REFERENCES editions DEFERRABLE INITIALLY DEFERRED
      );
      CREATE TABLE revisions (hash bytea PRIMARY KEY, data jsonb NOT NULL);
      CREATE TABLE edition_changes (
        release text,
        scheme text,
        concept uuid,
        revision bytea REFERENCES revisions,
        PRIMARY KEY (release, scheme, concept),
        FOREIGN KEY (release, scheme) REFERENCES editions
      );
      CREATE TABLE store_state (id integer PRIMARY KEY CHECK (id = 1), version integer NOT NULL);
      INSERT INTO store_state VALUES (1, 0);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE store_state, edition_changes, revisions, editions, releases');
  }
}
