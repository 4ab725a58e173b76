import {
  Check,
  Column,
  Entity,
  Index,
  JoinColumn,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  type Relation,
  Unique,
} from 'typeorm';
import type { Role } from '../../core/accounts/user';

/** Users are disabled, never deleted, so that what they did keeps its author. */
@Entity('users')
@Check('users_role_check', "role IN ('contributor', 'curator', 'admin')")
@Unique(['key'])
@Unique(['tokenHash'])
@Unique(['oidcIdentity'])
export class UserRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') name!: string;
  /** The name in the normalised form that lookups use. */
  @Column('text') key!: string;
  @Column('text') role!: Role;
  @Column('boolean') disabled!: boolean;
  @Column('text', { name: 'token_hash', nullable: true }) tokenHash!: string | null;
  @Column('timestamptz', { name: 'token_expires_at', nullable: true }) tokenExpiresAt!: Date | null;
  @Column('timestamptz', { name: 'token_used_at', nullable: true }) tokenUsedAt!: Date | null;
  @Column('text', { name: 'password_hash', nullable: true }) passwordHash!: string | null;
  /** The provider's issuer and its subject, with a space between. */
  @Column('text', { name: 'oidc_identity', nullable: true }) oidcIdentity!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @OneToMany(() => SessionRow, (session) => session.user) sessions?: SessionRow[];
}

@Entity('login_sessions')
export class SessionRow {
  /** The hash of the cookie's value. */
  @PrimaryColumn('text') hash!: string;
  @Column('uuid', { name: 'user_id' }) userId!: string;
  @ManyToOne(() => UserRow, (user) => user.sessions) @JoinColumn({ name: 'user_id' }) user?: Relation<UserRow>;
  @Column('timestamptz', { name: 'expires_at' }) expiresAt!: Date;
}

@Entity('login_attempts')
@Index(['expiresAt'])
export class AttemptRow {
  /** A hash of what is counted: a name, an address or both. */
  @PrimaryColumn('text') key!: string;
  @Column('integer') count!: number;
  @Column('timestamptz', { name: 'expires_at' }) expiresAt!: Date;
}

@Entity('claim_links')
export class ClaimLinkRow {
  /** The hash of the secret in a link that creates the first admin. */
  @PrimaryColumn('text') hash!: string;
  @Column('timestamptz', { name: 'expires_at' }) expiresAt!: Date;
}

@Entity('audit_log')
@Index(['subject'], { type: 'hash' })
export class AuditRow {
  @PrimaryGeneratedColumn('identity', { type: 'integer' }) id!: number;
  @Column('timestamptz', { default: () => 'clock_timestamp()' }) at!: Date;
  /** Null for the command line and for the service itself. */
  @Column('uuid', { name: 'actor_id', nullable: true }) actorId!: string | null;
  @Column('text') actor!: string;
  @Column('text') action!: string;
  @Column('text') subject!: string;
  @Column('jsonb') details!: object;
}

export const ACCOUNT_ENTITIES = [UserRow, SessionRow, AttemptRow, ClaimLinkRow, AuditRow];
