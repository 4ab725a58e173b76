import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Subsets1797811700000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE subsets (
        name text PRIMARY KEY,
        title text NOT NULL,
        description text NOT NULL,
        branches jsonb NOT NULL
      )
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE subsets');
  }
}
