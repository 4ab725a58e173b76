import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { DELIVERY_STATES, type DeliveryState } from '../../store/entities/subscription.entities';
import { Flag, StoredText, Text, WindowQueryDto } from '../http/input';
import { PageDto } from '../http/openapi';

const nullable = (options: { description?: string; format?: string } = {}) =>
  ApiProperty({ type: String, nullable: true, ...options });

export class NewSubscriptionDto {
  @Text({ description: 'Without it and without `branch`, every scheme.' }) scheme?: string;
  @Text({ description: 'The id of a concept: only it and what is below it.' }) branch?: string;
  @StoredText({ description: 'Where to post signed events. Give this or `email`.' }) url?: string;
  @StoredText({ maxLength: 254 }) email?: string;
}

export class SubscriptionsQueryDto extends WindowQueryDto {
  @Flag({ description: "Everybody's, for an admin." }) all?: boolean;
}

export class FeedQueryDto {
  @Text({ description: 'Only the releases that set this scheme.' }) scheme?: string;
}

export class DeliveryDto {
  @ApiProperty({ format: 'uuid', description: 'The `webhook-id` of every attempt.' }) id!: string;
  @nullable({ description: 'Null for a ping.' }) release!: string | null;
  @ApiProperty({ enum: DELIVERY_STATES }) state!: DeliveryState;
  @ApiProperty() attempts!: number;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @nullable({ format: 'date-time' }) lastAttemptAt!: string | null;
  @nullable({ format: 'date-time' }) nextAttemptAt!: string | null;
  @nullable() lastError!: string | null;
}

export class SubscriptionDto {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty({ description: "The user's name." }) owner!: string;
  @nullable() scheme!: string | null;
  @nullable({ format: 'uuid' }) branch!: string | null;
  @nullable() url!: string | null;
  @nullable() email!: string | null;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @ApiProperty({ description: 'Deliveries that are waiting.' }) pending!: number;
  @ApiProperty({ description: 'Deliveries that were given up.' }) failed!: number;
}

export class CreatedSubscriptionDto extends SubscriptionDto {
  @ApiPropertyOptional({ description: "The webhook's signing secret. It is shown only this once." }) secret?: string;
}

export class SubscriptionListDto extends PageDto(SubscriptionDto) {
  @ApiProperty({ description: 'Whether this server can send e-mail.' }) emailEnabled!: boolean;
}

export class DeliveryListDto extends PageDto(DeliveryDto) {}
