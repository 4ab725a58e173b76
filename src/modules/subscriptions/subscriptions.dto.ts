import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { DELIVERY_STATES, type DeliveryState } from '../../store/entities/subscription.entities';
import { Flag, StoredText, Text, WindowQueryDto } from '../http/input';
import { PageDto } from '../http/openapi';

const nullable = (options: { description?: string; format?: string } = {}) =>
  ApiProperty({ type: String, nullable: true, ...options });

export class NewSubscriptionDto {
  @Text({ description: 'The scheme to follow. If neither this nor `branch` is given, every scheme is followed.' })
  scheme?: string;
  @Text({ description: 'Follow only the concept with this id, and everything below it.' }) branch?: string;
  @StoredText({ description: 'Where to post signed events. Give this or `email`.' }) url?: string;
  @StoredText({ maxLength: 254 }) email?: string;
}

export class SubscriptionsQueryDto extends WindowQueryDto {
  @Flag({ description: 'List the subscriptions of all users. Only an admin may do this.' }) all?: boolean;
}

export class FeedQueryDto {
  @Text({ description: 'List only the releases that supplied this scheme.' }) scheme?: string;
}

export class DeliveryDto {
  @ApiProperty({ format: 'uuid', description: 'The `webhook-id` of every attempt.' }) id!: string;
  @nullable({ description: 'The release that is announced, or null for a test event.' }) release!: string | null;
  @ApiProperty({ enum: DELIVERY_STATES }) state!: DeliveryState;
  @ApiProperty() attempts!: number;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @nullable({ format: 'date-time' }) lastAttemptAt!: string | null;
  @nullable({ format: 'date-time' }) nextAttemptAt!: string | null;
  @nullable() lastError!: string | null;
}

export class SubscriptionDto {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty({ description: 'The name of the user who subscribed.' }) owner!: string;
  @nullable() scheme!: string | null;
  @nullable({ format: 'uuid' }) branch!: string | null;
  @nullable() url!: string | null;
  @nullable() email!: string | null;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @ApiProperty({ description: 'How many deliveries are waiting.' }) pending!: number;
  @ApiProperty({ description: 'How many deliveries failed and are no longer retried.' }) failed!: number;
}

export class CreatedSubscriptionDto extends SubscriptionDto {
  @ApiPropertyOptional({ description: "The webhook's signing secret. It is shown only this once." }) secret?: string;
}

export class SubscriptionListDto extends PageDto(SubscriptionDto) {
  @ApiProperty({ description: 'Whether this server can send e-mail.' }) emailEnabled!: boolean;
}

export class DeliveryListDto extends PageDto(DeliveryDto) {}
