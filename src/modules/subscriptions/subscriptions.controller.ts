import { Body, Controller, Delete, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import {
  ApiAcceptedResponse,
  ApiCreatedResponse,
  ApiNoContentResponse,
  ApiOkResponse,
  ApiOperation,
} from '@nestjs/swagger';
import type { Actor } from '../../core/accounts/user';
import { CurrentUser, Requires } from '../accounts/access';
import { WindowQueryDto } from '../http/input';
import { API } from '../http/openapi';
import { DeliveriesService } from './deliveries.service';
import {
  CreatedSubscriptionDto,
  DeliveryDto,
  DeliveryListDto,
  NewSubscriptionDto,
  SubscriptionDto,
  SubscriptionListDto,
  SubscriptionsQueryDto,
} from './subscriptions.dto';
import { SubscriptionsService } from './subscriptions.service';

@Controller(`${API}/subscriptions`)
@Requires('contributor')
export class SubscriptionsController {
  constructor(
    private readonly subscriptions: SubscriptionsService,
    private readonly deliveries: DeliveriesService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List your subscriptions, newest first' })
  @ApiOkResponse({ type: SubscriptionListDto })
  list(@CurrentUser() actor: Actor, @Query() query: SubscriptionsQueryDto): Promise<SubscriptionListDto> {
    return this.subscriptions.list(actor, query);
  }

  @Post()
  @ApiOperation({
    summary: 'Subscribe to the changes of a scheme or a branch, by webhook or e-mail',
    description:
      'A user can have 100 subscriptions. An event of the `type` `release.published` has `release`, `from`, ' +
      '`counts`, `total` and the first 200 `changes`. A release is announced when it becomes the current one, ' +
      'even if no server ran at the time. If a scheme joins it later, a further event names that scheme in ' +
      '`joined`. Any answer but 2xx is a failure, even a redirect, and the wait between attempts doubles from a ' +
      'second to an hour. Nothing is sent for a disabled user.',
  })
  @ApiCreatedResponse({ type: CreatedSubscriptionDto })
  create(@CurrentUser() actor: Actor, @Body() body: NewSubscriptionDto): Promise<CreatedSubscriptionDto> {
    return this.subscriptions.create(actor, body);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Get one of your subscriptions' })
  @ApiOkResponse({ type: SubscriptionDto })
  get(@CurrentUser() actor: Actor, @Param('id') id: string): Promise<SubscriptionDto> {
    return this.subscriptions.get(actor, id);
  }

  @Delete(':id')
  @HttpCode(204)
  @ApiOperation({ summary: 'End a subscription and cancel its waiting deliveries' })
  @ApiNoContentResponse()
  remove(@CurrentUser() actor: Actor, @Param('id') id: string): Promise<void> {
    return this.subscriptions.remove(actor, id);
  }

  @Get(':id/deliveries')
  @ApiOperation({ summary: 'List the deliveries of a subscription, newest first' })
  @ApiOkResponse({ type: DeliveryListDto })
  listDeliveries(
    @CurrentUser() actor: Actor,
    @Param('id') id: string,
    @Query() query: WindowQueryDto,
  ): Promise<DeliveryListDto> {
    return this.deliveries.list(actor, id, query);
  }

  @Post(':id/ping')
  @HttpCode(202)
  @ApiOperation({ summary: 'Send a signed test event to a webhook' })
  @ApiAcceptedResponse({ type: DeliveryDto })
  ping(@CurrentUser() actor: Actor, @Param('id') id: string): Promise<DeliveryDto> {
    return this.deliveries.ping(actor, id);
  }

  @Post(':id/deliveries/:delivery/retry')
  @HttpCode(202)
  @ApiOperation({ summary: 'Try a waiting or failed delivery again now' })
  @ApiAcceptedResponse({ type: DeliveryDto })
  retry(
    @CurrentUser() actor: Actor,
    @Param('id') id: string,
    @Param('delivery') delivery: string,
  ): Promise<DeliveryDto> {
    return this.deliveries.retry(actor, id, delivery);
  }
}
