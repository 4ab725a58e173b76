import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Proposals1797811400000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE proposals (
        id uuid PRIMARY KEY,
        number serial NOT NULL UNIQUE,
        state text NOT NULL CHECK (
          state IN ('draft', 'submitted', 'changes-requested', 'approved', 'published', 'rejected', 'withdrawn')
        ),
        revision integer NOT NULL,
        title text NOT NULL,
        rationale text NOT NULL,
        changes jsonb NOT NULL,
        schemes text[] NOT NULL,
        author jsonb NOT NULL,
        footprint jsonb NOT NULL,
        approvals jsonb NOT NULL,
        position integer CHECK ((position IS NOT NULL) = (state IN ('approved', 'published'))),
        assessment jsonb,
        release text REFERENCES releases CHECK ((release IS NOT NULL) = (state = 'published')),
        created_at timestamptz NOT NULL,
        updated_at timestamptz NOT NULL,
        submitted_at timestamptz
      );
      CREATE INDEX ON proposals (state, number);
      CREATE TABLE proposal_events (
        id serial PRIMARY KEY,
        proposal uuid NOT NULL REFERENCES proposals,
        at timestamptz NOT NULL,
        actor jsonb NOT NULL,
        kind text NOT NULL,
        revision integer NOT NULL,
        comment text NOT NULL
      );
      CREATE INDEX ON proposal_events (proposal, id);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE proposal_events, proposals');
  }
}
