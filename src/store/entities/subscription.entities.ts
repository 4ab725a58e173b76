import { Check, Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn, type Relation } from 'typeorm';
import { UserRow } from './account.entities';

export const DELIVERY_STATES = ['pending', 'delivered', 'failed'] as const;
export type DeliveryState = (typeof DELIVERY_STATES)[number];

/** It has either a `url` and a `secret`, or an `email`. */
@Entity('subscriptions')
@Check('subscriptions_check', '(url IS NULL) <> (email IS NULL) AND (url IS NULL) = (secret IS NULL)')
@Index(['ownerId'])
@Index(['stepsAnnounced'])
export class SubscriptionRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid', { name: 'owner_id' }) ownerId!: string;
  @ManyToOne(() => UserRow) @JoinColumn({ name: 'owner_id' }) owner?: Relation<UserRow>;
  /** The scheme that is followed, or null for every scheme. */
  @Column('text', { nullable: true }) scheme!: string | null;
  @Column('uuid', { nullable: true }) branch!: string | null;
  @Column('text', { nullable: true }) url!: string | null;
  /** The secret is not hashed, as signing needs the secret itself. */
  @Column('text', { nullable: true }) secret!: string | null;
  @Column('text', { nullable: true }) email!: string | null;
  /**
   * How many changes of the current release have been processed for this subscription. The rest are still to be
   * announced.
   */
  @Column('integer', { name: 'steps_announced' }) stepsAnnounced!: number;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
}

/** A job in the queue and, once it is done, its record. */
@Entity('deliveries')
@Check('deliveries_state_check', "state IN ('pending', 'delivered', 'failed')")
@Index('deliveries_of_subscription', ['subscriptionId'])
@Index(['subscriptionId', 'position'], { where: "state = 'pending'" })
export class DeliveryRow {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'integer', generated: 'identity', insert: false, update: false }) position!: number;
  @Column('uuid', { name: 'subscription_id' })
  subscriptionId!: string;
  @ManyToOne(() => SubscriptionRow, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'subscription_id' })
  subscription?: Relation<SubscriptionRow>;
  /** Null for a ping. */
  @Column('text', { nullable: true }) release!: string | null;
  /** The event as JSON text, so that every attempt sends the same bytes. */
  @Column('text', { select: false }) body!: string;
  @Column('text', { default: 'pending' }) state!: DeliveryState;
  @Column('integer', { default: 0 }) attempts!: number;
  @Column('timestamptz', { name: 'created_at', default: () => 'now()' }) createdAt!: Date;
  /** While an attempt is under way, the time at which it counts as lost. */
  @Column('timestamptz', { name: 'next_attempt_at', default: () => 'now()' }) nextAttemptAt!: Date;
  @Column('timestamptz', { name: 'last_attempt_at', nullable: true }) lastAttemptAt!: Date | null;
  @Column('text', { name: 'last_error', nullable: true }) lastError!: string | null;
}

export const SUBSCRIPTION_ENTITIES = [SubscriptionRow, DeliveryRow];
