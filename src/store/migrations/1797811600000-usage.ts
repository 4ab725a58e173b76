import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Usage1797811600000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE usage_sources (
        source text PRIMARY KEY,
        audited timestamptz NOT NULL,
        release text NOT NULL,
        records integer NOT NULL
      );
      CREATE TABLE keyword_uses (
        source text REFERENCES usage_sources ON DELETE CASCADE,
        concept uuid,
        records integer NOT NULL,
        PRIMARY KEY (source, concept)
      );
      CREATE TABLE unknown_keywords (
        source text REFERENCES usage_sources ON DELETE CASCADE,
        position integer,
        scheme text NOT NULL,
        key text NOT NULL,
        value text NOT NULL,
        records integer NOT NULL,
        PRIMARY KEY (source, position)
      );
      CREATE TABLE misses (
        kind text CHECK (kind IN ('search', 'validate')),
        scheme text,
        key text,
        text text NOT NULL,
        count integer NOT NULL,
        last_seen date NOT NULL,
        PRIMARY KEY (kind, scheme, key)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE misses, unknown_keywords, keyword_uses, usage_sources');
  }
}
